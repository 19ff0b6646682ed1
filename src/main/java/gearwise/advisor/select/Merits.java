package gearwise.advisor.select;

import gearwise.advisor.facts.Criterion;
import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Status;
import gearwise.advisor.result.Verdict;
import gearwise.advisor.rules.RankStep;
import gearwise.units.Rounding;
import java.util.Objects;

/** A drive's figure for each criterion; for a drive that is not yet judged, the range that each can lie in. */
final class Merits {
    private static final int COUNT = Criterion.values().length;

    private final double[] least = new double[COUNT];
    private final double[] most = new double[COUNT];

    private Merits() {}

    static Merits of(Combination parts, Review review, boolean whole) {
        int warnings = 0;
        int preference = 0;
        double worst = 1;
        for (Finding finding : review.findings()) {
            warnings += counts(finding.status()) ? 1 : 0;
            preference += finding.preference();
            Double used = finding.measure().utilisation();
            worst = finding.status() == Status.WARN && used != null ? Math.max(worst, used) : worst;
        }
        return ofParts(parts, whole)
                .exactly(Criterion.VERDICT, index(review.verdict()))
                .exactly(Criterion.HOUSE_PREFERENCE, preference)
                .exactly(Criterion.OVERRUN, Rounding.settle(100 * (worst - 1)))
                .exactly(Criterion.WARNINGS, warnings)
                .exactly(
                        Criterion.EFFICIENCY,
                        Rounding.settle(100 * Objects.requireNonNullElse(review.total("efficiency"), 0.0)))
                .exactly(
                        Criterion.UTILISATION,
                        Rounding.settle(100 * Objects.requireNonNullElse(review.utilisation(), 1.0)));
    }

    /** What some parts can still reach, with no better verdict and no fewer warnings than these. */
    static Merits atBest(Combination parts, boolean whole, Verdict verdict, int warnings, boolean mayBePreferred) {
        return ofParts(parts, whole)
                .between(Criterion.VERDICT, index(verdict), index(Verdict.FAIL))
                .between(
                        Criterion.HOUSE_PREFERENCE,
                        Double.NEGATIVE_INFINITY,
                        mayBePreferred ? Double.POSITIVE_INFINITY : 0)
                .between(Criterion.OVERRUN, 0, Double.POSITIVE_INFINITY)
                .between(Criterion.WARNINGS, warnings, Double.POSITIVE_INFINITY)
                .between(Criterion.EFFICIENCY, 0, 100)
                .between(Criterion.UTILISATION, 0, Double.POSITIVE_INFINITY);
    }

    /** Whether a finding counts among the warnings. */
    static boolean counts(Status status) {
        return status == Status.WARN || status == Status.WAIVED || status == Status.UNCHECKED;
    }

    /** Widens the ranges to take in all parts that are no smaller. */
    Merits andAllLarger() {
        return between(Criterion.SIZE, get(Criterion.SIZE), Double.POSITIVE_INFINITY)
                .between(Criterion.SPEED_ERROR, 0, Double.POSITIVE_INFINITY);
    }

    double get(Criterion criterion) {
        return least[index(criterion)];
    }

    /** The best score that the range allows. */
    double score(RankStep step) {
        return step.score(
                (step.lowerFirst() ? least : most)[index(step.criterion())], most[index(Criterion.UTILISATION)]);
    }

    private static Merits ofParts(Combination parts, boolean whole) {
        return new Merits()
                .exactly(Criterion.WHOLE_DRIVE, whole ? 1 : 0)
                .exactly(Criterion.STAGES, parts.stages().size())
                .exactly(Criterion.SIZE, parts.size())
                .exactly(Criterion.SPEED_ERROR, 100 * parts.speedError());
    }

    private Merits exactly(Criterion criterion, double figure) {
        return between(criterion, figure, figure);
    }

    private Merits between(Criterion criterion, double from, double to) {
        least[index(criterion)] = from;
        most[index(criterion)] = to;
        return this;
    }

    /** Arrays keep a search's many comparisons cheap, and verdicts are declared from the best to the worst. */
    @SuppressWarnings("EnumOrdinal")
    private static int index(Enum<?> constant) {
        return constant.ordinal();
    }
}
