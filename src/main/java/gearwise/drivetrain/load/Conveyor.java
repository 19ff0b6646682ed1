package gearwise.drivetrain.load;

import gearwise.design.Duty;
import gearwise.design.Element;
import gearwise.family.ElementLoads;
import gearwise.family.Worksheet;
import gearwise.units.Unit;

/** A belt that carries a mass, level or up a slope. */
final class Conveyor {
    private Conveyor() {}

    static Motion of(Working working) {
        Worksheet sheet = working.sheet();
        double friction = working.duty().get(Duty.FRICTION);
        double incline = working.value(Duty.INCLINE);
        double force =
                working.withWorkingForce(working.slopeForce(friction, incline)).write(sheet, "force", Unit.NEWTON);
        double downhill = working.downhillTorque(friction, incline).write(sheet, "backDrivingTorque", Unit.NM);
        double tension = ElementLoads.factor(Element.BELT_PULLEY, working.limits());
        double pull = sheet.formula("shaftLoad", Unit.NEWTON, force * tension, "F · fz", "{} · {}", force, tension);
        sheet.reading("reading.beltPull");
        return Motion.pulling(
                Working.atRim(force, working.diameter()), working.rimInertia(), DrivenLoad.Rest.of(downhill), pull);
    }
}
