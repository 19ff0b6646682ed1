package gearwise.family;

import gearwise.units.Span;
import org.jspecify.annotations.Nullable;

/**
 * The motor of a drive, in kW, rpm, Nm and kg·m² at its own shaft. What the design does not state is typical.
 *
 * @param frequency of the mains that it is wound for, in Hz
 * @param speed at which it has its rated power
 * @param continuousTorque what it may give without end: derated for the site, or as a gearmotor's table has it
 * @param startingRatio the starting torque over the rated one
 * @param direct whether it starts direct on line
 * @param brakeTorque as the design states it
 */
public record Motor(
        Origin origin,
        double power,
        int poles,
        double frequency,
        double speed,
        double ratedTorque,
        double continuousTorque,
        Span startingRatio,
        Span breakdownRatio,
        double inertia,
        boolean direct,
        @Nullable Double brakeTorque) {
    /** Where the motor comes from. */
    public enum Origin {
        STATED,
        /** Part of the first stage. */
        BUILT_IN,
        /** The smallest standard motor that serves, where the design has none. */
        PROPOSED
    }

    /**
     * What a stage with a motor of its own says of it.
     *
     * @param torque at the motor's shaft, as the stage's rating implies it
     * @param anyPoles whether it is ordered by its power, so that more poles give it more torque
     */
    public record BuiltIn(
            double power,
            double speed,
            double torque,
            @Nullable Double startingRatio,
            boolean brake,
            boolean anyPoles) {
        public BuiltIn(double power, double speed, double torque, @Nullable Double startingRatio, boolean brake) {
            this(power, speed, torque, startingRatio, brake, false);
        }
    }

    public Span startingTorque() {
        return startingRatio.times(ratedTorque);
    }

    /** The most that it gives on its way to a stall. */
    public Span breakdownTorque() {
        double start = startingRatio.exact() ? startingRatio.most() : 0;
        return breakdownRatio.map(ratio -> Math.max(ratio, start) * ratedTorque);
    }
}
