package gearwise.drivetrain;

import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.Mechanism;
import gearwise.design.MotorKeys;
import gearwise.design.Objection;
import gearwise.design.Purpose;
import gearwise.design.Settings;
import gearwise.drivetrain.load.Mechanisms;
import gearwise.formulas.Mechanics;
import gearwise.formulas.Moves;
import gearwise.formulas.Screws;
import gearwise.text.Message;
import gearwise.text.Spelling;
import gearwise.units.Quantity;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds what keeps a duty from giving one clear load. */
public final class DutyObjections {
    private final Duty duty;
    private final Settings settings;
    private final List<Objection> found = new ArrayList<>();

    private DutyObjections(Duty duty) {
        this.duty = duty;
        this.settings = duty.settings();
    }

    public static List<Objection> of(Design design, Purpose purpose) {
        DutyObjections objections = new DutyObjections(design.duty());
        objections.checkLoad(MotorKeys.sized(design.motor()));
        objections.checkMotor(design.motor());
        objections.checkElement();
        objections.checkMechanism();
        objections.checkSpeed(purpose);
        return objections.found;
    }

    private void checkLoad(boolean motorSized) {
        List<String> loads = new ArrayList<>();
        for (Key<?> key : List.of(Duty.OUTPUT_TORQUE, Duty.OUTPUT_POWER, Duty.MECHANISM)) {
            if (settings.has(key)) {
                loads.add(key.name());
            }
        }
        if (!duty.cycle().isEmpty()) {
            loads.add("cycle");
            if (duty.cycle().stream().noneMatch(segment -> segment.running() && segment.outputTorque() != 0)) {
                object("cycle", "duty.cycleIdle");
            }
        }
        if (loads.isEmpty() && !motorSized) {
            object(Duty.OUTPUT_TORQUE.name(), "duty.noLoad");
        } else if (loads.size() > 1) {
            object(loads.get(1), "duty.twoLoads", "keys", loads);
        }
    }

    private void checkElement() {
        if (settings.has(Duty.ELEMENT) && !settings.has(Duty.ELEMENT_DIAMETER)) {
            object(Duty.ELEMENT_DIAMETER.name(), "duty.needs", "key", Duty.ELEMENT_DIAMETER, "by", Duty.ELEMENT);
        } else if (settings.has(Duty.ELEMENT_DIAMETER) && !settings.has(Duty.ELEMENT)) {
            object(Duty.ELEMENT.name(), "duty.needs", "key", Duty.ELEMENT, "by", Duty.ELEMENT_DIAMETER);
        }
    }

    private void checkMotor(Settings motor) {
        if (motor.get(MotorKeys.POLES) % 2 != 0) {
            found.add(new Objection(Objection.MOTOR, MotorKeys.POLES.name(), Message.of("motor.oddPoles")));
        }
    }

    private void checkMechanism() {
        Mechanism mechanism = settings.find(Duty.MECHANISM);
        for (Key<?> key : Duty.MECHANISM_KEYS) {
            if (mechanism != null) {
                checkKey(mechanism, key);
            } else if (settings.has(key) && !(duty.cycle().isEmpty() && Duty.INERTIA_KEYS.contains(key))) {
                object(key.name(), "duty.noMechanism", "key", key, "mechanisms", Duty.MECHANISM.choices());
            }
        }
        if (mechanism == null || !found.isEmpty()) {
            return;
        }
        checkMove();
        if (mechanism.isScrew()) {
            checkScrew(mechanism);
        }
        if (found.isEmpty()
                && (mechanism == Mechanism.CONVEYOR || mechanism == Mechanism.LEAD_SCREW)
                && Mechanisms.unresisted(settings)) {
            object((mechanism.isScrew() ? Duty.GUIDE_FRICTION : Duty.FRICTION).name(), "duty.frictionless");
        }
    }

    private void checkKey(Mechanism mechanism, Key<?> key) {
        boolean required = mechanism.requiredKeys().contains(key);
        if (required && !settings.has(key) && !(key.equals(Duty.LINEAR_SPEED) && statesMove())) {
            object(key.name(), "duty.needs", "key", key, "by", Spelling.of(mechanism));
        } else if (!required && settings.has(key) && !mechanism.optionalKeys().contains(key)) {
            List<Key<?>> taken = Stream.concat(mechanism.requiredKeys().stream(), mechanism.optionalKeys().stream())
                    .toList();
            object(key.name(), "duty.notForMechanism", "key", key, "mechanism", Spelling.of(mechanism), "keys", taken);
        }
    }

    private boolean statesMove() {
        return settings.has(Duty.DISTANCE) || settings.has(Duty.MOVE_TIME);
    }

