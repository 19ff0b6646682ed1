package gearwise.drivetrain.cases;

import gearwise.design.MotorKeys;
import gearwise.drivetrain.load.DrivenLoad;
import gearwise.family.Figure;
import gearwise.family.Motor;
import gearwise.family.PeakRating;
import gearwise.family.StageSheet;
import gearwise.family.Worksheet;
import gearwise.formulas.Dynamics;
import gearwise.formulas.Moves;
import gearwise.formulas.Rotation;
import gearwise.units.Rounding;
import gearwise.units.Span;
import gearwise.units.Unit;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The brake against the inertias, with the load driving as it does when it is lowered. */
final class StopCase {
    private StopCase() {}

    /** Returns the brake torque that the result relies on; null where it relies on none. */
    static @Nullable Double write(Cases cases, Hold hold) {
        Motor motor = cases.motor();
        DrivenLoad.Inertia inertia = cases.machine.driven().inertia();
        if (motor != null && inertia != null) {
            cases.assume(MotorKeys.INERTIA, motor.inertia());
            cases.add(new Stop(
                    cases.lastStage(),
                    Rounding.settle(
                            Dynamics.reflectedInertia(inertia.own(), cases.gearing.ratio()) / motor.inertia())));
        }
        if (!Boolean.TRUE.equals(hold.brake())) {
            return null;
        }
        Double brake = hold.brakeTorque() != null ? hold.brakeTorque() : hold.brakeToOrder();
        if (brake == null && motor != null && inertia != null) {
            brake = Rounding.down(cases.limits.value("plainBrake") / 100 * motor.ratedTorque());
        }
        if (motor == null || inertia == null || brake == null) {
            cases.notChecked("notChecked.stop");
        } else if (brake > hold.heldTorque()) {
            cases.assume(MotorKeys.BRAKE_TORQUE, brake);
            write(cases, motor, inertia.own(), brake, hold.brakeTorque() != null);
        }
        return brake;
    }

    private static void write(Cases cases, Motor motor, double inertia, double brake, boolean stated) {
        Gearing gearing = cases.gearing.atPeak();
        Worksheet sheet = cases.sheet(Case.STOP);
        double ratio = gearing.ratio();
        double load = cases.machine.rest().torque();
        double atMotor = gearing.held(0, load);
        double reflected = Dynamics.reflectedInertia(inertia, ratio);
        sheet.value("motorTorque", Unit.NM, brake);
        double braked = sheet.formula(
                "brakedInertia",
                Unit.KG_M2,
                Dynamics.brakedInertia(motor.inertia(), reflected, gearing.efficiency()),
                "JM + JX · η",
                "{} + {} · {}",
                motor.inertia(),
                reflected,
                gearing.efficiency());
        String sign = atMotor < 0 ? "+" : "−";
        double deceleration = Dynamics.deceleration(braked, brake, atMotor);
        double unlimited = Math.abs(Dynamics.shaftTorque(load, inertia, deceleration, ratio));
        double limit = cases.limited(unlimited);
        double speed = gearing.last().load().outputSpeed();
        // While a limiter slips, it stops the load, and the brake only the motor.
        double time = limit < unlimited && limit > load && inertia > 0
                ? sheet.formula(
                        "stoppingTime",
                        Unit.SECONDS,
                        Dynamics.brakingTime(inertia, speed, limit, load),
                        "J · n2 / (9.55 · (Tlim − TL))",
                        "{} · {} / (9.55 · ({} − {}))",
                        inertia,
                        speed,
                        limit,
                        load)
                : sheet.formula(
                        "stoppingTime",
                        Unit.SECONDS,
                        Dynamics.brakingTime(braked, gearing.motorSpeed(), brake, atMotor),
                        "J · n1 / (9.55 · (MB " + sign + " ML))",
                        "{} · {} / (9.55 · ({} " + sign + " {}))",
                        braked,
                        gearing.motorSpeed(),
                        brake,
                        Math.abs(atMotor));
        writeDistance(cases, sheet, time);
        double free = sheet.formula(
                "brakingTorque",
                Unit.NM,
                unlimited,
                "|TL + J · α / i|",
                "|{} + {} · {} / {}|",
                load,
                inertia,
                deceleration,
                ratio);
        double peak = sheet.value("outputTorque", Unit.NM, cases.limited(free));
        judge(
                cases,
                peak,
                stated && motor.origin() != Motor.Origin.PROPOSED,
                spare -> inertia > 0 ? Dynamics.greatestBrakeTorque(atMotor, braked, spare, ratio, inertia) : 0);
    }

    /** {@code brakeFor} gives the brake torque that adds so much to the load at the driven shaft. */
    private static void judge(Cases cases, double peak, boolean stated, DoubleUnaryOperator brakeFor) {
        Gearing gearing = cases.gearing.atPeak();
        double spare = Double.POSITIVE_INFINITY;
        for (StageSheet stage : gearing.stages()) {
            Double bearable = rating(cases, stage).torque();
            spare = bearable == null
                    ? spare
                    : Math.min(
                            spare,
                            bearable / gearing.held(stage.number(), 1)
                                    - cases.machine.rest().torque());
        }
        double gentlest = spare > 0 && Double.isFinite(spare) ? brakeFor.applyAsDouble(spare) : 0;
        Double cure = gentlest > 0
                ? cases.sheet(Case.STOP).value("greatestBrakeTorque", Unit.NM, Rounding.down(gentlest))
                : null;
        for (StageSheet stage : gearing.stages()) {
            double torque = gearing.held(stage.number(), peak);
            cases.writePeak(Case.STOP, stage, torque);
            cases.judgePeak(Case.STOP, stage, rating(cases, stage), Span.exactly(torque), stated, cure);
        }
    }

    /** A gearmotor's load class answers for its direct start, so its teeth bear a stop that is no harder. */
    private static PeakRating rating(Cases cases, StageSheet stage) {
        PeakRating own = stage.peakRating();
        Motor motor = cases.motor();
        Double start = Figure.valueOf(Case.START.id() + "Peak", cases.figures(stage.number()));
        Double teeth = own.teeth();
        return stage.number() == 1
                        && motor != null
                        && motor.origin() == Motor.Origin.BUILT_IN
                        && start != null
                        && teeth != null
                ? new PeakRating(Math.max(teeth, start), own.breaking(), own.bearings())
                : own;
    }

    private static void writeDistance(Cases cases, Worksheet sheet, double time) {
        double speed = cases.gearing.last().load().outputSpeed();
        Double diameter = cases.machine.travelDiameter();
        if (diameter == null) {
            sheet.formula(
                    "stoppingAngle",
                    Unit.DEGREE,
                    Moves.stoppingAngle(speed, time),
                    "3 · n2 · t",
                    "3 · {} · {}",
                    speed,
                    time);
        } else {
            double velocity = Rotation.rimSpeed(diameter, speed);
            sheet.formula(
                    "stoppingDistance",
                    Unit.MM,
                    Moves.stoppingDistance(velocity, time),
                    "1000 · v · t / 2",
                    "1000 · {} · {} / 2",
                    velocity,
                    time);
        }
    }
}
