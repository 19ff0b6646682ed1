package gearwise.family;

import org.jspecify.annotations.Nullable;

/**
 * The ratios worth trying for a stage; a little wider than the speed tolerance, which the rules judge.
 *
 * @param ideal the ratio that gives exactly the speed wanted; null where another stage makes up the rest
 */
public record RatioWindow(
        double least, double most, @Nullable Double ideal) {
    public static final RatioWindow ANY = new RatioWindow(0, Double.POSITIVE_INFINITY, null);

    public boolean contains(double ratio) {
        return ratio >= least && ratio <= most;
    }
}
