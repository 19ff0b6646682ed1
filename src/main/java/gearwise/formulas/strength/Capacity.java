package gearwise.formulas.strength;

import java.util.function.DoubleUnaryOperator;

/** Finds the load at which a reserve is used up. */
public final class Capacity {
    private static final int MOST_STEPS = 200;
    private static final double PRECISION = 1e-13;

    /** The search gives up this many times below or above its guess. */
    private static final double REACH = StrictMath.log(1e12);

    private Capacity() {}

    /**
     * The load at which a reserve that falls steadily with it comes to 1. A reserve is close to a power of the load, so
     * this follows secants between logarithms, and halves the bracket wherever one would leave it.
     */
    public static double solve(DoubleUnaryOperator reserve, double guess) {
        double at = StrictMath.log(guess);
        double holds = at - REACH;
        double fails = at + REACH;
        double slope = -1;
        double excess = StrictMath.log(reserve.applyAsDouble(guess));
        for (int step = MOST_STEPS; step != 0 && !(Math.abs(excess) < PRECISION); step--) {
            if (excess > 0) {
                holds = at;
            } else {
                fails = at;
            }
            double secant = at - excess / slope;
            double next = secant > holds && secant < fails ? secant : (holds + fails) / 2;
            double nextExcess = StrictMath.log(reserve.applyAsDouble(StrictMath.exp(next)));
            slope = (nextExcess - excess) / (next - at);
            at = next;
            excess = nextExcess;
        }
        return StrictMath.exp(at);
    }
}
