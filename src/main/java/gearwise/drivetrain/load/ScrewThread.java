package gearwise.drivetrain.load;

import gearwise.design.Duty;
import gearwise.design.Settings;
import gearwise.family.Worksheet;
import gearwise.formulas.Dynamics;
import gearwise.formulas.Mechanics;
import gearwise.formulas.Screws;
import gearwise.units.Unit;
import java.util.Objects;

/**
 * What a screw's thread makes of a thrust, in Nm and mm.
 *
 * @param efficiency 1 for a ball screw, whose losses are the mechanism's efficiency
 * @param backDriving the torque that the load gives back; negative for a thread that locks
 */
record ScrewThread(double lead, Sum torque, double efficiency, double backDriving) {
    static ScrewThread rolling(Working working, double force, double pushingBack) {
        double lead = working.duty().get(Duty.LEAD);
        double efficiency = working.value(Duty.MECHANISM_EFFICIENCY);
        working.sheet().reading("reading.ballScrew");
        double back = working.sheet()
                .formula(
                        "backDrivingTorque",
                        Unit.NM,
                        Dynamics.heldTorque(Screws.idealTorque(pushingBack, lead), 1, efficiency),
                        "F · l · ηm / (2000 · π)",
                        "{} · {} · {} / (2000 · π)",
                        pushingBack,
                        lead,
                        efficiency);
        return new ScrewThread(
                lead,
                new Sum(Screws.idealTorque(force, lead), "F · l / (2000 · π)", "{} · {} / (2000 · π)", force, lead),
                1,
                back);
    }

    static ScrewThread sliding(Working working, double force, double pushingBack) {
        Settings duty = working.duty();
        Worksheet sheet = working.sheet();
        double pitch = duty.get(Duty.PITCH);
        int starts = sheet.duty(Duty.THREAD_STARTS);
        double lead =
                sheet.formula("lead", Unit.MM, Screws.lead(pitch, starts), "p · starts", "{} · {}", pitch, starts);
        double major = duty.get(Duty.DIAMETER);
        double mean = sheet.formula(
                "meanDiameter", Unit.MM, Screws.meanDiameter(major, pitch), "d − p / 2", "{} − {} / 2", major, pitch);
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
        double back = sheet.formula(
                "backDrivingTorque",
                Unit.NM,
                Mechanics.threadTorque(pushingBack, mean, lead, -flank),
                "F · dm / 2000 · (l − π · µ′ · dm) / (π · dm + µ′ · l)",
                "{} · {} / 2000 · ({} − π · {} · {}) / (π · {} + {} · {})",
                pushingBack,
                mean,
                lead,
                flank,
                mean,
                mean,
                flank,
                lead);
        double collarDiameter = sheet.duty(Duty.COLLAR_DIAMETER);
        double collarFriction = Objects.requireNonNullElse(duty.find(Duty.COLLAR_FRICTION), friction);
        double collar = sheet.formula(
                "collarTorque",
                Unit.NM,
                Mechanics.frictionTorque(force, collarFriction, collarDiameter),
                "F · µc · dc / 2000",
                "{} · {} · {} / 2000",
                force,
                collarFriction,
                collarDiameter);
        double efficiency = sheet.formula(
                "screwEfficiency",
                Unit.NONE,
                Screws.efficiency(force, lead, thread + collar),
                "F · l / (2000 · π · T)",
                "{} · {} / (2000 · π · {})",
                force,
                lead,
                thread + collar);
        return new ScrewThread(
                lead,
                new Sum(thread, "Tthread", "{}", thread).plus(new Sum(collar, "Tcollar", "{}", collar)),
                efficiency,
                back);
    }
}
