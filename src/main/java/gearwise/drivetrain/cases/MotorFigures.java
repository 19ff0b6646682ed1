package gearwise.drivetrain.cases;

import gearwise.design.Duty;
import gearwise.design.MotorKeys;
import gearwise.family.Motor;
import gearwise.family.Worksheet;
import gearwise.units.Span;
import gearwise.units.Unit;

/** Writes what is known of a drive's motor. */
final class MotorFigures {
    static final String TYPICAL = "Catalogue motors of Innomotics, Leroy-Somer and Bonfiglioli";

    private MotorFigures() {}

    static void write(Cases cases, MotorDuty duty, Worksheet sheet) {
        Motor motor = duty.motor();
        if (duty.mainsSpeed() == null) {
            sheet.value("ratedTorque", Unit.NM, motor.ratedTorque());
        } else {
            sheet.value("power", Unit.KW, motor.power());
            sheet.formula(
                    "ratedTorque",
                    Unit.NM,
                    motor.ratedTorque(),
                    "9550 · P / n",
                    "9550 · {} / {}",
                    motor.power(),
                    motor.speed());
        }
        if (motor.origin() != Motor.Origin.BUILT_IN) {
            cases.assume(MotorKeys.POLES, motor.poles());
            sheet.duty(Duty.AMBIENT);
            sheet.duty(Duty.ALTITUDE);
            sheet.duty(Duty.DUTY_CYCLE);
            sheet.duty(Duty.STARTS_PER_HOUR);
            if (motor.continuousTorque() < motor.ratedTorque()) {
                sheet.source("Bonfiglioli and Siemens, Derating of motors");
                sheet.formula(
                        "continuousTorque",
                        Unit.NM,
                        motor.continuousTorque(),
                        "MN · kϑ · kH",
                        "{} · {}",
                        motor.ratedTorque(),
                        motor.continuousTorque() / motor.ratedTorque());
            }
        }
        range(sheet, "StartingTorque", motor.startingTorque());
        range(sheet, "BreakdownTorque", motor.breakdownTorque());
        sheet.source(cases.design.motor().has(MotorKeys.INERTIA) ? "" : TYPICAL);
        sheet.value("inertia", Unit.KG_M2, motor.inertia());
    }

    private static void range(Worksheet sheet, String name, Span torque) {
        sheet.source(torque.exact() ? "" : TYPICAL);
        sheet.value(Character.toLowerCase(name.charAt(0)) + name.substring(1), Unit.NM, torque.typical());
        if (!torque.exact()) {
            sheet.value("least" + name, Unit.NM, torque.least());
            sheet.value("greatest" + name, Unit.NM, torque.most());
        }
    }
}
