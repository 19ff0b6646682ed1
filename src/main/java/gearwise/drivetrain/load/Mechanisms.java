package gearwise.drivetrain.load;

import gearwise.design.Duty;
import gearwise.design.Mechanism;
import gearwise.design.Settings;
import gearwise.family.Force;
import gearwise.family.Limits;
import gearwise.family.Load;
import gearwise.family.Worksheet;
import gearwise.formulas.Mechanics;
import gearwise.formulas.Moves;
import gearwise.formulas.Rotation;
import gearwise.units.Unit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes a mechanism, or a plain torque with an inertia, from its own figures to the load at the driven shaft. */
public final class Mechanisms {
    private final Settings duty;
    private final Worksheet sheet;
    private final Limits limits;
    private final double wantedSpeed;
    private final double realSpeed;
    private final boolean direct;

    /**
     * Speeds are the driven shaft's.
     *
     * @param direct whether a known motor starts the load direct on line, so that no ramp is assumed
     */
    public Mechanisms(
            Settings duty, Worksheet sheet, Limits limits, double wantedSpeed, double realSpeed, boolean direct) {
        this.duty = duty;
        this.sheet = sheet;
        this.limits = limits;
        this.wantedSpeed = wantedSpeed;
        this.realSpeed = realSpeed;
        this.direct = direct;
    }

    /** Whether neither friction, nor gravity, nor a working force resists the motion. */
    public static boolean unresisted(Settings duty) {
        Mechanism mechanism = duty.find(Duty.MECHANISM);
        if (mechanism == null || duty.has(Duty.FORCE)) {
            return false;
        }
        double friction =
                Objects.requireNonNullElse(duty.find(mechanism.isScrew() ? Duty.GUIDE_FRICTION : Duty.FRICTION), 0.0);
        boolean level =
                mechanism.optionalKeys().contains(Duty.INCLINE) && duty.get(mechanism.withDefault(Duty.INCLINE)) == 0;
        boolean balanced = mechanism == Mechanism.TURNTABLE
                && Objects.requireNonNullElse(duty.find(Duty.UNBALANCE_RADIUS), 0.0) == 0;
        return friction < Duty.MASS.range().least() && (level || balanced);
    }

    public DrivenLoad mechanism(@Nullable Double rackPinion) {
        Double diameter = Travel.diameter(duty, rackPinion);
        Double velocity = null;
        if (diameter == null) {
            sheet.value("outputSpeed", Unit.RPM, wantedSpeed);
        } else {
            velocity = writeSpeeds(diameter);
        }
        Double rampTime = rampTime(velocity);
        Double acceleration = null;
        cite();
        if (rampTime != null && velocity != null) {
            acceleration = sheet.formula(
                    "acceleration",
                    Unit.M_PER_S2,
                    Moves.acceleration(velocity, rampTime),
                    "v / tb",
                    "{} / {}",
                    velocity,
                    rampTime);
        }
        Working working = new Working(duty, sheet, limits, diameter == null ? 0 : diameter, realSpeed, acceleration);
        Motion motion = switch (duty.get(Duty.MECHANISM)) {
            case LIFTING_AXIS, TRAVELLING_AXIS -> Axis.of(working, rackPinion != null);
            case HOIST -> Hoist.of(working);
            case CONVEYOR -> Conveyor.of(working);
            case TURNTABLE -> Turntable.of(working);
            case LEVER -> Lever.of(working);
            case LEAD_SCREW, BALL_SCREW -> Screw.of(working);
        };
        return finish(working, motion, rampTime);
    }

    /** A plain torque has an inertia only where the duty states one. */
    public DrivenLoad plain(double torque) {
        Double own = duty.find(Duty.INERTIA);
        DrivenLoad.Inertia inertia = null;
        Double accelerating = null;
        if (own != null || duty.has(Duty.ACCELERATION_TIME)) {
            double stated = sheet.value("inertia", Unit.KG_M2, sheet.duty(Duty.INERTIA));
            inertia = new DrivenLoad.Inertia(stated, stated, rampTime(null));
            accelerating = accelerating(torque, inertia);
        }
        return new DrivenLoad(
                torque, accelerating, 0, inertia, DrivenLoad.Rest.of(-torque), Load.Forces.NONE, null, null);
    }

    /** Returns the load's real speed in m/s. */
    private double writeSpeeds(double diameter) {
        Double stated = Travel.wantedSpeed(duty);
        double wanted = stated != null ? stated : Rotation.rimSpeed(diameter, wantedSpeed);
        Double distance = duty.find(Duty.DISTANCE);
        if (distance != null) {
            double time = duty.get(Duty.MOVE_TIME);
            double ramp = duty.has(Duty.ACCELERATION)
                    ? Moves.rampTime(wanted, duty.get(Duty.ACCELERATION))
                    : sheet.duty(Travel.rampKey(duty));
            sheet.formula(
                    "linearSpeed",
                    Unit.M_PER_S,
                    wanted,
                    "s / (1000 · (t − tb))",
                    "{} / (1000 · ({} − {}))",
                    distance,
                    time,
                    ramp);
        }
        if (duty.get(Duty.MECHANISM).isScrew()) {
            sheet.formula(
                    "outputSpeed",
                    Unit.RPM,
                    wantedSpeed,
                    "60000 · v / l",
                    "60000 · {} / {}",
                    wanted,
                    Math.PI * diameter);
        } else if (duty.get(Duty.FALLS) > 1) {
            sheet.formula(
                    "outputSpeed",
                    Unit.RPM,
                    wantedSpeed,
                    "60000 · v · falls / (π · d)",
                    "60000 · {} · {} / (π · {})",
                    wanted,
                    duty.get(Duty.FALLS),
                    duty.get(Duty.DIAMETER));
        } else {
            sheet.formula(
                    "outputSpeed",
                    Unit.RPM,
                    wantedSpeed,
                    "60000 · v / (π · d)",
                    "60000 · {} / (π · {})",
                    wanted,
                    diameter);
        }
        return realSpeed == wantedSpeed
                ? wanted
                : sheet.formula(
                        "realLinearSpeed",
                        Unit.M_PER_S,
                        wanted * realSpeed / wantedSpeed,
                        "v · n / n0",
                        "{} · {} / {}",
                        wanted,
                        realSpeed,
                        wantedSpeed);
    }

