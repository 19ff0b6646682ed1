package gearwise.drivetrain.cases;

import gearwise.family.Subject;
import gearwise.text.Message;
import gearwise.units.Quantity;
import gearwise.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A blocked machine, in Nm at the driven shaft. It belongs to the weakest stage.
 *
 * @param bounded whether the design has a motor or a limiter of its own, which sets the torque
 * @param torque with the median motor; null with neither a motor nor a limiter
 * @param setting the limiter's that would save every stage; null where a stage's peak is unknown
 * @param neededTorque the most that the machine needs to start, run and hold
 * @param toHold the load at rest, times the least safety of a brake
 */
public record Jam(
        int stage,
        @Nullable Boolean canJam,
        boolean bounded,
        @Nullable Double torque,
        @Nullable Double setting,
        @Nullable Double torqueLimit,
        double neededTorque,
        double toHold)
        implements Subject {

    /** The limiter in words, or what is left where none would let the load through. */
    public Message advice() {
        return setting == null || setting < neededTorque
                ? Message.of("cure.none")
                : Message.of("cure.jam", "figure", new Quantity(setting, Unit.NM));
    }

    /**
     * The motor's rated torque at a stage's output, against the torque that the stage permits.
     *
     * @param times the one over the other
     */
    public record Reach(int stage, double torque, double permissible, double times) implements Subject {}
}
