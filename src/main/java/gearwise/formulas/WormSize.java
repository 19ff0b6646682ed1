package gearwise.formulas;

/** How large a worm gear is for its torque. It only ranks parts whose size is not known, and rates none. */
public final class WormSize {
    /** Nm for each cm³ of the centre distance cubed: the middle of Swedrive's one-stage sizes, 0.4 to 0.8. */
    private static final double TORQUE_DENSITY = 0.6;

    private WormSize() {}

    /** a = 10 · ∛(T / 0.6), in mm for a torque in Nm. */
    public static double centreDistance(double torque) {
        return 10 * StrictMath.cbrt(torque / TORQUE_DENSITY);
    }
}