    /** A direct start has no ramp, unless a move's time or a load with no friction needs one to be sized by. */
    private @Nullable Double rampTime(@Nullable Double velocity) {
        Double acceleration = duty.find(Duty.ACCELERATION);
        if (acceleration != null && velocity != null) {
            return sheet.formula(
                    "accelerationTime",
                    Unit.SECONDS,
                    Moves.rampTime(velocity, acceleration),
                    "v / a",
                    "{} / {}",
                    velocity,
                    acceleration);
        }
        boolean ramped = !direct || Travel.statesRamp(duty) || duty.has(Duty.DISTANCE) || unresisted(duty);
        return ramped ? sheet.duty(Travel.rampKey(duty)) : null;
    }

    private DrivenLoad finish(Working working, Motion motion, @Nullable Double rampTime) {
        cite();
        double steady = working.withLosses(motion.torque()).write(sheet, "outputTorque", Unit.NM);
        sheet.source("");
        double added = duty.get(Duty.MECHANISM).isAxis() ? 0 : sheet.duty(Duty.INERTIA);
        double own = (added == 0 ? motion.inertia() : motion.inertia().plus(new Sum(added, "J0", "{}", added)))
                .write(sheet, "inertia", Unit.KG_M2);

        // The force that accelerates a screw's mass passes through the thread too, so it meets the same friction.
        Sum driven = new Sum(own, "J", "{}", own);
        if (motion.threadEfficiency() < 1) {
            double ofMass = working.rimInertia().value();
            driven = new Sum(ofMass, "Jm", "{}", ofMass)
                    .over(motion.threadEfficiency(), "ηs")
                    .plus(new Sum(own - ofMass, "(J − Jm)", "({} − {})", own, ofMass));
        }
        driven = working.withLosses(driven);
        DrivenLoad.Inertia inertia = new DrivenLoad.Inertia(
                own, driven.value() == own ? own : driven.write(sheet, "drivenInertia", Unit.KG_M2), rampTime);
        cite();
        Double accelerating = accelerating(steady, inertia);

        double wearing = steady;
        if (accelerating != null && unresisted(duty)) {
            sheet.reading("reading.unresisted");
            wearing = accelerating;
        } else if (accelerating != null && rampTime != null && duty.has(Duty.DISTANCE)) {
            sheet.source("");
            wearing = overMove(working, steady, accelerating, rampTime);
        }
        Load.Forces forces = sheet.duty(Duty.OWN_BEARINGS) ? Load.Forces.NONE : motion.forces();
        if (motion.forcesFollow()) {
            forces = new Load.Forces(
                    following(forces.radial(), steady, working), following(forces.axial(), steady, working), null);
        }
        return new DrivenLoad(wearing, accelerating, steady, inertia, motion.rest(), forces, motion.axis(), null);
    }

    /** Only an axis has a maker's method for its ramp. */
    private void cite() {
        sheet.source(duty.get(Duty.MECHANISM).isAxis() ? Axis.METHOD : "");
    }

    private @Nullable Double accelerating(double torque, DrivenLoad.Inertia inertia) {
        Double time = inertia.rampTime();
        return time == null
                ? null
                : Double.valueOf(sheet.formula(
                        "acceleratingTorque",
                        Unit.NM,
                        torque + Mechanics.inertiaTorque(inertia.driven(), realSpeed, time),
                        "T + J · 2π · n / (60 · tb)",
                        "{} + {} · 2π · {} / (60 · {})",
                        torque,
                        inertia.driven(),
                        realSpeed,
                        time));
    }

    /** The ramps fill much of a short move, so they count towards wear and heat. */
    private double overMove(Working working, double steady, double accelerating, double rampTime) {
        double distance = duty.get(Duty.DISTANCE);
        double velocity = Rotation.rimSpeed(working.diameter(), realSpeed);
        double time = sheet.formula(
                "realMoveTime",
                Unit.SECONDS,
                Moves.moveTime(distance, velocity, rampTime),
                "s / (1000 · v) + tb",
                "{} / (1000 · {}) + {}",
                distance,
                velocity,
                rampTime);
        // A drive that is too fast for the distance is on its ramps throughout, and no more than that.
        double span = Math.max(time, 2 * rampTime);
        return sheet.formula(
                "equivalentTorque",
                Unit.NM,
                Moves.equivalentTorque(steady, accelerating, rampTime, span),
                "√(T² + (Ta − T)² · 2 · tb / t)",
                "√({}² + ({} − {})² · 2 · {} / {})",
                steady,
                accelerating,
                steady,
                rampTime,
                span);
    }

    /** With no steady load to go by, all that gets through the mechanism is taken to push on the mass. */
    private static @Nullable Force following(@Nullable Force steady, double torque, Working working) {
        if (steady == null) {
            return null;
        }
        return torque > 0
                ? Force.following(steady.fixed(), torque)
                : new Force(0, Rotation.rimForce(working.value(Duty.MECHANISM_EFFICIENCY), working.diameter()));
    }
}
