package gearwise.drivetrain;

import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.Mechanism;
import gearwise.design.Objection;
import gearwise.design.Purpose;
import gearwise.design.Settings;
import gearwise.formulas.Mechanics;
import gearwise.text.Message;
import gearwise.text.Spelling;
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

    public static List<Objection> of(Duty duty, Purpose purpose) {
        DutyObjections objections = new DutyObjections(duty);
        objections.checkLoad();
        objections.checkElement();
        objections.checkMechanism();
        objections.checkSpeed(purpose);
        return objections.found;
    }

    private void checkLoad() {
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
        if (loads.isEmpty()) {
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

    private void checkMechanism() {
        Mechanism mechanism = settings.find(Duty.MECHANISM);
        for (Key<?> key : Duty.MECHANISM_KEYS) {
            boolean required = mechanism != null && mechanism.requiredKeys().contains(key);
            if (mechanism == null) {
                if (settings.has(key)) {
                    object(key.name(), "duty.noMechanism", "key", key, "mechanisms", Duty.MECHANISM.choices());
                }
            } else if (required && !settings.has(key)) {
                object(key.name(), "duty.needs", "key", key, "by", Spelling.of(mechanism));
            } else if (!required
                    && settings.has(key)
                    && !mechanism.optionalKeys().contains(key)) {
                List<Key<?>> taken = Stream.concat(mechanism.requiredKeys().stream(), mechanism.optionalKeys().stream())
                        .toList();
                object(
                        key.name(),
                        "duty.notForMechanism",
                        "key",
                        key,
                        "mechanism",
                        Spelling.of(mechanism),
                        "keys",
                        taken);
            }
        }
        if (mechanism == Mechanism.LEAD_SCREW && found.isEmpty()) {
            checkScrew();
        }
        if (mechanism == Mechanism.CONVEYOR && Mechanisms.unresisted(settings)) {
            object(Duty.FRICTION.name(), "duty.frictionless");
        }
    }

    private void checkScrew() {
        if (!settings.has(Duty.MASS) && !settings.has(Duty.FORCE)) {
            object(Duty.FORCE.name(), "duty.screwLoad");
        }
        if (settings.has(Duty.COLLAR_FRICTION) && !settings.has(Duty.COLLAR_DIAMETER)) {
            object(Duty.COLLAR_DIAMETER.name(), "duty.needs", "key", Duty.COLLAR_DIAMETER, "by", Duty.COLLAR_FRICTION);
        }
        double pitch = settings.get(Duty.PITCH);
        double friction = Mechanics.threadFriction(settings.get(Duty.FRICTION), settings.get(Duty.THREAD_ANGLE));
        double circumference = Math.PI * (settings.get(Duty.DIAMETER) - pitch / 2);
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
