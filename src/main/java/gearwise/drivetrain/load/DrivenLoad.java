package gearwise.drivetrain.load;

import gearwise.family.Load;
import gearwise.family.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * The load at the driven shaft, in Nm, N and kg·m².
 *
 * @param torque the steady or equivalent torque
 * @param drivingTorque the greatest torque that the motor must produce, where that is more
 * @param breakaway the torque against which it starts; 0 where that is none, or not known
 * @param timeline null where the duty's plain figures give it
 */
public record DrivenLoad(
        double torque,
        @Nullable Double drivingTorque,
        double breakaway,
        @Nullable Inertia inertia,
        Rest rest,
        Load.Forces forces,
        Load.@Nullable Axis axis,
        @Nullable Timeline timeline) {
    /**
     * The machine's inertia.
     *
     * @param driven with the losses that the force to accelerate it meets
     * @param rampTime in s; null where no ramp is stated or assumed
     */
    public record Inertia(
            double own, double driven, @Nullable Double rampTime) {}

    /**
     * What the load does once the motor is off.
     *
     * @param holding null where nothing stays on the drive
     * @param torque with which it turns the drive; negative where its friction prevails
     */
    public record Rest(@Nullable Holding holding, double torque) {
        /** A load that stays on the drive only where it overcomes its friction. */
        public static Rest of(double torque) {
            return new Rest(torque > 0 ? Holding.LOAD : null, torque);
        }
    }
}
