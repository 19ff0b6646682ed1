package gearwise.advisor.review;

import gearwise.design.Duty;
import gearwise.drivetrain.Machine;
import gearwise.family.Family;
import gearwise.family.Worksheet;
import gearwise.formulas.Dynamics;
import gearwise.formulas.OperatingTime;
import gearwise.formulas.Rotation;
import gearwise.units.Unit;
import java.util.List;
import java.util.Objects;

/** The figures of a whole drive, at its motor. */
final class Totals {
    private Totals() {}

    static Worksheet of(Train train, List<JudgedStage> stages) {
        Machine machine = train.machine();
        Worksheet sheet = new Worksheet(machine.duty());
        double motorSpeed = train.speeds().get(0);
        double speed = sheet.value("outputSpeed", Unit.RPM, train.realSpeed());
        double ratio = sheet.formula("ratio", Unit.NONE, motorSpeed / speed, "n1 / n2", "{} / {}", motorSpeed, speed);
        Double diameter = machine.travelDiameter();
        if (diameter != null) {
            sheet.value("linearSpeed", Unit.M_PER_S, Rotation.rimSpeed(diameter, speed));
        }
        if (stages.get(0).calculated().family().position() == Family.Position.LAST) {
            return sheet;
        }
        Double inertia = machine.value("inertia");
        if (inertia != null) {
            sheet.formula(
                    "reflectedInertia",
                    Unit.KG_M2,
                    Dynamics.reflectedInertia(inertia, ratio),
                    "J / i²",
                    "{} / {}²",
                    inertia,
                    ratio);
        }
        double running = 1;
        double starting = 1;
        for (JudgedStage stage : stages) {
            Double efficiency = stage.calculated().value("efficiency");
            if (efficiency == null) {
                return sheet;
            }
            running *= efficiency;
            starting *= Objects.requireNonNullElse(stage.calculated().value("startingEfficiency"), efficiency);
        }
        writeMotor(sheet, machine, motorSpeed, ratio, sheet.value("efficiency", Unit.NONE, running), starting);
        return sheet;
    }

    private static void writeMotor(
            Worksheet sheet, Machine machine, double speed, double ratio, double efficiency, double starting) {
        double load = machine.torque();
        double torque = sheet.formula(
                "motorTorque",
                Unit.NM,
                Dynamics.inputTorque(load, ratio, efficiency),
                "T / (i · η)",
                "{} / ({} · {})",
                load,
                ratio,
                efficiency);
        double power = sheet.formula(
                "motorPower",
                Unit.KW,
                Rotation.power(torque, speed),
                "T1 · n1 / 9550",
                "{} · {} / 9550",
                torque,
                speed);
        double greatest = Objects.requireNonNullElse(machine.driven().drivingTorque(), load);
        sheet.formula(
                "startingTorque",
                Unit.NM,
                Dynamics.inputTorque(greatest, ratio, starting),
                "Tmax / (i · ηstart)",
                "{} / ({} · {})",
                greatest,
                ratio,
                starting);
        if (efficiency == 1) {
            // The maker neglects the losses, which does not make them zero.
            return;
        }
        double hours = machine.timeline().hoursOfOperation(sheet);
        int days = sheet.duty(Duty.DAYS_PER_YEAR);
        double share = sheet.duty(Duty.DUTY_CYCLE) / 100;
        sheet.formula(
                "yearlyLoss",
                Unit.KWH,
                power * (1 - efficiency) * OperatingTime.hoursPerYear(hours, days, 100 * share),
                "P1 · (1 − η) · h · days · ED",
                "{} · (1 − {}) · {} · {} · {}",
                power,
                efficiency,
                hours,
                days,
                share);
    }
}
