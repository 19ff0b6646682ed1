package gearwise.report.html;

import gearwise.advisor.result.Invalid;
import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Selection;
import gearwise.advisor.result.Status;
import gearwise.advisor.result.Verdict;
import gearwise.report.Pair;
import gearwise.report.Phrases;
import gearwise.report.Picks;
import gearwise.report.baseline.Change;
import gearwise.text.Texts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One design in the summary. It holds words only, so that the result behind it need not be kept.
 *
 * @param linked whether the report has a chapter for it; an unreadable design has none, nor a passing one in a brief report
 * @param remarks what decides the verdict, or the errors
 * @param change how it compares with the baseline; empty without one
 */
public record SummaryLine(
        Chapter chapter,
        boolean linked,
        List<Pair> extras,
        String drive,
        List<String> remarks,
        @Nullable Double utilisation,
        Verdict verdict,
        String change) {

    static SummaryLine of(Chapter chapter, boolean linked, Outcome outcome, @Nullable Change change, Texts texts) {
        String since = change == null ? "" : describe(change, texts);
        if (outcome instanceof Invalid invalid) {
            List<String> errors = invalid.errors().stream()
                    .map(error -> Phrases.error(error, texts))
                    .toList();
            return new SummaryLine(chapter, false, List.of(), "", errors, null, outcome.verdict(), since);
        } else if (outcome instanceof Selection selection) {
            return of(chapter, linked, selection, since, texts);
        }
        Review review = (Review) outcome;
        List<String> deciding = review.deciding().stream()
                .filter(finding -> finding.status() != Status.PASS)
                .map(finding -> finding.message(texts))
                .toList();
        List<Pair> extras = Inputs.extras(review.design());
        return new SummaryLine(
                chapter,
                linked,
                extras,
                review.describe(texts),
                deciding,
                review.utilisation(),
                review.verdict(),
                since);
    }

    private static SummaryLine of(Chapter chapter, boolean linked, Selection selection, String since, Texts texts) {
        List<Pair> extras = Inputs.extras(selection.design());

        Review best = Phrases.representative(selection);
        if (best == null) {
            String none = texts.of("report.noCandidate");
            return new SummaryLine(chapter, linked, extras, none, List.of(), null, selection.verdict(), since);
        }
        List<String> others = selection.shortlist().alternatives().stream()
                .map(pick -> pick.review().parts() + " (" + Picks.role(pick, texts) + ")")
                .toList();
        List<String> also = others.isEmpty() ? List.of() : List.of(texts.of("html.selection.also", "parts", others));
        return new SummaryLine(
                chapter, linked, extras, best.describe(texts), also, best.utilisation(), selection.verdict(), since);
    }

    private static String describe(Change change, Texts texts) {
        Verdict before = change.verdictBefore();
        if (before != null && before != change.verdict()) {
            return texts.of("report.was", "verdict", before.label(texts));
        }
        return change.kind().label(texts);
    }
}
