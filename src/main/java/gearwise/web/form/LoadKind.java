package gearwise.web.form;

import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.Mechanism;
import gearwise.text.Spelling;
import gearwise.text.Texts;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One way to state the load: a torque, a cycle, or a mechanism.
 *
 * @param id also the name of its picture
 */
public record LoadKind(String id, @Nullable Mechanism mechanism) {
    static final LoadKind TORQUE = new LoadKind("torque", null);
    static final LoadKind CYCLE = new LoadKind("cycle", null);

    public static final List<LoadKind> ALL = Stream.concat(
                    Stream.of(TORQUE, CYCLE),
                    Arrays.stream(Mechanism.values()).map(mechanism -> new LoadKind(Spelling.of(mechanism), mechanism)))
            .toList();

    static final String MECHANISM = Form.DUTY + Duty.MECHANISM.name();

    public static LoadKind of(Form form) {
        return ALL.stream()
                .filter(load -> load.mechanism != null && load.id.equals(form.text(MECHANISM)))
                .findFirst()
                .orElse(Rows.SEGMENTS.of(form.fields()).isEmpty() ? TORQUE : CYCLE);
    }

    public String label(Texts texts) {
        return Field.capitalised(texts.of(mechanism == null ? "web.load." + id : "choice.mechanism." + id));
    }

    public String help(Texts texts) {
        return texts.of("web.load." + id + ".help");
    }

    public String picture() {
        return "/pictures/" + id + ".svg";
    }

    /** What the user has to say first. */
    List<Key<?>> mainKeys() {
        if (mechanism == null) {
            return equals(TORQUE) ? List.of(Duty.OUTPUT_TORQUE, Duty.OUTPUT_POWER, Duty.OUTPUT_SPEED) : List.of();
        }
        Key<?> speed = mechanism.isAxis() || mechanism.optionalKeys().contains(Duty.LINEAR_SPEED)
                ? Duty.LINEAR_SPEED
                : Duty.OUTPUT_SPEED;
        // Where the mass may be left out, a force stands in for it.
        Stream<Key<?>> mass =
                mechanism.optionalKeys().contains(Duty.MASS) ? Stream.of(Duty.MASS, Duty.FORCE) : Stream.empty();
        return Stream.concat(Stream.concat(mass, mechanism.requiredKeys().stream()), Stream.of(speed))
                .distinct()
                .toList();
    }

    List<Key<?>> furtherKeys() {
        if (mechanism == null) {
            return List.of();
        }
        Key<?> own = mechanism.isAxis() ? Duty.TRAVEL : Duty.OUTPUT_SPEED;
        return Stream.concat(Stream.of(own), mechanism.optionalKeys().stream())
                .filter(key -> !mainKeys().contains(key))
                .toList();
    }

    /** The form with this load, and without what only another load takes. */
    Form applyTo(Form form) {
        Map<String, String> fields = new LinkedHashMap<>(form.fields());
        Stream.concat(
                        Stream.of(Duty.OUTPUT_TORQUE, Duty.OUTPUT_POWER, Duty.OUTPUT_SPEED, Duty.MECHANISM),
                        Duty.MECHANISM_KEYS.stream())
                .filter(key -> !mainKeys().contains(key) && !furtherKeys().contains(key))
                .forEach(key -> fields.remove(Form.DUTY + key.name()));
        if (mechanism != null) {
            fields.put(MECHANISM, id);
        }
        List<Map<String, String>> segments = Rows.SEGMENTS.of(fields);
        List<Map<String, String>> cycle = segments.isEmpty() ? List.of(Map.of(), Map.of(), Map.of()) : segments;
        return form.with(Rows.SEGMENTS.replaced(fields, equals(CYCLE) ? cycle : List.of()));
    }
}
