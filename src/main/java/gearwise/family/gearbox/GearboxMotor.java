package gearwise.family.gearbox;

import gearwise.family.Subject;
import gearwise.units.Rounding;
import org.jspecify.annotations.Nullable;

/**
 * A gearbox with the motor that turns it, whether stated or proposed.
 *
 * @param size null for a gearbox that is in no catalogue
 * @param power in kW
 * @param usualFrame the commonest IEC frame of such a motor
 * @param statedFrame the frame that the design states
 */
public record GearboxMotor(
        int stage,
        @Nullable GearboxSize size,
        double power,
        int usualFrame,
        @Nullable Integer statedFrame) implements Subject {
    /** The name of the usual frame among the stage's values. */
    static final String USUAL_FRAME = "usualMotorFrame";

    /** How the size takes the usual frame; null where the table has no such pair. */
    public @Nullable Flange flange() {
        return size == null ? null : size.frames().get(usualFrame);
    }

    /** The motor's frame in per cent of the usual one. */
    public double frameShare() {
        return statedFrame == null ? 100 : Rounding.settle(100.0 * statedFrame / usualFrame);
    }
}
