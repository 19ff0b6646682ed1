package gearwise.advisor.select;

import gearwise.advisor.facts.Criterion;
import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Status;
import gearwise.advisor.result.Verdict;
import gearwise.units.Quantity;
import gearwise.units.Rounding;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A combination of parts with the review of its best variant, and the figures that it is sorted by.
 *
 * @param overload how far the worst failure but the speed's is past its limit; 1 where none has a figure
 */
record RankedDrive(Combination parts, Review review, Merits merits, double overload) {
    static final String SPEED_RULE = "DRIVE-SPEED";

    /** The least distance, then the smaller size. */
    static final Comparator<RankedDrive> NEAREST_MISS_FIRST = Comparator.comparingDouble(RankedDrive::distance)
            .thenComparing(RankedDrive::parts, Combination.SMALLEST_FIRST);

    RankedDrive(Combination parts, Review review, boolean whole) {
        this(parts, review, Merits.of(parts, review, whole), worstFailure(review));
    }

    boolean fails() {
        return review.verdict() == Verdict.FAIL;
    }

    boolean holds() {
        return review.verdict().holds();
    }

    double figure(Criterion criterion) {
        return merits.get(criterion);
    }

    Status speedStatus() {
        Finding speed = speedFinding();
        return speed == null ? Status.PASS : speed.status();
    }

    /** How far the drive is from holding: its overload, times the factor by which it misses the speed. */
    double distance() {
        Finding speed = speedFinding();
        if (speed != null
                && speed.status() == Status.FAIL
                && speed.terms().get("real") instanceof Quantity real
                && speed.terms().get("wanted") instanceof Quantity wanted) {
            return Rounding.settle(overload * Math.max(real.value() / wanted.value(), wanted.value() / real.value()));
        }
        return overload;
    }

    @Nullable
    Finding speedFinding() {
        for (Finding finding : review.findings()) {
            if (finding.rule().equals(SPEED_RULE)) {
                return finding;
            }
        }
        return null;
    }

    private static double worstFailure(Review review) {
        double worst = 1;
        for (Finding finding : review.findings()) {
            Double utilisation = finding.measure().utilisation();
            if (finding.status() == Status.FAIL
                    && utilisation != null
                    && !finding.rule().equals(SPEED_RULE)) {
                worst = Math.max(worst, utilisation);
            }
        }
        return worst;
    }
}
