package gearwise.drivetrain.load;

import gearwise.design.Duty;
import gearwise.design.Mechanism;
import gearwise.design.Settings;
import gearwise.family.Force;
import gearwise.family.Load;
import gearwise.family.Worksheet;
import gearwise.formulas.Mechanics;
import gearwise.formulas.Screws;
import gearwise.units.Unit;
import java.util.Objects;

/** A lead screw or a ball screw that moves a mass at any incline, or pushes with a force. */
final class Screw {
    private static final String METHOD = "Shigley, chapter 8";

    private Screw() {}

    static Motion of(Working working) {
        Settings duty = working.duty();
        Worksheet sheet = working.sheet();
        double mass = working.mass();
        double incline = mass > 0 ? working.value(Duty.INCLINE) : 90;
        double friction = Objects.requireNonNullElse(duty.find(Duty.GUIDE_FRICTION), 0.0);

        working.noteUpright(Duty.GUIDE_FRICTION, incline);

        sheet.source(METHOD);
        double force =
                working.withWorkingForce(working.slopeForce(friction, incline)).write(sheet, "force", Unit.NEWTON);
        double sliding = Mechanics.slopeForce(mass, -friction, incline);
        // On a screw that is said to be level, a working force ends with the work.
        boolean level = duty.has(Duty.INCLINE) && duty.get(Duty.INCLINE) == 0;
        double pushingBack = Math.max(0, sliding) + (level ? 0 : working.workingForce());
        ScrewThread thread = duty.get(Duty.MECHANISM) == Mechanism.BALL_SCREW
                ? ScrewThread.rolling(working, force, pushingBack)
                : ScrewThread.sliding(working, force, pushingBack);
        sheet.source("");
        sheet.value("shaftLoad", Unit.NEWTON, force);

        // A working force ends with the work, unless it stands for the weight on a screw that is said to rise.
        boolean lifts = mass > 0 ? sliding > 0 : duty.get(Duty.INCLINE) > 0;
        return new Motion(
                thread.torque(),
                inertia(working, thread.lead()),
                thread.efficiency(),
                new DrivenLoad.Rest(
                        lifts ? Holding.SCREW : null, lifts ? thread.backDriving() : Math.min(0, thread.backDriving())),
                new Load.Forces(null, Force.constant(force), null),
                true,
                null);
    }

    private static Sum inertia(Working working, double lead) {
        Settings duty = working.duty();
        double mass = working.mass();
        Sum ofMass = new Sum(
                Mechanics.rimInertia(mass, working.diameter()),
                "m · (l / (2000 · π))²",
                "{} · ({} / (2000 · π))²",
                mass,
                lead);
        Double diameter = duty.find(Duty.DIAMETER);
        Double travel = duty.find(Duty.TRAVEL);
        if (diameter == null || (travel == null && !duty.has(Duty.SCREW_LENGTH))) {
            if (diameter == null && duty.has(Duty.SCREW_LENGTH)) {
                working.sheet().reading("reading.screwDiameter");
            } else if (!duty.has(Duty.INERTIA)) {
                working.sheet().reading("reading.screwInertia");
            }
            return ofMass;
        }
        double length = working.sheet().duty(travel == null ? Duty.SCREW_LENGTH : Duty.SCREW_LENGTH.byDefault(travel));
        double own = working.sheet()
                .formula(
                        "screwInertia",
                        Unit.KG_M2,
                        Screws.steelInertia(diameter, length),
                        "π · ρ · L · d⁴ / 32",
                        "π · {} · {} · {}⁴ / 32",
                        Screws.STEEL_DENSITY,
                        length / 1000,
                        diameter / 1000);
        return ofMass.plus(new Sum(own, "Js", "{}", own));
    }
}
