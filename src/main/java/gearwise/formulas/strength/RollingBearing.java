package gearwise.formulas.strength;

/**
 * The rating life of a rolling bearing. Source: ISO 281. The factors X and Y vary with the bearing, so these are the
 * harsh end of their usual range.
 */
public enum RollingBearing {
    /** Deep-groove. */
    BALL(3, 0.56, 2.3),
    /** One of a pair: X = 0.4, and 0.5 for the thrust that its mate's radial load causes. */
    TAPERED_ROLLER(10.0 / 3, 0.9, 2);

    private final double exponent;
    private final double radialFactor;
    private final double axialFactor;

    RollingBearing(double exponent, double radialFactor, double axialFactor) {
        this.exponent = exponent;
        this.radialFactor = radialFactor;
        this.axialFactor = axialFactor;
    }

    /** p in L10 = (C / P)^p. */
    public double exponent() {
        return exponent;
    }

    /** P = max(Fr, X · Fr + Y · Fa). */
    public double equivalentLoad(double radial, double axial) {
        return Math.max(radial, radialFactor * radial + axialFactor * axial);
    }

    /** C = P · (60 · n · L / 10⁶)^(1/p) for L in h, and no less than P. */
    public double requiredRating(double load, double speed, double life) {
        return load * StrictMath.pow(Math.max(1, LoadCycles.of(speed, life) / 1e6), 1 / exponent);
    }

    /** F = √((Ft · l′/l)² + (Fr · l′/l + M/l)²): on one of two bearings l apart, with the gear l′ from the other, M in N·mm. */
    public static double reaction(double tangential, double separating, double moment, double toOther, double span) {
        return StrictMath.hypot(tangential * toOther, separating * toOther + moment) / span;
    }
}
