package gearwise.drivetrain.cases;

import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.MotorKeys;
import gearwise.design.Settings;
import gearwise.drivetrain.Machine;
import gearwise.drivetrain.Motors;
import gearwise.family.Limits;
import gearwise.family.Motor;
import gearwise.family.Timeline;
import gearwise.formulas.Dynamics;
import gearwise.formulas.LoadProfile;
import gearwise.formulas.Mechanics;
import gearwise.units.Rounding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out what a machine asks of any motor, at the motor's shaft. */
final class MotorDemand {
    /** The limits that say how long each overload may last, and how high it may be. */
    private static final List<List<String>> OVERLOADS = List.of(
            List.of("shortOverloadTime", "shortOverload"),
            List.of("mediumOverloadTime", "mediumOverload"),
            List.of("longOverloadTime", "longOverload"));

    private final Design design;
    private final Machine machine;
    private final Gearing gearing;
    private final Limits limits;
    private final Motors motors;
    private final LoadProfile steady;

    MotorDemand(Design design, Machine machine, Gearing gearing, Limits limits, Motors motors) {
        this.design = design;
        this.machine = machine;
        this.gearing = gearing;
        this.limits = limits;
        this.motors = motors;
        Timeline atMotor = machine.timeline().scaled(Dynamics.inputTorque(1, gearing.ratio(), gearing.efficiency()), 1);
        this.steady = new LoadProfile(atMotor.torques(), atMotor.times());
    }

    /** No motor with less rated torque can serve. */
    double leastTorque() {
        return Rounding.settle(steady.rootMeanSquare());
    }

    MotorDuty of(Motor motor) {
        Double ramp = rampTime();
        Double toAccelerate = toAccelerate(motor.inertia());
        LoadProfile profile = ramp == null || toAccelerate == null ? steady : steady.startingWith(toAccelerate, ramp);
        // A run too short to heat the motor must still not stall it.
        boolean brief = meeting(steady.peak(), motor.continuousTorque()) > motor.continuousTorque()
                && leastTorque() <= motor.continuousTorque();
        Double greatest = toAccelerate == null && brief ? Double.valueOf(Rounding.settle(steady.peak())) : toAccelerate;
        Settings stated = design.motor();
        boolean onMains = !stated.has(MotorKeys.TORQUE) || stated.has(MotorKeys.POWER) || stated.has(MotorKeys.POLES);
        return new MotorDuty(
                motor,
                motor.origin() == Motor.Origin.BUILT_IN || gearing.efficiencyKnown(),
                ramp == null && machine.timeline().even(),
                !Machine.loaded(design.duty()),
                meeting(profile.rootMeanSquare(), motor.continuousTorque()),
                overload(profile, motor.continuousTorque()),
                gearing.breakaway(),
                greatest,
                gearing.motorSpeed(),
                onMains ? motors.mainsSpeed() : null,
                stated.find(MotorKeys.STARTER),
                machine.duty().get(Duty.AMBIENT),
                machine.duty().get(Duty.ALTITUDE),
                slowest(),
                motors.speedSpread());
    }

    /** The slowest segment of a cycle that is more than a ramp; else the steady run. */
    private MotorDuty.Stretch slowest() {
        Timeline timeline = machine.timeline();
        MotorDuty.Stretch slowest = new MotorDuty.Stretch(gearing.motorSpeed(), leastTorque());
        for (Timeline.Phase phase : timeline.stated() ? timeline.phases() : List.<Timeline.Phase>of()) {
            double speed = Rounding.settle(phase.speed() * timeline.speedScale() * gearing.ratio());
            if (speed > 0
                    && Rounding.meeting(speed, slowest.speed()) < slowest.speed()
                    && phase.time() > limits.value("longestRamp")) {
                slowest = new MotorDuty.Stretch(speed, gearing.driving(0, phase.torque() * timeline.torqueScale()));
            }
        }
        return slowest;
    }

    @Nullable
    Double rampTime() {
        return gearing.last().load().start().rampTime();
    }

    private @Nullable Double toAccelerate(double motorInertia) {
        Double driving = machine.driven().drivingTorque();
        Double ramp = rampTime();
        if (driving == null) {
            return null;
        }
        return Rounding.settle(gearing.driving(0, driving)
                + (ramp == null ? 0 : Mechanics.inertiaTorque(motorInertia, gearing.motorSpeed(), ramp)));
    }

    /** Each overload holds for what outlasts the time before it, and for the mean over its own time. */
    private MotorDuty.@Nullable Overload overload(LoadProfile profile, double continuous) {
        if (meeting(profile.peak(), continuous) <= continuous) {
            return null;
        }
        List<MotorDuty.Overload> stretches = new ArrayList<>();
        double outlasted = limits.value("startingTorqueTime");
        for (List<String> names : OVERLOADS) {
            double time = 60 * limits.value(names.get(0));
            double allowed = Rounding.settle(limits.value(names.get(1)) * continuous);
            stretches.add(new MotorDuty.Overload(outlasted, meeting(profile.sustained(outlasted), allowed), allowed));
            stretches.add(
                    new MotorDuty.Overload(time, meeting(profile.greatestRootMeanSquare(time), allowed), allowed));
            outlasted = time;
        }
        stretches.add(new MotorDuty.Overload(outlasted, meeting(profile.sustained(outlasted), continuous), continuous));
        return Collections.max(stretches, Comparator.comparingDouble(MotorDuty.Overload::share));
    }

    private static double meeting(double torque, double limit) {
        return Rounding.meeting(Rounding.settle(torque), limit);
    }
}
