package gearwise.formulas;

/** Rules of thumb for worm gears. They rank parts and question stated figures, and rate nothing. */
public final class WormSize {
    /** Nm for each cm³ of the centre distance cubed: the middle of Swedrive's one-stage sizes, 0.4 to 0.8. */
    private static final double TORQUE_DENSITY = 0.6;

    private WormSize() {}

    /** η = 1 / (1 + i / i0): the losses of a worm stage grow with its ratio, and take half the power at i0. */
    public static double bestEfficiency(double ratio, double halfLossRatio) {
        return 1 / (1 + ratio / halfLossRatio);
    }

    /** a = 10 · ∛(T / 0.6), in mm for a torque in Nm. */
    public static double centreDistance(double torque) {
        return 10 * StrictMath.cbrt(torque / TORQUE_DENSITY);
    }
}
