package gearwise.formulas;

/** The ratings of a worm gearmotor, by uniGear NMS. Torques are in Nm at the output, and every argument is positive. */
public final class GearmotorRating {
    private GearmotorRating() {}

    /** M2 = 9550 · P1 · ηd / n2, from kW and rpm (Gleichung 4). Holds for a unit that is run in. */
    public static double motorTorque(double motorPower, double efficiency, double outputSpeed) {
        return Rotation.torque(motorPower * efficiency, outputSpeed);
    }

    /** Tperm = M2 · fB / (fa · f1), the gear's strength under a duty (Gleichung 2). */
    public static double permissibleTorque(double motorTorque, double gearFactor, double serviceFactor) {
        return motorTorque * gearFactor / serviceFactor;
    }

    /** M2 · ηs / ηd: what a motor torque leaves at the output before the gears turn (Selbsthemmung / Wirkungsgrad). */
    public static double breakawayTorque(double motorTorque, double startingEfficiency, double efficiency) {
        return motorTorque * startingEfficiency / efficiency;
    }

    /** d1 = z1 · mx / tan γ: a worm's pitch diameter in mm, from its axial module; 0° &lt; γ &lt; 90°. */
    public static double wormDiameter(double starts, double axialModule, double leadAngle) {
        return starts * axialModule / StrictMath.tan(Math.toRadians(leadAngle));
    }

    /** d2 = z1 · i · mx: the wheel's pitch diameter in mm. */
    public static double wheelDiameter(double starts, double ratio, double axialModule) {
        return starts * ratio * axialModule;
    }
}
