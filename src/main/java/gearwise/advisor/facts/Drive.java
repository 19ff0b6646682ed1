package gearwise.advisor.facts;

import gearwise.design.Duty;
import gearwise.design.Environment;
import gearwise.design.Mechanism;
import gearwise.design.SelfLocking;
import gearwise.design.Settings;
import gearwise.design.Shocks;
import gearwise.family.Subject;
import gearwise.formulas.Rotation;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The design as a whole, in Gearwise's own units. A finding on it belongs to the last stage.
 *
 * @param stages how many stages the drive has
 * @param speed null where the duty wants no speed, or no motor sets one
 * @param outputTorque the steady torque at the driven shaft
 * @param backDrivingTorque what a conveyor's or screw's load turns the drive with at rest; negative where it holds
 * @param backlash a chain's backlash at the last pitch circle, as far as it is known
 * @param backlashUnknown the stages of a chain whose backlash is not known
 * @param efficiencyUnknown the stages of a chain that pass an unknown torque to the stage before
 * @param ownFactors the factors that the engineer replaces
 * @param threadLocks whether the mechanism is a lead screw that no thrust turns
 */
public record Drive(
        String name,
        int stages,
        Settings duty,
        @Nullable Speed speed,
        double outputTorque,
        @Nullable Double backDrivingTorque,
        @Nullable Double cycleSpeedExcess,
        @Nullable Double backlash,
        List<Integer> backlashUnknown,
        List<Integer> efficiencyUnknown,
        List<String> ownFactors,
        Map<String, String> extras,
        boolean threadLocks)
        implements Subject {

    /** The real and the wanted speed at the driven shaft, in rpm. */
    public record Speed(double real, double wanted) {

        /** How far apart they are, in per cent of the wanted speed. */
        public double deviation() {
            return Rotation.deviation(real, wanted);
        }
    }

    @Override
    public int stage() {
        return stages;
    }

    public @Nullable Double speedDeviation() {
        return speed == null ? null : speed.deviation();
    }

    public double speedTolerance() {
        return duty.get(Duty.SPEED_TOLERANCE);
    }

    public @Nullable Mechanism mechanism() {
        return duty.find(Duty.MECHANISM);
    }

    public @Nullable Boolean brake() {
        return duty.find(Duty.BRAKE);
    }

    public @Nullable SelfLocking selfLocking() {
        return duty.find(Duty.SELF_LOCKING);
    }

    public @Nullable Double maxBacklash() {
        return duty.find(Duty.MAX_BACKLASH);
    }

    public Shocks shocks() {
        return duty.get(Duty.SHOCKS);
    }

    public Environment environment() {
        return duty.get(Duty.ENVIRONMENT);
    }

    public double ambient() {
        return duty.get(Duty.AMBIENT);
    }

    public double life() {
        return duty.get(Duty.LIFE);
    }

    public double dutyCycle() {
        return duty.get(Duty.DUTY_CYCLE);
    }

    public double startsPerHour() {
        return duty.get(Duty.STARTS_PER_HOUR);
    }

    public double hoursPerDay() {
        return duty.get(Duty.HOURS_PER_DAY);
    }

    public boolean reversing() {
        return duty.get(Duty.REVERSING);
    }
}
