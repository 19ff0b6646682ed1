package gearwise.formulas;

/**
 * A rigid train between a motor and a load, in Nm, kg·m², rpm, s and rad/s². M is a torque at the motor's shaft and T
 * one at the load's; the ratio i and the efficiency η are positive. Newton's second law for rotation.
 */
public final class Dynamics {
    /** 60 / 2π, as the motor catalogues round it. */
    public static final double RPM_PER_RADIAN = Rotation.POWER_CONSTANT / 1000;

    private Dynamics() {}

    /** M = T / (i · η): what drives a load. */
    public static double inputTorque(double torque, double ratio, double efficiency) {
        return torque / (ratio * efficiency);
    }

    /** T = M · i · η: what a motor delivers. */
    public static double outputTorque(double torque, double ratio, double efficiency) {
        return torque * ratio * efficiency;
    }

    /** M = T · η / i: what a load that drives leaves at the input. A worm leaves less. */
    public static double heldTorque(double torque, double ratio, double efficiency) {
        return torque * efficiency / ratio;
    }

    /** JX = J / i²: a load's inertia at the input. */
    public static double reflectedInertia(double inertia, double ratio) {
        return inertia / (ratio * ratio);
    }

    /** α = (M − ML / η) / (JM + JX / η) at the motor, with ML = T / i; not positive where the motor stalls. */
    public static double startingAcceleration(
            double motorTorque, double loadTorque, double motorInertia, double loadInertia, double efficiency) {
        return (motorTorque - loadTorque / efficiency) / (motorInertia + loadInertia / efficiency);
    }

    /** T = TL + J · α / i: what the load's shaft carries while the motor's speed changes at α. */
    public static double shaftTorque(double loadTorque, double inertia, double acceleration, double ratio) {
        return loadTorque + inertia * acceleration / ratio;
    }

    /** t = 2π · n / (60 · α): the time to a speed, at an α above zero. */
    public static double runUpTime(double speed, double acceleration) {
        return Rotation.angularSpeed(speed) / acceleration;
    }

    /** tb = J · 2π · n / (60 · ΔT): the ramp on which an inertia takes no more than a spare torque above zero. */
    public static double leastRampTime(double inertia, double speed, double spareTorque) {
        return inertia * Rotation.angularSpeed(speed) / spareTorque;
    }

    /** J = JM + JX · η: what a brake on the motor has to stop. */
    public static double brakedInertia(double motorInertia, double loadInertia, double efficiency) {
        return motorInertia + loadInertia * efficiency;
    }

    /** t = J · n / (9.55 · (MB − ML)), for MB over ML; ML is negative where the load helps the brake. */
    public static double brakingTime(double inertia, double speed, double brakeTorque, double loadTorque) {
        return inertia * speed / (RPM_PER_RADIAN * (brakeTorque - loadTorque));
    }

    /** α = (MB − ML) / J. */
    public static double deceleration(double inertia, double brakeTorque, double loadTorque) {
        return (brakeTorque - loadTorque) / inertia;
    }

    /** MB = ML + J · ΔT · i / Jload: the brake under which the load's inertia takes just a spare torque ΔT. */
    public static double greatestBrakeTorque(
            double loadTorque, double brakedInertia, double spareTorque, double ratio, double loadInertia) {
        return loadTorque + brakedInertia * spareTorque * ratio / loadInertia;
    }

    /**
     * n = (120 · f − 400) / p: the rpm at which gear catalogues rate an induction motor of p poles. It is their 1400
     * and 2800 at 50 Hz, and keeps that slip at any frequency from 5 Hz up.
     */
    public static double nominalSpeed(int poles, double frequency) {
        return (120 * frequency - 400) / poles;
    }
}
