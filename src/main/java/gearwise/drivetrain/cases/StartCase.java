package gearwise.drivetrain.cases;

import gearwise.design.Duty;
import gearwise.design.MotorKeys;
import gearwise.design.Settings;
import gearwise.design.Starter;
import gearwise.drivetrain.Machine;
import gearwise.drivetrain.load.DrivenLoad;
import gearwise.drivetrain.load.Travel;
import gearwise.family.Motor;
import gearwise.family.StageSheet;
import gearwise.family.Worksheet;
import gearwise.formulas.Dynamics;
import gearwise.formulas.Mechanics;
import gearwise.formulas.Moves;
import gearwise.formulas.OperatingTime;
import gearwise.formulas.Rotation;
import gearwise.units.Rounding;
import gearwise.units.Span;
import gearwise.units.Unit;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The load at rest through every stage's starting efficiency; then the inertias, along a ramp or direct on line. */
final class StartCase {
    private final Cases cases;
    private final Machine machine;
    private final Gearing gearing;

    private StartCase(Cases cases) {
        this.cases = cases;
        this.machine = cases.machine;
        this.gearing = cases.gearing;
    }

    static void write(Cases cases, @Nullable MotorDuty duty) {
        new StartCase(cases).write(duty);
    }

    private void write(@Nullable MotorDuty duty) {
        Motor motor = cases.motor();
        DrivenLoad.Inertia inertia = machine.driven().inertia();
        Double ramp = inertia == null ? null : inertia.rampTime();
        double toBreakAway = breakaway();
        Double runUp = null;
        if (motor != null && motor.direct() && inertia != null) {
            runUp = direct(motor, inertia);
        }
        if (runUp == null && (ramp != null || machine.breakaway() != null)) {
            controlled(ramp, toBreakAway, duty);
        }
        if (duty != null
                && (runUp != null || duty.toStart() != null || duty.toAccelerate() != null)
                && !duty.motor().startingRatio().exact()) {
            cases.assume(
                    MotorKeys.STARTING_TORQUE_RATIO,
                    duty.motor().startingRatio().typical());
        }
        if (motor != null && motor.direct() && inertia == null) {
            cases.notChecked("notChecked.inertia");
        }
        if (duty != null && duty.motor().direct() && !duty.delivering()) {
            heat(duty, runUp);
        }
        Settings stated = cases.design.duty().settings();
        cases.add(new Start(
                1,
                cases.design.motor().find(MotorKeys.STARTER),
                Travel.statesRamp(stated) ? ramp : null,
                runUp,
                machine.breakaway() != null,
                stated.find(Duty.STARTS_UNDER_LOAD)));
    }

    /** Returns what the motor must give for it. */
    private double breakaway() {
        Double load = machine.breakaway();
        Span atMotor = gearing.breakaway();
        if (load == null || atMotor == null) {
            return 0;
        }
        Worksheet sheet = cases.sheet(Case.START);
        sheet.value("breakawayLoad", Unit.NM, load);
        return load == 0 || !gearing.efficiencyKnown()
                ? 0
                : sheet.formula(
                        "breakawayMotorTorque",
                        Unit.NM,
                        atMotor.typical(),
                        "T / (i · ηstart)",
                        "{} / ({} · {})",
                        load,
                        gearing.ratio(),
                        load / (gearing.ratio() * atMotor.typical()));
    }

    /** A start whose torque the load sets: the families judge it as any peak. */
    private void controlled(@Nullable Double ramp, double toBreakAway, @Nullable MotorDuty duty) {
        Worksheet sheet = cases.sheet(Case.START);
        double accelerating =
                ramp == null ? 0 : Objects.requireNonNull(machine.driven().drivingTorque());
        sheet.value(
                "outputTorque", Unit.NM, Math.max(accelerating, Objects.requireNonNullElse(machine.breakaway(), 0.0)));
        double toAccelerate = 0;
        if (ramp != null) {
            sheet.value("startingTime", Unit.SECONDS, ramp);
        }
        if (ramp != null && gearing.efficiencyKnown()) {
            double rotor = duty == null ? 0 : duty.motor().inertia();
            toAccelerate = sheet.formula(
                    "acceleratingMotorTorque",
                    Unit.NM,
                    gearing.driving(0, accelerating) + Mechanics.inertiaTorque(rotor, gearing.motorSpeed(), ramp),
                    "T / (i · η) + JM · 2π · n1 / (60 · tb)",
                    "{} / ({} · {}) + {} · 2π · {} / (60 · {})",
                    accelerating,
                    gearing.ratio(),
                    gearing.efficiency(),
                    rotor,
                    gearing.motorSpeed(),
                    ramp);
        }
        if (gearing.efficiencyKnown()) {
            sheet.value("motorTorque", Unit.NM, Math.max(toBreakAway, toAccelerate));
        }
    }

