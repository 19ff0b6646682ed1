package gearwise.formulas;

/** The times of a duty that repeats, in s; shares are in per cent. */
public final class OperatingTime {
    public static final double HOUR = 3600;
    public static final double DAY = 24 * HOUR;

    private OperatingTime() {}

    /** tcycle = 3600 / starts, for more than no starts an hour. */
    public static double period(double startsPerHour) {
        return HOUR / startsPerHour;
    }

    /** trun = ED · tcycle / 100. */
    public static double run(double dutyCycle, double period) {
        return dutyCycle * period / 100;
    }

    /** ED = 100 · trun / tcycle. */
    public static double dutyCycle(double running, double period) {
        return 100 * running / period;
    }

    /** 3600 · starts / tcycle. */
    public static double startsPerHour(int starts, double period) {
        return HOUR * starts / period;
    }

    /** max(24 · ED / 100, trun / 3600): the running hours on the busiest day of a cycle, up to 24. */
    public static double hoursPerDay(double dutyCycle, double longestRun) {
        return Math.min(DAY, Math.max(run(dutyCycle, DAY), longestRun)) / HOUR;
    }

    /** h · days · ED / 100: the running hours of a year. */
    public static double hoursPerYear(double hoursPerDay, int days, double dutyCycle) {
        return hoursPerDay * days * dutyCycle / 100;
    }

    /** √(Σ T² · n · t / Σ n · t): the steady torque that wears as much, by Framo Morat's life law. */
    public static double equivalentTorque(double wear, double turns) {
        return Math.sqrt(wear / turns);
    }

    /** √(Mrms² + s · (MA² − M²)): a root mean square, once the share s of the time runs at MA in place of M. */
    public static double meanWithStarts(double mean, double running, double starting, double share) {
        return Math.sqrt(mean * mean + share * (starting * starting - running * running));
    }
}
