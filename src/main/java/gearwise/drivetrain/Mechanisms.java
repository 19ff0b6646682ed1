package gearwise.drivetrain;

import static gearwise.formulas.Mechanics.GRAVITY;

import gearwise.design.Duty;
import gearwise.design.Element;
import gearwise.design.Mechanism;
import gearwise.design.Settings;
import gearwise.family.Limits;
import gearwise.family.Load;
import gearwise.family.Worksheet;
import gearwise.formulas.Mechanics;
import gearwise.formulas.Rotation;
import gearwise.units.Unit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works out the torque, speed, shaft load and inertia of each kind of mechanism. */
final class Mechanisms {
    private static final String RACK_METHOD = "ATLANTA, Formulas for determining the torque";
    private static final String SCREW_METHOD = "Shigley, chapter 8";

    private final Settings duty;
    private final Worksheet sheet;
    private final double speed;
    private final Limits limits;

    Mechanisms(Settings duty, Worksheet sheet, double speed, Limits limits) {
        this.duty = duty;
        this.sheet = sheet;
        this.speed = speed;
        this.limits = limits;
    }

    /** The diameter whose rim moves as the load does; for a screw, the lead over π. */
    static double travelDiameter(Settings duty, @Nullable Double rackPinion) {
        if (rackPinion != null) {
            return rackPinion;
        }
        return duty.get(Duty.MECHANISM) == Mechanism.LEAD_SCREW
                ? duty.get(Duty.PITCH) * duty.get(Duty.THREAD_STARTS) / Math.PI
                : duty.get(Duty.DIAMETER);
    }

    /** Whether neither friction, nor a slope, nor a working force resists the motion. */
    static boolean unresisted(Settings duty) {
        Double friction = duty.find(Duty.FRICTION);
        return friction != null
                && friction < Duty.MASS.range().least()
                && !duty.has(Duty.FORCE)
                && duty.get(Duty.INCLINE) == 0
                && duty.get(Duty.MECHANISM) != Mechanism.LEAD_SCREW;
    }

    Machine machine(@Nullable Double rackPinion) {
        return switch (duty.get(Duty.MECHANISM)) {
            case LIFTING_AXIS -> axis(true, rackPinion);
            case TRAVELLING_AXIS -> axis(false, rackPinion);
            case HOIST -> hoist();
            case CONVEYOR -> conveyor();
            case TURNTABLE -> turntable();
            case LEAD_SCREW, BALL_SCREW, LEVER -> leadScrew();
        };
    }

    private Machine axis(boolean lifts, @Nullable Double rackPinion) {
        double diameter = travelDiameter(duty, rackPinion);
        double mass = duty.get(Duty.MASS);
        double velocity = duty.get(Duty.LINEAR_SPEED);
        double time = sheet.duty(Duty.ACCELERATION_TIME);
        writeSpeed(diameter);
        sheet.source(RACK_METHOD);
        double acceleration =
                sheet.formula("acceleration", Unit.M_PER_S2, velocity / time, "v / tb", "{} / {}", velocity, time);
        Sum weight = lifts
                ? new Sum(mass * GRAVITY, "m · g", "{} · {}", mass, GRAVITY)
                : new Sum(
                        mass * GRAVITY * duty.get(Duty.FRICTION),
                        "m · g · µ",
                        "{} · {} · {}",
                        mass,
                        GRAVITY,
                        duty.get(Duty.FRICTION));
        Sum resistance = withWorkingForce(weight);
        double steady = withLosses(resistance).write(sheet, "steadyForce", Unit.NEWTON);
        double force = withLosses(resistance.plus(new Sum(mass * acceleration, "m · a", "{} · {}", mass, acceleration)))
                .write(sheet, "force", Unit.NEWTON);
        double torque = atRim(steady, diameter).write(sheet, "outputTorque", Unit.NM);
        double accelerating = atRim(force, diameter).write(sheet, "acceleratingTorque", Unit.NM);
        sheet.source("");
        rimInertia(mass, diameter).write(sheet, "inertia", Unit.KG_M2);
        sheet.value("shaftLoad", Unit.NEWTON, steady);
        Machine.ShaftForces shaft = rackPinion != null
                ? Machine.ShaftForces.NONE
                : carried(new Machine.ShaftForces(null, null, new Load.Mounted(Element.GEAR, diameter, true)));
        Load.Axis axis = new Load.Axis(steady, force, Objects.requireNonNull(sheet.figure("force")));
        return new Machine(duty, sheet, wearing(torque, accelerating), accelerating, shaft, axis, diameter);
    }

