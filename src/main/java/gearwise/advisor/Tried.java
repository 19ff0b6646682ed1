package gearwise.advisor;

import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Status;
import gearwise.advisor.result.Verdict;
import java.util.Comparator;
import java.util.Objects;

/** A chain with the review of its best variant, and the two figures that it is sorted by. */
record Tried(Chain chain, Review review, double efficiency, double overload) {

    /** The verdict, then the smaller size, then the nearer speed, then the higher efficiency. */
    static final Comparator<Tried> BEST_FIRST = Comparator.<Tried, Verdict>comparing(tried -> tried.review.verdict())
            .thenComparing(Tried::chain, Chain.SMALLEST_FIRST)
            .thenComparingDouble(tried -> -tried.efficiency);

    /** The least overload, then the smaller size. */
    static final Comparator<Tried> NEAREST_MISS_FIRST =
            Comparator.comparingDouble(Tried::overload).thenComparing(Tried::chain, Chain.SMALLEST_FIRST);

    Tried(Chain chain, Review review) {
        this(chain, review, Objects.requireNonNullElse(review.total("efficiency"), 0.0), worstFailure(review));
    }

    boolean fails() {
        return review.verdict() == Verdict.FAIL;
    }

    Status speedStatus() {
        for (Finding finding : review.findings()) {
            if (finding.rule().equals("DRIVE-SPEED")) {
                return finding.status();
            }
        }
        return Status.PASS;
    }

    /** How far the worst failure is past its limit; a failure with no figure counts as just past it. */
    private static double worstFailure(Review review) {
        double worst = 1;
        for (Finding finding : review.findings()) {
            Double utilisation = finding.measure().utilisation();
            if (finding.status() == Status.FAIL && utilisation != null) {
                worst = Math.max(worst, utilisation);
            }
        }
        return worst;
    }
}
