package gearwise.drivetrain.cases;

import gearwise.design.Starter;
import gearwise.family.Motor;
import gearwise.family.Subject;
import gearwise.formulas.Rotation;
import gearwise.units.Quantity;
import gearwise.units.Rounding;
import gearwise.units.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The motor and what the drive asks of it, in Nm and rpm at its shaft. A finding on it belongs to the first stage.
 *
 * @param efficiencyKnown false where a stage's losses are unknown: the torques asked are then too low
 * @param even whether the torque is the same whenever the motor turns
 * @param delivering whether the duty states no load, so that the motor's own torque stands for it
 * @param meanTorque the root mean square over one period of the duty
 * @param overload the stretch that comes nearest its limit; null where the torque never exceeds the continuous one
 * @param toStart what breaks the load away; null for an idle start
 * @param toAccelerate the greatest torque along a ramp, in a cycle or in a short run; null where there is none
 * @param speedSpread how far a cycle's lasting speeds differ, in per cent of the highest
 * @param mainsSpeed null for a motor that is known by its torque alone, and may be of any kind
 */
public record MotorDuty(
        Motor motor,
        boolean efficiencyKnown,
        boolean even,
        boolean delivering,
        double meanTorque,
        @Nullable Overload overload,
        @Nullable Span toStart,
        @Nullable Double toAccelerate,
        double speed,
        @Nullable Double mainsSpeed,
        @Nullable Starter starter,
        double ambient,
        double altitude,
        Stretch slowest,
        double speedSpread)
        implements Subject {
    /** A speed that the motor keeps for some time, and its torque meanwhile. */
    public record Stretch(double speed, double torque) {}

    /**
     * A torque that lasts, or is the mean of, a time in s.
     *
     * @param allowed what the motor may give for that time
     */
    public record Overload(double time, double torque, double allowed) {
        public Quantity duration() {
            return Quantity.duration(time);
        }

        double share() {
            return torque / allowed;
        }
    }

    @Override
    public int stage() {
        return 1;
    }

    public Motor.Origin origin() {
        return motor.origin();
    }

    public double continuousTorque() {
        return motor.continuousTorque();
    }

    public Span startingTorque() {
        return motor.startingTorque();
    }

    /** How far the speed is from the mains speed, in per cent of that. */
    public double speedDeviation() {
        return mainsSpeed == null ? 0 : Rotation.deviation(speed, mainsSpeed);
    }

    /** The speed in per cent of the mains speed. */
    public double speedShare() {
        return mainsSpeed == null ? 100 : Rounding.settle(100 * speed / mainsSpeed);
    }

    /** The slowest lasting speed in per cent of the mains speed. */
    public double slowestShare() {
        return mainsSpeed == null ? 100 : Rounding.settle(100 * slowest.speed() / mainsSpeed);
    }

    /** The torque at that speed, in per cent of the continuous one. */
    public double slowestLoad() {
        return Rounding.settle(100 * slowest.torque() / continuousTorque());
    }

    /** The continuous torque that a motor like this one needs, on the least favourable starting torque. */
    double requiredTorque() {
        double shortTime =
                Math.max(toStart == null ? 0 : toStart.most(), Objects.requireNonNullElse(toAccelerate, 0.0));
        double share = Math.max(
                overload == null ? 0 : overload.share(),
                shortTime / startingTorque().least());
        return Math.max(meanTorque, share * continuousTorque());
    }
}
