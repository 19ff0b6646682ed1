package gearwise.family.ratedunit;

import gearwise.family.ShaftLoads;
import gearwise.family.StageFact;
import gearwise.family.common.TableRating;
import gearwise.units.Span;
import org.jspecify.annotations.Nullable;

/**
 * A reducer or a gearmotor from an office's table under its duty, as the rules see it. Torques are in Nm at the output.
 *
 * @param designTorque the required torque times the service factor
 * @param motor null for a reducer
 * @param ambient in °C
 * @param altitude in m; 0 for a reducer, which it does not bear on
 */
public record RatedUnit(
        int stage,
        String part,
        String maker,
        double designTorque,
        @Nullable Double peakTorque,
        TableRating rating,
        @Nullable Motor motor,
        ShaftLoads shaft,
        double ambient,
        double altitude,
        Heat heat)
        implements StageFact {

    /**
     * How long the unit runs, beside what its table allows for heat.
     *
     * @param torque the running torque, with no service factor; of a cycle, that of its hardest stretch
     * @param dutyCycle in per cent; 100 where a run is too long to count as intermittent
     * @param ratedDutyCycle what the table's ratings are for
     * @param rated whether the table has a thermal rating
     * @param listed that as a torque; null where there is none, or no efficiency to work it out with
     * @param permissible the same for this ambient, speed and duty cycle
     */
    public record Heat(
            double torque,
            double dutyCycle,
            double ratedDutyCycle,
            boolean rated,
            @Nullable Double listed,
            @Nullable Double permissible) {}

    /**
     * What a gearmotor's motor is asked for, and what it gives.
     *
     * @param delivered without end, at this speed
     * @param listed the same at the table's speed
     * @param speedShare the input speed in per cent of that
     * @param driving the greatest along a ramp or in a cycle, with the rotor's share; null where there is none
     * @param shortTime its starting torque through the running gear
     * @param toStart the load at rest; null for an idle start
     * @param breakaway its starting torque through the gear at rest
     * @param inertiaRatio JX / JM; null unless a known inertia is started direct on line
     */
    public record Motor(
            double required,
            double delivered,
            double listed,
            double speedShare,
            @Nullable Double driving,
            Span shortTime,
            @Nullable Span toStart,
            Span breakaway,
            @Nullable Double inertiaRatio) {}
}