    private Machine hoist() {
        double mass = duty.get(Duty.MASS);
        double diameter = duty.get(Duty.DIAMETER);
        writeSpeed(diameter);
        double force = new Sum(mass * GRAVITY, "m · g", "{} · {}", mass, GRAVITY).write(sheet, "force", Unit.NEWTON);
        sheet.value("shaftLoad", Unit.NEWTON, force);
        return finish(
                atRim(force, diameter),
                rimInertia(mass, diameter),
                new Machine.ShaftForces(force, null, null),
                diameter);
    }

    private Machine conveyor() {
        double mass = duty.get(Duty.MASS);
        double diameter = duty.get(Duty.DIAMETER);
        double friction = duty.get(Duty.FRICTION);
        double incline = sheet.duty(Duty.INCLINE);
        writeSpeed(diameter);
        double force = withWorkingForce(new Sum(
                        Mechanics.slopeForce(mass, friction, incline),
                        "m · g · (sin θ + µ · cos θ)",
                        "{} · {} · (sin {}° + {} · cos {}°)",
                        mass,
                        GRAVITY,
                        incline,
                        friction,
                        incline))
                .write(sheet, "force", Unit.NEWTON);
        sheet.formula(
                "backDrivingTorque",
                Unit.NM,
                Rotation.torqueAtRim(Mechanics.slopeForce(mass, -friction, incline), diameter),
                "m · g · (sin θ − µ · cos θ) · d / 2000",
                "{} · {} · (sin {}° − {} · cos {}°) · {} / 2000",
                mass,
                GRAVITY,
                incline,
                friction,
                incline,
                diameter);
        double tension = ElementLoads.factor(Element.BELT_PULLEY, limits);
        double pull = sheet.formula("shaftLoad", Unit.NEWTON, force * tension, "F · fz", "{} · {}", force, tension);
        sheet.reading("reading.beltPull");
        return finish(
                atRim(force, diameter),
                rimInertia(mass, diameter),
                new Machine.ShaftForces(pull, null, null),
                diameter);
    }

    private Machine turntable() {
        double mass = duty.get(Duty.MASS);
        double diameter = duty.get(Duty.DIAMETER);
        double friction = duty.get(Duty.FRICTION);
        double bearing = Objects.requireNonNullElse(duty.find(Duty.BEARING_DIAMETER), diameter);
        if (!duty.has(Duty.BEARING_DIAMETER)) {
            sheet.reading("reading.turntableBearing");
        }
        sheet.value("outputSpeed", Unit.RPM, speed);
        double weight = sheet.formula("shaftLoad", Unit.NEWTON, mass * GRAVITY, "m · g", "{} · {}", mass, GRAVITY);
        Sum torque = new Sum(
                Rotation.torqueAtRim(weight * friction, bearing),
                "m · g · µ · dB / 2000",
                "{} · {} · {} · {} / 2000",
                mass,
                GRAVITY,
                friction,
                bearing);
        Sum inertia = new Sum(
                Mechanics.discInertia(mass, diameter), "m · (d / 2000)² / 2", "{} · ({} / 2000)² / 2", mass, diameter);
        return finish(torque, inertia, new Machine.ShaftForces(null, weight, null), null);
    }

