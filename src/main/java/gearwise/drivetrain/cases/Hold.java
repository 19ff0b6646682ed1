package gearwise.drivetrain.cases;

import gearwise.design.Duty;
import gearwise.drivetrain.Machine;
import gearwise.drivetrain.load.Holding;
import gearwise.family.Subject;
import org.jspecify.annotations.Nullable;

/**
 * What stays on the drive at rest, and the brake, in Nm.
 *
 * @param holding null where nothing stays
 * @param torque with which the load turns the driven shaft; not positive where its own friction holds it
 * @param heldTorque what that leaves at the motor's shaft; 0 where it is not positive
 * @param brake as the duty states it, or as an order code or a brake torque shows
 * @param brakeFitted whether one of those two shows a brake
 * @param brakeToOrder the brake torque that holds with the safety asked
 */
public record Hold(
        int stage,
        @Nullable Holding holding,
        double torque,
        double heldTorque,
        @Nullable Boolean brake,
        boolean brakeFitted,
        @Nullable Double brakeTorque,
        @Nullable Double brakeToOrder)
        implements Subject {
    /** A cycle's longest segment in which the load drives the motor, in Nm and s. */
    public record Overhaul(int stage, double torque, double time) implements Subject {}

    /** The machine's load at rest, before any stage is known. */
    public static Hold of(Machine machine, int stages) {
        return new Hold(
                stages,
                machine.rest().holding(),
                machine.rest().torque(),
                0,
                machine.duty().find(Duty.BRAKE),
                machine.brakeFitted(),
                null,
                null);
    }

    /** The stated brake torque over the held one; null without either. */
    public @Nullable Double safety() {
        return brakeTorque == null || heldTorque == 0
                ? null
                : Double.valueOf(Math.rint(1e9 * brakeTorque / heldTorque) / 1e9);
    }
}
