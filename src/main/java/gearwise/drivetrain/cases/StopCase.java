package gearwise.drivetrain.cases;

import gearwise.design.MotorKeys;
import gearwise.drivetrain.load.DrivenLoad;
import gearwise.family.Motor;
import gearwise.family.StageSheet;
import gearwise.family.Worksheet;
import gearwise.formulas.Dynamics;
import gearwise.formulas.Moves;
import gearwise.formulas.Rotation;
import gearwise.units.Rounding;
import gearwise.units.Span;
import gearwise.units.Unit;

/** The brake against the inertias, with the load driving as it does when it is lowered. */
final class StopCase {
    private StopCase() {}

    static void write(Cases cases, Hold hold) {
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
            return;
        }
        Double brake = hold.brakeTorque() != null ? hold.brakeTorque() : hold.brakeToOrder();
        if (motor == null || inertia == null || brake == null) {
            cases.notChecked("notChecked.stop");
        } else if (brake > hold.heldTorque()) {
            cases.assume(MotorKeys.BRAKE_TORQUE, brake);
            write(cases, motor, inertia.own(), brake, hold.brakeTorque() != null);
        }
    }

    private static void write(Cases cases, Motor motor, double inertia, double brake, boolean stated) {
        Gearing gearing = cases.gearing;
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
        double time = sheet.formula(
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
        double deceleration = Dynamics.deceleration(braked, brake, atMotor);
        double free = sheet.formula(
                "brakingTorque",
                Unit.NM,
                Math.abs(Dynamics.shaftTorque(load, inertia, deceleration, ratio)),
                "|TL + J · α / i|",
                "|{} + {} · {} / {}|",
                load,
                inertia,
                deceleration,
                ratio);
        double peak = sheet.value("outputTorque", Unit.NM, cases.limited(free));
        double spare = Double.POSITIVE_INFINITY;
        for (StageSheet stage : gearing.stages()) {
            Double bearable = stage.peakRating().torque();
            spare = bearable == null ? spare : Math.min(spare, bearable / gearing.held(stage.number(), 1) - load);
        }
        double gentlest = inertia > 0 && Double.isFinite(spare)
                ? Dynamics.greatestBrakeTorque(atMotor, braked, spare, ratio, inertia)
                : 0;
        Double cure =
                spare > 0 && gentlest > 0 ? sheet.value("greatestBrakeTorque", Unit.NM, Rounding.down(gentlest)) : null;
        for (StageSheet stage : gearing.stages()) {
            double torque = gearing.held(stage.number(), peak);
            cases.writePeak(Case.STOP, stage, torque);
            cases.judgePeak(
                    Case.STOP, stage, Span.exactly(torque), stated && motor.origin() != Motor.Origin.PROPOSED, cure);
        }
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
