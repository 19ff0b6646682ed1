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
        if (falls > 1 && !working.duty().has(Duty.MECHANISM_EFFICIENCY)) {
            sheet.reading("reading.sheaves");
        }
        // The losses of a block are in its sheaves, so the rope on the drum pulls harder by them.
        double shaftLoad = falls == 1
                ? sheet.value("shaftLoad", Unit.NEWTON, force)
                : working.withLosses(new Sum(force, "F", "{}", force)).write(sheet, "shaftLoad", Unit.NEWTON);
        Sum torque = Working.atRim(force, working.duty().get(Duty.DIAMETER));
        return Motion.pulling(
                torque, working.rimInertia(), new DrivenLoad.Rest(Holding.LIFT, torque.value()), shaftLoad);
    }
}
