package gearwise.drivetrain.cases;

import gearwise.family.Timeline;
import gearwise.family.Worksheet;
import gearwise.formulas.Rotation;
import gearwise.units.Unit;
import org.jspecify.annotations.Nullable;

/** The steady or equivalent load, at the drive's real speed. */
final class RunCase {
    private RunCase() {}

    static void write(Cases cases, @Nullable MotorDuty duty) {
        Worksheet sheet = cases.sheet(Case.RUN);
        Gearing gearing = cases.gearing;
        Timeline timeline = cases.machine.timeline();
        double torque = sheet.value("outputTorque", Unit.NM, cases.machine.torque());
        sheet.value("outputSpeed", Unit.RPM, gearing.last().load().outputSpeed());
        Double run = timeline.longestRun();
        if (run != null) {
            sheet.value("runTime", Unit.SECONDS, run);
        }
        if (gearing.efficiencyKnown()) {
            double atMotor = sheet.formula(
                    "motorTorque",
                    Unit.NM,
                    gearing.driving(0, torque),
                    "T / (i · η)",
                    "{} / ({} · {})",
                    torque,
                    gearing.ratio(),
                    gearing.efficiency());
            sheet.formula(
                    "motorPower",
                    Unit.KW,
                    Rotation.power(atMotor, gearing.motorSpeed()),
                    "M · n1 / 9550",
                    "{} · {} / 9550",
                    atMotor,
                    gearing.motorSpeed());
            if (duty != null && duty.meanTorque() != atMotor) {
                double period = timeline.period();
                sheet.formula(
                        "meanMotorTorque",
                        Unit.NM,
                        duty.meanTorque(),
                        "√(Σ M² · t / tcycle)",
                        "√({} / {})",
                        duty.meanTorque() * duty.meanTorque() * period,
                        period);
            }
        }
    }
}
