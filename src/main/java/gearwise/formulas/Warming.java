package gearwise.formulas;

/** A body that warms and cools with one time constant τ. Times are in s and above zero, rises in K. */
public final class Warming {
    private Warming() {}

    /** τ = 60 · k · a, for k minutes to each mm of centre distance. */
    public static double timeConstant(double minutesPerMm, double centreDistance) {
        return 60 * minutesPerMm * centreDistance;
    }

    /** (1 − e^(−trun/τ)) / (1 − e^(−tcycle/τ)): the share of the continuous rise that a repeated run reaches. */
    public static double share(double run, double period, double timeConstant) {
        return StrictMath.expm1(-run / timeConstant) / StrictMath.expm1(-period / timeConstant);
    }

    /** trun = −τ · ln(1 − s · (1 − e^(−tcycle/τ))): the run that reaches a share s; the whole period from 1 up. */
    public static double runFor(double share, double period, double timeConstant) {
        return share >= 1 ? period : -timeConstant * StrictMath.log1p(share * StrictMath.expm1(-period / timeConstant));
    }

    /** Δϑ = Δϑ∞ + (Δϑ0 − Δϑ∞) · e^(−t/τ): the rise after some time under a load that would end at Δϑ∞. */
    public static double after(double start, double steady, double time, double timeConstant) {
        return start - (steady - start) * StrictMath.expm1(-time / timeConstant);
    }

    /** The rise at the start of each step of a cycle, once every cycle is like the one before. */
    public static double[] periodic(double[] steadyRises, double[] times, double timeConstant) {
        double fromCold = 0;
        double period = 0;
        for (int i = 0; i < times.length; i++) {
            fromCold = after(fromCold, steadyRises[i], times[i], timeConstant);
            period += times[i];
        }
        double[] rises = new double[times.length];
        rises[0] = -fromCold / StrictMath.expm1(-period / timeConstant);
        for (int i = 1; i < times.length; i++) {
            rises[i] = after(rises[i - 1], steadyRises[i - 1], times[i - 1], timeConstant);
        }
        return rises;
    }
}
