package gearwise.drivetrain.cases;

import gearwise.design.Starter;
import gearwise.family.Subject;
import org.jspecify.annotations.Nullable;

/**
 * How the drive is started. Times are in s.
 *
 * @param statedRamp the ramp that the duty asks for
 * @param runUpTime of a direct start, with the median motor; null without an inertia, or where that motor stalls
 * @param statedUnderLoad what the duty says, which only a plain torque may deny
 */
public record Start(
        int stage,
        @Nullable Starter starter,
        @Nullable Double statedRamp,
        @Nullable Double runUpTime,
        boolean underLoad,
        @Nullable Boolean statedUnderLoad)
        implements Subject {
    /**
     * How hot direct starts make the motor, in per cent of its continuous rating.
     *
     * @param runUpTime of one start, in s
     * @param byTorque with the starting torque for that time, the least that it can be
     * @param byCurrent with a typical starting current
     */
    public record Heat(double startsPerHour, double runUpTime, double byTorque, double byCurrent) implements Subject {
        @Override
        public int stage() {
            return 1;
        }
    }
}
