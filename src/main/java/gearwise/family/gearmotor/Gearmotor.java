package gearwise.family.gearmotor;

import gearwise.design.Environment;
import gearwise.design.Shocks;
import gearwise.family.ShaftLoads;
import gearwise.family.StageFact;
import gearwise.units.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A gearmotor under its duty, as the rules see it. Torques are in Nm at the output, and speeds in rpm.
 *
 * @param size such as {@code NMS40}; null for a unit that is in no catalogue
 * @param radialTableEnd the highest output speed for which the radial table gives a figure
 * @param housingTemperature in °C, where it was measured
 */
public record Gearmotor(
        int stage,
        String part,
        @Nullable String size,
        double ratio,
        double outputSpeed,
        Torques torque,
        Motor motor,
        Mesh mesh,
        Build build,
        Service service,
        ShaftLoads shaft,
        @Nullable Double radialTableEnd,
        @Nullable Double housingTemperature)
        implements StageFact {

    /**
     * What the duty asks for, and what the unit gives.
     *
     * @param driving what the motor must itself produce for a short time
     * @param permissible the gear's strength
     * @param motor what the motor delivers while it runs
     * @param shortTime what it is sure to deliver for a short time: by its stated starting torque, else by the least of its kind
     * @param breakaway what is left of that before the gears turn; null unless it starts under load
     * @param greatestShortTime as {@code shortTime}, and {@code greatestBreakaway} as {@code breakaway}, by the best motor of its kind
     * @param toStart the load at rest, through the starting efficiencies of the later stages
     * @param listedPermissible as {@code permissible}, and {@code listedMotor} as {@code motor}, at the speed of the table
     */
    public record Torques(
            double required,
            @Nullable Double peak,
            @Nullable Double driving,
            double permissible,
            double motor,
            double shortTime,
            @Nullable Double breakaway,
            double greatestShortTime,
            @Nullable Double greatestBreakaway,
            @Nullable Span toStart,
            double listedPermissible,
            double listedMotor) {

        /** The starting torque ratio that is sure to start the load; 0 for an idle start. */
        public double ratioToStart() {
            return toStart == null || breakaway == null ? 0 : toStart.most() / breakaway * shortTime / motor;
        }
    }

    /**
     * The motor.
     *
     * @param type as an order code names it, such as {@code 71L/4}
     * @param statedPower in kW, where the design states it or the type gives it
     * @param smallestPower the smallest listed power that suffices, in kW
     * @param extras the order code's abbreviations, such as {@code BR}
     * @param leastPower the smallest motor that the table lists on this size, in kW
     * @param frameShare the type's frame in per cent of the commonest one at the stated power
     */
    public record Motor(
            @Nullable String type,
            @Nullable Double poles,
            @Nullable Double statedPower,
            @Nullable Double smallestPower,
            @Nullable Double startingTorqueRatio,
            List<String> extras,
            @Nullable Double leastPower,
            @Nullable Double frameShare) {}

    /** The lead angle in degrees, and the dynamic and static efficiency; each is null where it is not known. */
    public record Mesh(
            @Nullable Double leadAngle,
            @Nullable Double efficiency,
            @Nullable Double startingEfficiency) {}

    /**
     * How the unit is built and mounted.
     *
     * @param taperedLoad what tapered bearings would permit, in N; null where the size has none
     */
    public record Build(
            Bearings bearings,
            @Nullable Double taperedLoad,
            @Nullable Oil oil,
            Positions positions,
            @Nullable String mounting) {}

    /**
     * The conditions of service, in rpm, %, °C and m.
     *
     * @param shocks the load class: the harsher of the duty's, and that of the inertia on a direct start
     * @param inertiaRatio JX / JM, on a direct start
     * @param longestRun in minutes; null for a drive that never pauses
     */
    public record Service(
            double inputSpeed,
            Shocks shocks,
            double dutyCycle,
            double ambient,
            double altitude,
            Environment environment,
            boolean startsUnderLoad,
            boolean brake,
            @Nullable Double inertiaRatio,
            @Nullable Double longestRun) {}
}
