package gearwise.family;

import gearwise.units.Rounding;
import org.jspecify.annotations.Nullable;

/** A force on a shaft in N: a part that stays, and a part that follows the shaft's torque in Nm. */
public record Force(double fixed, double perTorque) {
    public static Force constant(double force) {
        return new Force(force, 0);
    }

    /** A force that is this great at this torque, and grows with it. */
    public static Force following(double force, double torque) {
        return new Force(0, force / torque);
    }

    /** The sum; either force may be absent. */
    public static @Nullable Force sum(@Nullable Force one, @Nullable Force other) {
        if (one == null || other == null) {
            return one == null ? other : one;
        }
        return new Force(one.fixed + other.fixed, one.perTorque + other.perTorque);
    }

    public double at(double torque) {
        return Rounding.settle(fixed + perTorque * torque);
    }

    /** The torque at which the force reaches a limit; null where it does not grow. */
    public @Nullable Double torqueAt(double limit) {
        return perTorque == 0 ? null : Double.valueOf(Rounding.settle(Math.max(0, (limit - fixed) / perTorque)));
    }
}
