package gearwise.drivetrain.load;

import static gearwise.formulas.Mechanics.GRAVITY;

import gearwise.design.Duty;
import gearwise.family.Worksheet;
import gearwise.formulas.Mechanics;
import gearwise.units.Unit;

/** A mass on a rope that winds onto a drum. */
final class Hoist {
    private Hoist() {}

    static Motion of(Working working) {
        Worksheet sheet = working.sheet();
        double mass = working.mass();
        int falls = sheet.duty(Duty.FALLS);
        Sum pull = falls == 1
                ? working.slopeForce(0, 90)
                : new Sum(Mechanics.ropePull(mass, falls), "m · g / falls", "{} · {} / {}", mass, GRAVITY, falls);
        double force = pull.write(sheet, "force", Unit.NEWTON);
        sheet.value("shaftLoad", Unit.NEWTON, force);
        Sum torque = Working.atRim(force, working.duty().get(Duty.DIAMETER));
        return Motion.pulling(torque, working.rimInertia(), new DrivenLoad.Rest(Holding.LIFT, torque.value()), force);
    }
}
