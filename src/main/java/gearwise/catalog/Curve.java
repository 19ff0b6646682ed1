package gearwise.catalog;

import gearwise.formulas.Interpolation;

/** A factor against an ascending quantity. Outside the table every look-up holds the nearest value. */
public final class Curve {
    private final double[] xs;
    private final double[] ys;

    public Curve(double[] xs, double[] ys) {
        this.xs = xs.clone();
        this.ys = ys.clone();
    }

    public double linear(double x) {
        return Interpolation.linear(xs, ys, x);
    }

    public double logLog(double x) {
        return Interpolation.logLog(xs, ys, x);
    }

    /** The value in the first column whose bound is at least x. */
    public double nextUp(double x) {
        return ys[Interpolation.nextAtOrAbove(xs, x)];
    }

    public double first() {
        return xs[0];
    }

    public double last() {
        return xs[xs.length - 1];
    }
}
