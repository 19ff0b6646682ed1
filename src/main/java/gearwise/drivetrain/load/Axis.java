package gearwise.drivetrain.load;

import gearwise.design.Duty;
import gearwise.design.Element;
import gearwise.design.Mechanism;
import gearwise.design.Settings;
import gearwise.family.Load;
import gearwise.family.Worksheet;
import gearwise.formulas.Mechanics;
import gearwise.formulas.Rotation;
import gearwise.units.Unit;
import java.util.Objects;

/** A mass that a pinion moves along a rack: upright, level or inclined. */
final class Axis {
    static final String METHOD = "ATLANTA, Formulas for determining the torque";

    private Axis() {}

    /** On a rack of the drive's own, that stage passes the pinion's pull on to its shaft. */
    static Motion of(Working working, boolean onRack) {
        Settings duty = working.duty();
        Worksheet sheet = working.sheet();
        Mechanism mechanism = duty.get(Duty.MECHANISM);
        double incline = duty.get(mechanism.withDefault(Duty.INCLINE));
        double friction = incline == 90 ? 0 : sheet.duty(Duty.FRICTION.byDefault(0.0));
        working.noteUpright(Duty.FRICTION, incline);
        double diameter = working.diameter();

        sheet.source(METHOD);
        Sum resistance = working.withWorkingForce(working.slopeForce(friction, incline));
        double steady = working.withLosses(resistance).write(sheet, "steadyForce", Unit.NEWTON);
        Double acceleration = working.acceleration();
        Sum greatest = acceleration == null
                ? resistance
                : resistance.plus(new Sum(
                        Mechanics.inertiaForce(working.mass(), acceleration),
                        "m · a",
                        "{} · {}",
                        working.mass(),
                        acceleration));
        double force = working.withLosses(greatest).write(sheet, "force", Unit.NEWTON);
        sheet.source("");
        sheet.value("shaftLoad", Unit.NEWTON, steady);

        DrivenLoad.Rest rest;
        if (mechanism == Mechanism.LIFTING_AXIS || incline == 90) {
            double hanging =
                    working.withWorkingForce(working.slopeForce(0, incline)).value();
            rest = new DrivenLoad.Rest(Holding.LIFT, Rotation.torqueAtRim(hanging, diameter));
        } else {
            rest = DrivenLoad.Rest.of(working.downhillTorque(friction, incline).value());
        }
        return new Motion(
                Working.atRim(resistance.value(), diameter),
                working.rimInertia(),
                1,
                rest,
                onRack ? Load.Forces.NONE : new Load.Forces(null, null, new Load.Mounted(Element.GEAR, diameter, true)),
                false,
                new Load.Axis(force, Objects.requireNonNull(sheet.figure("force"))));
    }
}