    private Machine leadScrew() {
        double mass = Objects.requireNonNullElse(duty.find(Duty.MASS), 0.0);
        double pitch = duty.get(Duty.PITCH);
        int starts = sheet.duty(Duty.THREAD_STARTS);
        sheet.source(SCREW_METHOD);
        double lead = sheet.formula("lead", Unit.MM, pitch * starts, "p · starts", "{} · {}", pitch, starts);
        double velocity = Rotation.rimSpeed(lead / Math.PI, speed);
        sheet.formula("outputSpeed", Unit.RPM, speed, "60000 · v / l", "60000 · {} / {}", velocity, lead);
        double major = duty.get(Duty.DIAMETER);
        double mean =
                sheet.formula("meanDiameter", Unit.MM, major - pitch / 2, "d − p / 2", "{} − {} / 2", major, pitch);
        double force = withWorkingForce(new Sum(mass * GRAVITY, "m · g", "{} · {}", mass, GRAVITY))
                .write(sheet, "force", Unit.NEWTON);
        double thread = ScrewThread.torque(duty, sheet, force, mean, lead);
        double collarDiameter = sheet.duty(Duty.COLLAR_DIAMETER);
        double collarFriction = Objects.requireNonNullElse(duty.find(Duty.COLLAR_FRICTION), duty.get(Duty.FRICTION));
        double collar = sheet.formula(
                "collarTorque",
                Unit.NM,
                Rotation.torqueAtRim(force * collarFriction, collarDiameter),
                "F · µc · dc / 2000",
                "{} · {} · {} / 2000",
                force,
                collarFriction,
                collarDiameter);
        sheet.source("");
        sheet.value("shaftLoad", Unit.NEWTON, force);
        Sum torque = new Sum(thread, "Tthread", "{}", thread).plus(new Sum(collar, "Tcollar", "{}", collar));
        // The force that accelerates the mass passes through the thread too, so it meets the same friction.
        double screwEfficiency = sheet.formula(
                "screwEfficiency",
                Unit.NONE,
                Rotation.torqueAtRim(force, lead / Math.PI) / (thread + collar),
                "F · l / (2000 · π · T)",
                "{} · {} / (2000 · π · {})",
                force,
                lead,
                thread + collar);
        Sum inertia = new Sum(
                Mechanics.rimInertia(mass, lead / Math.PI) / screwEfficiency,
                "m · (l / (2000 · π))² / ηs",
                "{} · ({} / (2000 · π))² / {}",
                mass,
                lead,
                screwEfficiency);
        return finish(torque, inertia, new Machine.ShaftForces(null, force, null), lead / Math.PI);
    }

    private Machine finish(Sum steady, Sum ownInertia, Machine.ShaftForces shaft, @Nullable Double travelDiameter) {
        double torque = withLosses(steady).write(sheet, "outputTorque", Unit.NM);
        double added = sheet.duty(Duty.INERTIA);
        double inertia = (added == 0 ? ownInertia : ownInertia.plus(new Sum(added, "J0", "{}", added)))
                .write(sheet, "inertia", Unit.KG_M2);
        double time = sheet.duty(Duty.ACCELERATION_TIME);
        Sum run = new Sum(
                Mechanics.inertiaTorque(inertia, speed, time),
                "J · 2π · n / (60 · tb)",
                "{} · 2π · {} / (60 · {})",
                inertia,
                speed,
                time);
        double accelerating =
                new Sum(torque, "T", "{}", torque).plus(withLosses(run)).write(sheet, "acceleratingTorque", Unit.NM);
        return new Machine(
                duty, sheet, wearing(torque, accelerating), accelerating, carried(shaft), null, travelDiameter);
    }

    /** With no steady load, accelerating is all that wears the teeth. */
    private double wearing(double steady, double accelerating) {
        if (!unresisted(duty)) {
            return steady;
        }
        sheet.reading("reading.unresisted");
        return accelerating;
    }

    private Machine.ShaftForces carried(Machine.ShaftForces shaft) {
        return sheet.duty(Duty.OWN_BEARINGS) ? Machine.ShaftForces.NONE : shaft;
    }

    private void writeSpeed(double diameter) {
        double velocity = Rotation.rimSpeed(diameter, speed);
        sheet.formula(
                "outputSpeed", Unit.RPM, speed, "60000 · v / (π · d)", "60000 · {} / (π · {})", velocity, diameter);
    }

    private Sum withWorkingForce(Sum force) {
        Double working = duty.find(Duty.FORCE);
        return working == null ? force : force.plus(new Sum(working, "Fw", "{}", working));
    }

    private Sum withLosses(Sum lossless) {
        double efficiency = sheet.duty(Duty.MECHANISM_EFFICIENCY);
        return efficiency == 1 ? lossless : lossless.over(efficiency, "ηm");
    }

    private static Sum atRim(double force, double diameter) {
        return new Sum(Rotation.torqueAtRim(force, diameter), "F · d / 2000", "{} · {} / 2000", force, diameter);
    }

    private static Sum rimInertia(double mass, double diameter) {
        return new Sum(Mechanics.rimInertia(mass, diameter), "m · (d / 2000)²", "{} · ({} / 2000)²", mass, diameter);
    }
}
