package gearwise.advisor;

import gearwise.advisor.result.Review;
import gearwise.advisor.result.StageResult;
import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.Settings;
import gearwise.text.Message;
import gearwise.text.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Says in words what a fix changes. */
final class Changes {
    private Changes() {}

    static Message between(Review before, Review after, Families families) {
        List<Message> changes = new ArrayList<>();
        for (StageResult stage : after.stages()) {
            int index = stage.number() - 1;
            StageResult earlier = before.stages().get(index);
            Settings settings = after.design().drive().get(index).settings();
            Settings earlierSettings = before.design().drive().get(index).settings();
            List<Message> own = new ArrayList<>();
            boolean otherFamily = !stage.family().equals(earlier.family());
            List<Key<?>> keys = families.get(stage.family()).keys();
            boolean resized = keys.stream()
                    .anyMatch(key -> key.role() == Key.Role.SIZE
                            && !Objects.equals(settings.stored(key), earlierSettings.stored(key)));
            if (otherFamily || resized || !stage.part().equals(earlier.part())) {
                Phrase part = stage::describe;
                own.add(Message.of(
                        otherFamily ? "fix.family" : "fix.part",
                        "part",
                        part,
                        "earlier",
                        stage.part().equals(earlier.part()) ? (Phrase) earlier::describe : earlier.part(),
                        "family",
                        Message.of(stage.family() + ".name")));
            } else {
                own.addAll(settings(keys, stage.family(), earlierSettings, settings));
            }
            for (Message change : own) {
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
        Phrase joined = texts -> changes.stream().map(texts::of).collect(Collectors.joining("; "));
        return Message.of("fix.all", "changes", joined);
    }

    private static List<Message> settings(List<Key<?>> keys, String scope, Settings before, Settings after) {
        List<Message> changes = new ArrayList<>();
        for (Key<?> key : keys) {
            Object earlier = before.stored(key);
            Object now = after.stored(key);
            if (!Objects.equals(earlier, now)) {
                Phrase label = texts -> texts.scoped(scope, "key." + key.name());
                Phrase value = texts -> now == null ? texts.of("fix.unstated") : key.show(now, scope, texts);
                changes.add(
                        key.equals(Duty.BRAKE)
                                ? Message.of("fix.brake")
                                : Message.of("fix.setting", "key", label, "value", value));
            }
        }
        return changes;
    }
}
