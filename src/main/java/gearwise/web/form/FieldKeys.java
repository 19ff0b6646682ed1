package gearwise.web.form;

import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.MotorKeys;
import gearwise.design.Segment;
import gearwise.design.Stage;
import gearwise.design.read.InputLimits;
import gearwise.units.Unit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the key behind a field. A stage's keys depend on what its part and family fields say. */
final class FieldKeys {
    private final Form form;
    private final Map<Integer, List<String>> familiesByStage = new HashMap<>();

    /** @param scope the family that words the key; empty for a key of the duty */
    record Scoped(Key<?> key, String scope) {}

    FieldKeys(Form form) {
        this.form = form;
    }

    static Optional<Key<?>> named(String name, List<Key<?>> keys) {
        return keys.stream().filter(key -> key.name().equals(name)).findFirst();
    }

    /** The stage that the part field stands for, where it names a known part. */
    Optional<Stage> part(int stage) {
        String typed = form.text(Rows.STAGES.path(stage) + "." + Form.PART);
        return typed.isBlank() || typed.length() > InputLimits.FIELD
                ? Optional.empty()
                : form.vocabulary().part(typed.strip());
    }

    /** The families that a stage is narrowed to; empty where it is open to all. */
    List<String> families(int stage) {
        return familiesByStage.computeIfAbsent(
                stage,
                number -> part(number)
                        .map(Stage::families)
                        .orElseGet(() -> Arrays.stream(form.text(Rows.STAGES.path(number) + "." + Form.FAMILY)
                                        .split(",", -1))
                                .map(String::strip)
                                .filter(form.vocabulary().families()::contains)
                                .toList()));
    }

    Optional<Scoped> of(String path) {
        int stage = Rows.STAGES.numberOf(path);
        if (stage > 0) {
            String name = path.substring(Rows.STAGES.path(stage).length() + 1);
            if (name.startsWith(Form.FACTORS)) {
                return Optional.of(new Scoped(Key.quantity(name.substring(Form.FACTORS.length()), Unit.NONE), ""));
            }
            return Stream.concat(families(stage).stream(), form.vocabulary().families().stream())
                    .flatMap(family ->
                            named(name, form.vocabulary().keys(family)).map(key -> new Scoped(key, family)).stream())
                    .findFirst();
        }
        String name = path.substring(path.lastIndexOf('.') + 1);
        if (path.equals(Form.MOTOR + name)) {
            return named(name, MotorKeys.ALL).map(key -> new Scoped(key, MotorKeys.SCOPE));
        }
        List<Key<?>> keys =
                Rows.SEGMENTS.numberOf(path) > 0 ? Segment.KEYS : path.equals(Form.DUTY + name) ? Duty.KEYS : List.of();
        return named(name, keys).map(key -> new Scoped(key, ""));
    }

    /** Empty for a field that takes no number. */
    Optional<Key<?>> figureOf(String path) {
        return of(path).<Key<?>>map(Scoped::key).filter(FieldKeys::isNumber);
    }

    static boolean isNumber(Key<?> key) {
        return key.kind() == Key.Kind.QUANTITY || key.kind() == Key.Kind.COUNT;
    }
}
