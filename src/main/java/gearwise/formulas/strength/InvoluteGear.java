package gearwise.formulas.strength;

import gearwise.formulas.SpurGears;

/**
 * One straight 20° involute gear, in modules. Source: DIN 3960.
 *
 * @param shift the profile shift x
 */
public record InvoluteGear(int teeth, double shift, double tipDiameter) {
    /** To four decimals, a wheel of a million teeth is a rack. */
    public static final InvoluteGear RACK = of(1_000_000, 0);

    static final double ANGLE = SpurGears.PRESSURE_ANGLE;
    static final double COS = StrictMath.cos(ANGLE);
    static final double TAN = StrictMath.tan(ANGLE);

    /** The depth of the tool's teeth below the pitch line. */
    static final double DEDENDUM = 1.25;

    /** da = z + 2 · (1 + x). */
    public static InvoluteGear of(int teeth, double shift) {
        return new InvoluteGear(teeth, shift, teeth + 2 * (1 + shift));
    }

    /** db = z · cos α. */
    public double baseDiameter() {
        return teeth * COS;
    }

    /** t = √((da / db)² − 1): the tangent of the pressure angle at the tip. */
    public double tipRoll() {
        double ratio = tipDiameter / baseDiameter();
        return Math.sqrt(ratio * ratio - 1);
    }

    /** γa = (π/2 + 2x · tan α) / z + inv α − inv αa: half the angle that the tip spans, in radians. */
    double tipHalfAngle() {
        double roll = tipRoll();
        return (Math.PI / 2 + 2 * shift * TAN) / teeth + TAN - ANGLE - (roll - StrictMath.atan(roll));
    }

    /** sa = da · γa. */
    public double tipThickness() {
        return tipDiameter * tipHalfAngle();
    }

    /** z + 17 · x: the teeth of an unshifted gear that is as near to being undercut. */
    public double unshiftedTeeth() {
        return teeth + 17 * shift;
    }
}
