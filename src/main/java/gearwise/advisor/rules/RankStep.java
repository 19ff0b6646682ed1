package gearwise.advisor.rules;

import gearwise.advisor.facts.Criterion;

/** One step of the order of preference, while its rule still qualifies it. Steps count in the order of their places. */
public final class RankStep {
    private final double place;
    private final Criterion criterion;
    private final boolean lowerFirst;
    private double floor = Double.NEGATIVE_INFINITY;
    private double leastUtilisation;
    private double stepSize;

    RankStep(double place, Criterion criterion, boolean lowerFirst) {
        this.place = place;
        this.criterion = criterion;
        this.lowerFirst = lowerFirst;
    }

    /** Any figure under this one counts as this one. */
    public RankStep downTo(double least) {
        floor = least;
        return this;
    }

    /** Figures count as the next whole number of such steps, so that a small difference decides nothing. */
    public RankStep inStepsOf(double size) {
        stepSize = size;
        return this;
    }

    /** A drive that is loaded to less, in per cent, comes last at this step. */
    public RankStep ifLoadedTo(double utilisation) {
        leastUtilisation = utilisation;
        return this;
    }

    public double place() {
        return place;
    }

    public Criterion criterion() {
        return criterion;
    }

    public boolean lowerFirst() {
        return lowerFirst;
    }

    /** A figure as this step sorts it: the lowest score comes first. */
    public double score(double figure, double utilisation) {
        if (utilisation < leastUtilisation) {
            return Double.POSITIVE_INFINITY;
        }
        double counted = Math.max(floor, stepSize > 0 ? Math.ceil(figure / stepSize) * stepSize : figure);
        return lowerFirst ? counted : 0 - counted;
    }
}
