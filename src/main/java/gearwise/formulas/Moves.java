package gearwise.formulas;

/** A move that speeds up evenly, runs, and slows down as it sped up. In mm, s, m/s and m/s². */
public final class Moves {
    private Moves() {}

    /** a = v / tb. */
    public static double acceleration(double speed, double rampTime) {
        return speed / rampTime;
    }

    /** tb = v / a. */
    public static double rampTime(double speed, double acceleration) {
        return speed / acceleration;
    }

    /** v = s / (1000 · (t − tb)): the top speed, for a ramp of at most half the time. */
    public static double speedWithRamp(double distance, double time, double rampTime) {
        return distance / 1000 / (time - rampTime);
    }

    /** a = 4 · s / (1000 · t²): the least that covers the distance, with no time at the top speed. */
    public static double leastAcceleration(double distance, double time) {
        return 4 * distance / 1000 / (time * time);
    }

    /** v = 2 · s / (1000 · t · (1 + √(1 − amin / a))): the top speed, from the least acceleration up. */
    public static double speedWithAcceleration(double distance, double time, double acceleration) {
        double spare = Math.max(0, 1 - leastAcceleration(distance, time) / acceleration);
        return 2 * distance / 1000 / (time * (1 + Math.sqrt(spare)));
    }

    /** t = s / (1000 · v) + tb: the time of a move that reaches its top speed. */
    public static double moveTime(double distance, double speed, double rampTime) {
        return distance / 1000 / speed + rampTime;
    }

    /**
     * Te = √(T² + (Ta − T)² · 2 · tb / t): the root mean square of a torque that is Ta while the load speeds up, T while
     * it runs, and 2 · T − Ta while it slows down.
     */
    public static double equivalentTorque(double steady, double accelerating, double rampTime, double time) {
        double inertial = accelerating - steady;
        return Math.sqrt(steady * steady + inertial * inertial * 2 * rampTime / time);
    }

    /** z = 36 · ED / t: how many moves fill ED per cent of an hour. */
    public static double movesPerHour(double dutyCycle, double time) {
        return 36 * dutyCycle / time;
    }

    /** s = 1000 · v · t / 2: the way to an even stop. */
    public static double stoppingDistance(double speed, double time) {
        return 1000 * speed * time / 2;
    }

    /** φ = 3 · n · t: the degrees to an even stop from n rpm. */
    public static double stoppingAngle(double speed, double time) {
        return 3 * speed * time;
    }
}
