package gearwise.drivetrain.load;

import static gearwise.formulas.Mechanics.GRAVITY;

import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.Mechanism;
import gearwise.design.Settings;
import gearwise.family.Limits;
import gearwise.family.Worksheet;
import gearwise.formulas.Mechanics;
import gearwise.formulas.Rotation;
import gearwise.units.Unit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a mechanism is worked out from, with the terms that several of them share.
 *
 * @param diameter the one whose rim moves as the load does; 0 for a load that turns
 * @param speed the driven shaft's real one
 * @param acceleration in m/s², where a load that travels has a ramp
 */
record Working(
        Settings duty,
        Worksheet sheet,
        Limits limits,
        double diameter,
        double speed,
        @Nullable Double acceleration) {
    /** A key's value, or the default that it has for this mechanism. */
    double value(Key<Double> key) {
        Mechanism mechanism = duty.find(Duty.MECHANISM);
        return sheet.duty(mechanism == null ? key : mechanism.withDefault(key));
    }

    double mass() {
        return Objects.requireNonNullElse(duty.find(Duty.MASS), 0.0);
    }

    /** What moves the mass up a slope, in the shortest form that holds at this one. */
    Sum slopeForce(double friction, double incline) {
        double mass = mass();
        if (incline == 90) {
            return new Sum(Mechanics.weight(mass), "m · g", "{} · {}", mass, GRAVITY);
        }
        double force = Mechanics.slopeForce(mass, friction, incline);
        return incline == 0
                ? new Sum(force, "m · g · µ", "{} · {} · {}", mass, GRAVITY, friction)
                : new Sum(
                        force,
                        "m · g · (sin θ + µ · cos θ)",
                        "{} · {} · (sin {}° + {} · cos {}°)",
                        mass,
                        GRAVITY,
                        incline,
                        friction,
                        incline);
    }

    /** The torque with which the mass runs down a slope; negative where its friction holds it. */
    Sum downhillTorque(double friction, double incline) {
        double mass = mass();
        return new Sum(
                Rotation.torqueAtRim(Mechanics.slopeForce(mass, -friction, incline), diameter),
                "m · g · (sin θ − µ · cos θ) · d / 2000",
                "{} · {} · (sin {}° − {} · cos {}°) · {} / 2000",
                mass,
                GRAVITY,
                incline,
                friction,
                incline,
                diameter);
    }

    /** The weight across a shaft and the pull of a mass that circles it, which add up once in each turn. */
    double circlingLoad(double weight, double radius) {
        double pull = sheet.formula(
                "centrifugalForce",
                Unit.NEWTON,
                Mechanics.centrifugalForce(mass(), radius, speed),
                "m · (2π · n / 60)² · r / 1000",
                "{} · (2π · {} / 60)² · {} / 1000",
                mass(),
                speed,
                radius);
        return weight + pull;
    }

    /** Says so where a stated friction has no effect, because nothing presses a hanging load on its guides. */
    void noteUpright(Key<Double> friction, double incline) {
        if (incline == 90 && duty.has(friction)) {
            sheet.reading("reading.uprightFriction");
        }
    }

    double workingForce() {
        return Objects.requireNonNullElse(duty.find(Duty.FORCE), 0.0);
    }

    Sum withWorkingForce(Sum force) {
        return duty.has(Duty.FORCE) ? force.plus(new Sum(workingForce(), "Fw", "{}", workingForce())) : force;
    }

    Sum withLosses(Sum lossless) {
        double efficiency = duty.has(Duty.MECHANISM) ? value(Duty.MECHANISM_EFFICIENCY) : 1;
        return efficiency == 1 ? lossless : lossless.over(efficiency, "ηm");
    }

    Sum rimInertia() {
        return new Sum(
                Mechanics.rimInertia(mass(), diameter), "m · (d / 2000)²", "{} · ({} / 2000)²", mass(), diameter);
    }

    static Sum atRim(double force, double diameter) {
        return new Sum(Rotation.torqueAtRim(force, diameter), "F · d / 2000", "{} · {} / 2000", force, diameter);
    }
}
