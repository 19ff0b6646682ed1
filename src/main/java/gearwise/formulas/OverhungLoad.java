package gearwise.formulas;

/**
 * The pull of a sprocket, gear or pulley on the shaft that carries it. Torques are in Nm, forces in N and diameters in
 * mm; all are positive. Sources: uniGear NMS, Gleichung 3; Swedrive, Radial and Axial Load.
 */
public final class OverhungLoad {
    private OverhungLoad() {}

    /** F = 2000 · T / d · k, where the element's factor k covers a belt's tension or a gear's separating force. */
    public static double force(double torque, double diameter, double elementFactor) {
        return Rotation.rimForce(torque, diameter) * elementFactor;
    }

    /** d = 2000 · T · k / F: the diameter at which the pull equals a force. */
    public static double leastDiameter(double torque, double elementFactor, double force) {
        return 2000 * torque * elementFactor / force;
    }
}
