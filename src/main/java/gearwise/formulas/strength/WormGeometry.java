package gearwise.formulas.strength;

/**
 * A worm pair with shafts at 90°. Source: DIN 3996 (1998), method C.
 *
 * @param module the axial one
 * @param pressureAngle in degrees
 * @param width the wheel's
 * @param dedendum in modules
 */
public record WormGeometry(
        double centreDistance,
        int starts,
        int teeth,
        double module,
        double wormDiameter,
        double pressureAngle,
        double width,
        double dedendum) {

    /** b = 2 · mx · √(q + 1): the chord of the worm's tips at its pitch line, after BS 721. */
    public static double usualWidth(double module, double wormDiameter) {
        return 2 * module * Math.sqrt(wormDiameter / module + 1);
    }

    /** A wheel that is wider than this, or than three quarters of the worm's tips, carries no more. */
    public static double usefulWidth(double module, double wormDiameter) {
        return Math.max(usualWidth(module, wormDiameter), 0.75 * (wormDiameter + 2 * module));
    }

    public double ratio() {
        return (double) teeth / starts;
    }

    /** dm2 = 2a − dm1. */
    public double wheelDiameter() {
        return 2 * centreDistance - wormDiameter;
    }

    /** df1 = dm1 − 2 · hf. */
    public double wormRootDiameter() {
        return wormDiameter - 2 * dedendum * module;
    }

    /** tan γ = z1 / q. */
    public double leadTangent() {
        return starts / quotient();
    }

    double leadCosine() {
        return 1 / StrictMath.hypot(1, leadTangent());
    }

    double pressureTangent() {
        return StrictMath.tan(Math.toRadians(pressureAngle));
    }

    /** vg = dm1 · n1 / (19098 · cos γ). */
    public double slidingSpeed(double speed) {
        return wormDiameter * speed / (19_098 * leadCosine());
    }

    /** pm*, for the mean contact stress. */
    public double stressParameter() {
        double q = quotient();
        double u = ratio();
        return 1.03
                * (0.4
                        + shift() / u
                        + 0.01 * teeth
                        - 0.083 * width / module
                        + Math.sqrt(2 * q - 1) / 6.9
                        + (q + 50 * (u + 1) / u) / (15.9 + 37.5 * q));
    }

    /** h*, for the lubricant film. */
    public double filmParameter() {
        double q = quotient();
        return 0.018
                + q / (7.86 * (q + teeth))
                + 1.0 / teeth
                + shift() / 110
                - ratio() / 36_300
                + width / (370.4 * module)
                - Math.sqrt(2 * q - 1) / 213.9;
    }

    /** s* = 0.78 + 0.21 · u + 5.6 / tan γ, for the sliding path. */
    double pathParameter() {
        return 0.78 + 0.21 * ratio() + 5.6 / leadTangent();
    }

    private double quotient() {
        return wormDiameter / module;
    }

    private double shift() {
        return (wheelDiameter() / module - teeth) / 2;
    }
}