    /** A start whose torque the motor sets. Returns its time, or null where the median motor stalls. */
    private @Nullable Double direct(Motor motor, DrivenLoad.Inertia inertia) {
        double ratio = gearing.ratio();
        double efficiency = gearing.atPeak().efficiency();
        double load = machine.resistance();
        double reflected = Dynamics.reflectedInertia(inertia.driven(), ratio);
        Span accelerations = motor.startingTorque()
                .map(torque -> Math.max(
                        0,
                        Dynamics.startingAcceleration(torque, load / ratio, motor.inertia(), reflected, efficiency)));
        Span peaks =
                accelerations.map(each -> cases.limited(Dynamics.shaftTorque(load, inertia.driven(), each, ratio)));
        cases.assume(MotorKeys.STARTER, Starter.DIRECT);
        judge(
                motor,
                peaks,
                inertia,
                accelerations.least() > 0 ? Dynamics.runUpTime(gearing.motorSpeed(), accelerations.least()) : 0);
        if (accelerations.typical() == 0) {
            return null;
        }
        Worksheet sheet = cases.sheet(Case.START);
        double starting =
                sheet.value("motorTorque", Unit.NM, motor.startingTorque().typical());
        double acceleration = sheet.formula(
                "motorAcceleration",
                Unit.NONE,
                accelerations.typical(),
                "(M − ML / η) / (JM + JX / η)",
                "({} − {} / {}) / ({} + {} / {})",
                starting,
                load / ratio,
                efficiency,
                motor.inertia(),
                reflected,
                efficiency);
        double free = Rounding.settle(Dynamics.shaftTorque(load, inertia.driven(), acceleration, ratio));
        double peak = free > cases.limited(free)
                ? sheet.value("outputTorque", Unit.NM, peaks.typical())
                : sheet.formula(
                        "outputTorque",
                        Unit.NM,
                        free,
                        "TL + J · α / i",
                        "{} + {} · {} / {}",
                        load,
                        inertia.driven(),
                        acceleration,
                        ratio);
        double time = sheet.formula(
                "startingTime",
                Unit.SECONDS,
                Dynamics.runUpTime(gearing.motorSpeed(), acceleration),
                "2π · n1 / (60 · α)",
                "2π · {} / (60 · {})",
                gearing.motorSpeed(),
                acceleration);
        if (inertia.rampTime() == null) {
            writeLoad(peak, time);
        }
        return time;
    }

    /** Where no inertia is known, the rotor's own run-up still counts. */
    private void heat(MotorDuty duty, @Nullable Double runUp) {
        Motor motor = duty.motor();
        double running = gearing.driving(0, machine.torque());
        double starting = motor.startingTorque().typical();
        double starts = machine.duty().get(Duty.STARTS_PER_HOUR);
        if (starting <= running || starts == 0 || duty.meanTorque() > duty.continuousTorque()) {
            return;
        }
        double time = runUp != null
                ? runUp
                : Dynamics.runUpTime(
                        gearing.motorSpeed(), Dynamics.startingAcceleration(starting, running, motor.inertia(), 0, 1));
        double share =
                Math.min(starts * time / OperatingTime.HOUR, machine.duty().get(Duty.DUTY_CYCLE) / 100);
        DoubleUnaryOperator heat = level -> Rounding.settle(
                100 * OperatingTime.meanWithStarts(duty.meanTorque(), running, level, share) / duty.continuousTorque());
        double current = Math.max(starting, cases.limits.value("startingCurrent") * motor.ratedTorque());
        cases.add(new Start.Heat(starts, time, heat.applyAsDouble(starting), heat.applyAsDouble(current)));
    }

    private void writeLoad(double peak, double time) {
        Double diameter = machine.travelDiameter();
        if (diameter != null) {
            double speed = Rotation.rimSpeed(diameter, gearing.last().load().outputSpeed());
            cases.loadSheet()
                    .formula(
                            "acceleration",
                            Unit.M_PER_S2,
                            Moves.acceleration(speed, time),
                            "v / tb",
                            "{} / {}",
                            speed,
                            time);
        }
        cases.loadSheet().value("acceleratingTorque", Unit.NM, peak);
    }

    /** The gear of a gearmotor is judged by its load class, so only its bearings count here. No ramp is advised that is
     * shorter than the weakest such motor can follow. */
    private void judge(Motor motor, Span peaks, DrivenLoad.Inertia inertia, double slowestRunUp) {
        boolean stated = cases.design.motor().has(MotorKeys.STARTER);
        double spare = Double.POSITIVE_INFINITY;
        for (StageSheet stage : gearing.stages()) {
            Double bearable = stage.peakRating().torque();
            spare = bearable == null
                    ? spare
                    : Math.min(spare, gearing.delivered(stage.number(), bearable) - machine.resistance());
        }
        Double ramp = spare > 0 && Double.isFinite(spare)
                ? Double.valueOf(Rounding.up(Math.max(
                        slowestRunUp,
                        Dynamics.leastRampTime(
                                inertia.driven(), gearing.last().load().outputSpeed(), spare))))
                : null;
        for (StageSheet stage : gearing.stages()) {
            Span torque = peaks.map(peak -> gearing.driving(stage.number(), peak));
            cases.writePeak(Case.START, stage, torque.typical());
            Double bearings = stage.peakRating().bearings().torque();
            if (stage.number() > 1 || motor.origin() != Motor.Origin.BUILT_IN) {
                cases.judgePeak(Case.START, stage, torque, stated, ramp);
            } else if (bearings != null) {
                cases.add(new Peak(1, Case.START, torque, stated, bearings, bearings, null, ramp, true));
            }
        }
    }
}
