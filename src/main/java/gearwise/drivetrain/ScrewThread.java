package gearwise.drivetrain;

import gearwise.design.Duty;
import gearwise.design.Settings;
import gearwise.family.Worksheet;
import gearwise.formulas.Mechanics;
import gearwise.units.Unit;

/** The friction in a lead screw's thread, by Shigley, chapter 8. */
final class ScrewThread {
    private ScrewThread() {}

    /** Writes the torques that raise the load and that the load turns back with, and returns the first. */
    static double torque(Settings duty, Worksheet sheet, double force, double mean, double lead) {
        double friction = duty.get(Duty.FRICTION);
        double angle = sheet.duty(Duty.THREAD_ANGLE);
        double flank = sheet.formula(
                "threadFriction",
                Unit.NONE,
                Mechanics.threadFriction(friction, angle),
                "µ / cos(α / 2)",
                "{} / cos({}° / 2)",
                friction,
                angle);
        double thread = sheet.formula(
                "threadTorque",
                Unit.NM,
                Mechanics.threadTorque(force, mean, lead, flank),
                "F · dm / 2000 · (l + π · µ′ · dm) / (π · dm − µ′ · l)",
                "{} · {} / 2000 · ({} + π · {} · {}) / (π · {} − {} · {})",
                force,
                mean,
                lead,
                flank,
                mean,
                mean,
                flank,
                lead);
        sheet.formula(
                "backDrivingTorque",
                Unit.NM,
                Mechanics.threadTorque(force, mean, lead, -flank),
                "F · dm / 2000 · (l − π · µ′ · dm) / (π · dm + µ′ · l)",
                "{} · {} / 2000 · ({} − π · {} · {}) / (π · {} + {} · {})",
                force,
                mean,
                lead,
                flank,
                mean,
                mean,
                flank,
                lead);
        return thread;
    }
}
