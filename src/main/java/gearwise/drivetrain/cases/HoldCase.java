package gearwise.drivetrain.cases;

import gearwise.design.Duty;
import gearwise.design.MotorKeys;
import gearwise.design.Segment;
import gearwise.drivetrain.Machine;
import gearwise.drivetrain.load.DrivenLoad;
import gearwise.family.Worksheet;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.Comparator;

/** The torque that stays on the drive at rest, and the brake that it asks for. */
final class HoldCase {
    private HoldCase() {}

    static Hold write(Cases cases) {
        Machine machine = cases.machine;
        Gearing gearing = cases.gearing.atPeak();
        DrivenLoad.Rest rest = machine.rest();
        double held = 0;
        Double toOrder = null;
        if (rest.holding() != null) {
            cases.sheet(Case.HOLD).value("outputTorque", Unit.NM, Math.max(0, rest.torque()));
        }
        if (rest.torque() > 0) {
            Worksheet sheet = cases.sheet(Case.HOLD);
            held = sheet.formula(
                    "motorTorque",
                    Unit.NM,
                    gearing.held(0, rest.torque()),
                    "T · η / i",
                    "{} · {} / {}",
                    rest.torque(),
                    gearing.efficiency(),
                    gearing.ratio());
            double safety = cases.limits.value("brakeSafety");
            toOrder = Rounding.up(
                    sheet.formula("requiredBrakeTorque", Unit.NM, safety * held, "S · M", "{} · {}", safety, held));
        }
        Hold hold = new Hold(
                cases.lastStage(),
                rest.holding(),
                rest.torque(),
                held,
                machine.duty().find(Duty.BRAKE),
                machine.brakeFitted(),
                cases.design.motor().find(MotorKeys.BRAKE_TORQUE),
                toOrder);
        cases.add(hold);
        cases.design.duty().cycle().stream()
                .filter(segment -> segment.outputTorque() < 0 && segment.outputSpeed() > 0)
                .max(Comparator.comparingDouble(Segment::time))
                .ifPresent(segment ->
                        cases.add(new Hold.Overhaul(cases.lastStage(), -segment.outputTorque(), segment.time())));
        return hold;
    }
}
