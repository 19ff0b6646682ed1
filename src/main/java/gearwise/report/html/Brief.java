package gearwise.report.html;

import gearwise.advisor.result.Advice;
import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Review;
import gearwise.report.Phrases;
import java.util.List;

/**
 * What fits on one page of a review that needs attention.
 *
 * @param review with its first few fixes only
 * @param findings the gravest of those that do not pass
 * @param otherRules the ids of the rest
 * @param roomy whether the page also has room for a picture
 */
public record Brief(Review review, List<Finding> findings, List<String> otherRules, boolean roomy) {
    private static final int MOST_FINDINGS = 4;
    private static final int MOST_FIXES = 3;
    private static final int MOST_ROWS_BESIDE_PICTURE = 5;

    public static Brief of(Review review) {
        List<Finding> concerns = Phrases.concerns(review);
        Advice advice = review.advice();
        List<Advice.Fix> fixes = advice.fixes().stream().limit(MOST_FIXES).toList();
        List<Finding> shown = concerns.stream().limit(MOST_FINDINGS).toList();
        return new Brief(
                review.with(new Advice(fixes, advice.headroom(), List.of())),
                shown,
                concerns.stream()
                        .skip(MOST_FINDINGS)
                        .map(Finding::rule)
                        .distinct()
                        .toList(),
                shown.size() + fixes.size() + review.stages().size() - 1 <= MOST_ROWS_BESIDE_PICTURE);
    }
}
