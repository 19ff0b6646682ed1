package gearwise.formulas;

/** Reading between the rows of a table. The abscissae ascend. */
public final class Interpolation {
    private Interpolation() {}

    /** Linear between the rows, and held at the first or last value outside them. */
    public static double linear(double[] xs, double[] ys, double x) {
        int upper = nextAtOrAbove(xs, x);
        if (upper == 0 || x >= xs[upper]) {
            return ys[upper];
        }
        double share = (x - xs[upper - 1]) / (xs[upper] - xs[upper - 1]);
        return ys[upper - 1] + share * (ys[upper] - ys[upper - 1]);
    }

    /** A power law between the rows, and held outside them. All figures must be positive. */
    public static double logLog(double[] xs, double[] ys, double x) {
        int upper = nextAtOrAbove(xs, x);
        if (upper == 0 || x >= xs[upper]) {
            return ys[upper];
        }
        double share = StrictMath.log(x / xs[upper - 1]) / StrictMath.log(xs[upper] / xs[upper - 1]);
        return ys[upper - 1] * StrictMath.pow(ys[upper] / ys[upper - 1], share);
    }

    /** The index of the first bound that is at least x; the last index beyond all bounds. */
    public static int nextAtOrAbove(double[] bounds, double x) {
        int index = 0;
        while (index < bounds.length - 1 && bounds[index] < x) {
            index++;
        }
        return index;
    }
}
