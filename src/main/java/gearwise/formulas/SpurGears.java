package gearwise.formulas;

/**
 * Geometry and forces of straight involute gears with the standard 20° profile and no profile shift. Lengths are mm,
 * torques Nm and forces N. Source: ATLANTA, formulas for spur gears and bearing forces.
 */
public final class SpurGears {
    /** The pressure angle in radians. */
    public static final double PRESSURE_ANGLE = Math.toRadians(20);

    private static final double COSINE = StrictMath.cos(PRESSURE_ANGLE);
    private static final double TANGENT = StrictMath.tan(PRESSURE_ANGLE);

    private SpurGears() {}

    /** d = m · z. */
    public static double pitchDiameter(double module, int teeth) {
        return module * teeth;
    }

    /** m = 25.4 / P, from the teeth for each inch of pitch diameter. */
    public static double module(double diametralPitch) {
        return 25.4 / diametralPitch;
    }

    /** dk = m · (z + 2). */
    public static double tipDiameter(double module, int teeth) {
        return module * (teeth + 2);
    }

    /** a = m · (z1 + z2) / 2. */
    public static double centreDistance(double module, int pinionTeeth, int wheelTeeth) {
        return module * (pinionTeeth + wheelTeeth) / 2;
    }

    /** L = π · m · z: the length of a rack, or of a run of its teeth. */
    public static double rackLength(double module, int teeth) {
        return Math.PI * module * teeth;
    }

    /** Fn = 2000 · T / (d · cos 20°): the force between the teeth, without friction or shocks. */
    public static double toothForce(double torque, double pitchDiameter) {
        return Rotation.rimForce(torque, pitchDiameter) / COSINE;
    }

    /** Fr = Fu · tan 20°: the force that pushes the two parts apart, from the one along the pitch line. */
    public static double separatingForce(double rimForce) {
        return rimForce * TANGENT;
    }

    /** F = Fn · l′ / l: the force on one of two bearings l apart, where the gear is l′ from the other one. */
    public static double bearingForce(double toothForce, double toOtherBearing, double span) {
        return toothForce * toOtherBearing / span;
    }

    /** s = (d − 2.5 · m − dshaft) / 2 − t2: what is left between the root circle and the keyway of depth t2. */
    public static double rim(double pitchDiameter, double module, double shaftDiameter, double keywayDepth) {
        return (pitchDiameter - 2.5 * module - shaftDiameter) / 2 - keywayDepth;
    }
}