    private void checkMove() {
        Double acceleration = settings.find(Duty.ACCELERATION);
        Double ramp = settings.find(Duty.ACCELERATION_TIME);
        if (acceleration != null && ramp != null) {
            object(Duty.ACCELERATION.name(), "duty.twoRamps");
        }
        Double distance = settings.find(Duty.DISTANCE);
        checkFits(Duty.DISTANCE, Duty.TRAVEL);
        checkFits(Duty.DISTANCE, Duty.SCREW_LENGTH);
        checkFits(Duty.TRAVEL, Duty.SCREW_LENGTH);
        Double time = settings.find(Duty.MOVE_TIME);
        if (distance == null || time == null) {
            if (statesMove()) {
                Key<?> missing = distance == null ? Duty.DISTANCE : Duty.MOVE_TIME;
                object(
                        missing.name(),
                        "duty.needs",
                        "key",
                        missing,
                        "by",
                        distance == null ? Duty.MOVE_TIME : Duty.DISTANCE);
            }
        } else if (settings.has(Duty.LINEAR_SPEED) || settings.has(Duty.OUTPUT_SPEED)) {
            object(Duty.DISTANCE.name(), "duty.moveAndSpeed");
        } else if (ramp != null && 2 * ramp > time) {
            object(Duty.ACCELERATION_TIME.name(), "duty.rampTooLong", "most", new Quantity(time / 2, Unit.SECONDS));
        } else if (acceleration != null && acceleration < Rounding.settle(Moves.leastAcceleration(distance, time))) {
            object(
                    Duty.ACCELERATION.name(),
                    "duty.tooGentle",
                    "least",
                    new Quantity(Rounding.up(Moves.leastAcceleration(distance, time)), Unit.M_PER_S2));
        }
    }

    private void checkFits(Key<Double> way, Key<Double> room) {
        if (settings.has(way) && settings.has(room) && settings.get(way) > settings.get(room)) {
            object(
                    way.name(),
                    "duty.tooFar",
                    "key",
                    way,
                    "room",
                    room,
                    "most",
                    new Quantity(settings.get(room), Unit.MM));
        }
    }

    private void checkScrew(Mechanism mechanism) {
        if (!settings.has(Duty.MASS) && !settings.has(Duty.FORCE)) {
            object(Duty.FORCE.name(), "duty.screwLoad");
        }
        if (settings.has(Duty.MASS)
                && settings.get(mechanism.withDefault(Duty.INCLINE)) < 90
                && !settings.has(Duty.GUIDE_FRICTION)) {
            object(Duty.GUIDE_FRICTION.name(), "duty.needs", "key", Duty.GUIDE_FRICTION, "by", Duty.INCLINE);
        }
        if (mechanism == Mechanism.LEAD_SCREW) {
            checkThread();
        }
    }

    private void checkThread() {
        if (settings.has(Duty.COLLAR_FRICTION) && !settings.has(Duty.COLLAR_DIAMETER)) {
            object(Duty.COLLAR_DIAMETER.name(), "duty.needs", "key", Duty.COLLAR_DIAMETER, "by", Duty.COLLAR_FRICTION);
        }
        double pitch = settings.get(Duty.PITCH);
        double friction = Mechanics.threadFriction(settings.get(Duty.FRICTION), settings.get(Duty.THREAD_ANGLE));
        double circumference = Math.PI * Screws.meanDiameter(settings.get(Duty.DIAMETER), pitch);
        if (circumference <= friction * pitch * settings.get(Duty.THREAD_STARTS)) {
            object(Duty.PITCH.name(), "duty.screwJams");
        }
    }

    private void checkSpeed(Purpose purpose) {
        if (settings.has(Duty.OUTPUT_SPEED) && settings.has(Duty.LINEAR_SPEED)) {
            object(Duty.OUTPUT_SPEED.name(), "duty.twoSpeeds");
        }
        boolean stated = settings.has(Duty.OUTPUT_SPEED)
                || settings.has(Duty.LINEAR_SPEED)
                || statesMove()
                || !duty.cycle().isEmpty();
        Mechanism mechanism = settings.find(Duty.MECHANISM);
        if (purpose == Purpose.SELECT && !stated && (mechanism == null || !mechanism.isAxis())) {
            boolean linear = mechanism != null && mechanism.optionalKeys().contains(Duty.LINEAR_SPEED);
            Key<?> key = linear ? Duty.LINEAR_SPEED : Duty.OUTPUT_SPEED;
            object(key.name(), "duty.needs", "key", key, "by", "select");
        }
    }

    private void object(String key, String message, Object... terms) {
        found.add(new Objection(Objection.DUTY, key, Message.of(message, terms)));
    }
}
