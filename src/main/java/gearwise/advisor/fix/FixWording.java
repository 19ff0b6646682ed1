package gearwise.advisor.fix;

import gearwise.advisor.result.Review;
import gearwise.advisor.result.StageResult;
import gearwise.advisor.review.Families;
import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.MotorKeys;
import gearwise.design.Settings;
import gearwise.text.Message;
import gearwise.text.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Says in words what a fix changes: every key, in the drive, the duty and the motor, and every waiver. */
final class FixWording {
    private FixWording() {}

    static Message between(Review before, Review after, Families families) {
        List<Message> changes = new ArrayList<>();
        for (StageResult stage : after.stages()) {
            for (Message change : ofStage(before, after, stage, families)) {
                changes.add(
                        after.stages().size() == 1
                                ? change
                                : Message.of("fix.stage", "stage", stage.number(), "change", change));
            }
        }
        changes.addAll(settings(
                Duty.KEYS,
                "",
                before.design().duty().settings(),
                after.design().duty().settings()));
        changes.addAll(settings(
                MotorKeys.ALL,
                MotorKeys.SCOPE,
                before.design().motor(),
                after.design().motor()));
        before.design().waivers().stream()
                .filter(waiver -> !after.design().waivers().contains(waiver))
                .forEach(waiver -> changes.add(Message.of("fix.waiver", "rule", waiver.rule())));
        Phrase joined = texts -> changes.stream().map(texts::of).collect(Collectors.joining("; "));
        return Message.of("fix.all", "changes", joined);
    }

    private static List<Message> ofStage(Review before, Review after, StageResult stage, Families families) {
        int index = stage.number() - 1;
        StageResult earlier = before.stages().get(index);
        Settings settings = after.design().drive().get(index).settings();
        Settings earlierSettings = before.design().drive().get(index).settings();
        List<Key<?>> keys = families.get(stage.family()).keys();
        boolean otherFamily = !stage.family().equals(earlier.family());
        boolean resized = keys.stream()
                .anyMatch(key -> key.role() == Key.Role.SIZE
                        && !Objects.equals(settings.stored(key), earlierSettings.stored(key)));
        List<Message> changes = new ArrayList<>();
        if (otherFamily || resized || !stage.part().equals(earlier.part())) {
            changes.add(Message.of(
                    otherFamily ? "fix.family" : "fix.part",
                    "part",
                    (Phrase) stage::describe,
                    "earlier",
                    stage.part().equals(earlier.part()) ? (Phrase) earlier::describe : earlier.part(),
                    "family",
                    Message.of(stage.family() + ".name")));
        }
        // The part's description gives its new size, and that of a motor which the design's motor sets.
        List<Key<?>> untold = keys.stream()
                .filter(key -> key.role() != Key.Role.SIZE || !settings.has(key))
                .toList();
        changes.addAll(settings(untold, stage.family(), otherFamily ? Settings.NONE : earlierSettings, settings));
        List<Phrase> dropped = !otherFamily
                ? List.of()
                : families.get(earlier.family()).keys().stream()
                        .filter(earlierSettings::has)
                        .map(key -> label(key, earlier.family()))
                        .toList();
        if (!dropped.isEmpty()) {
            changes.add(Message.of("fix.dropped", "keys", dropped));
        }
        return changes;
    }

    private static List<Message> settings(List<Key<?>> keys, String scope, Settings before, Settings after) {
        List<Message> changes = new ArrayList<>();
        for (Key<?> key : keys) {
            Object now = after.stored(key);
            boolean ramp = key.equals(Duty.ACCELERATION_TIME) && after.has(key) != before.has(key);
            if (ramp || !Objects.equals(before.stored(key), now)) {
                Phrase value = texts -> now == null ? texts.of("fix.unstated") : key.show(now, scope, texts);
                changes.add(Message.of(wording(key), "key", label(key, scope), "value", value));
            }
        }
        return changes;
    }

    private static String wording(Key<?> key) {
        return List.of(Duty.BRAKE, MotorKeys.STARTER, MotorKeys.POWER, MotorKeys.TORQUE_LIMIT)
                        .contains(key)
                ? "fix." + key.name()
                : "fix.setting";
    }

    private static Phrase label(Key<?> key, String scope) {
        return texts -> texts.scoped(scope, "key." + key.name());
    }
}
