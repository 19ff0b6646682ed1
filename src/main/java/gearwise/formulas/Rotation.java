package gearwise.formulas;

/** Torque, power and speed at a shaft. */
public final class Rotation {
    /** 60 000 / 2π as the catalogues round it, for Nm, kW and rpm. */
    public static final double POWER_CONSTANT = 9550;

    private Rotation() {}

    /** T = 9550 · P / n: Nm from kW and rpm. */
    public static double torque(double power, double speed) {
        return POWER_CONSTANT * power / speed;
    }

    /** P = T · n / 9550: kW from Nm and rpm. */
    public static double power(double torque, double speed) {
        return torque * speed / POWER_CONSTANT;
    }

    /** ω = 2π · n / 60: rad/s from rpm. */
    public static double angularSpeed(double speed) {
        return 2 * Math.PI * speed / 60;
    }

    /** v = π · d · n / 60 000: m/s at a diameter in mm, from rpm. */
    public static double rimSpeed(double diameter, double speed) {
        return Math.PI * diameter * speed / 60_000;
    }

    /** n = 60 000 · v / (π · d): rpm from m/s at a diameter in mm. */
    public static double speedAtRim(double diameter, double rimSpeed) {
        return 60_000 * rimSpeed / (Math.PI * diameter);
    }

    /** T = F · d / 2000: Nm from N at a diameter in mm. */
    public static double torqueAtRim(double force, double diameter) {
        return force * diameter / 2000;
    }

    /** F = 2000 · T / d: N from Nm at a diameter in mm. */
    public static double rimForce(double torque, double diameter) {
        return 2000 * torque / diameter;
    }

    /** φ = 360 · s / (π · d): the degrees that a wheel turns while its rim moves s, both in mm. */
    public static double angleAtRim(double travel, double diameter) {
        return 360 * travel / (Math.PI * diameter);
    }

    /** 100 · |n − n0| / n0, in per cent of a speed n0 above zero. */
    public static double deviation(double speed, double reference) {
        // To a millionth, because the difference of two close speeds is all rounding noise beyond that.
        return Math.rint(1e8 * Math.abs(speed - reference) / reference) / 1e6;
    }
}
