package gearwise.formulas;

/** Cautious shares of a rated torque at another input speed than the table's, in rpm. Neither is ever over 1. */
public final class SpeedBound {
    private SpeedBound() {}

    /** (n0 / n)^(2/3) above the table's speed n0: the low end of Motovario's NMRV tables, from 900 to 2800 rpm. */
    public static double gearShare(double tableSpeed, double speed) {
        return StrictMath.pow(motorShare(tableSpeed, speed), 2.0 / 3);
    }

    /** n0 / n above the table's speed, where the motor keeps its power; below it, it keeps its torque. */
    public static double motorShare(double tableSpeed, double speed) {
        return Math.min(1, tableSpeed / speed);
    }
}
