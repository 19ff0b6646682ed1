package gearwise.web.form;

import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Entry;
import gearwise.design.Key;
import gearwise.design.Mechanism;
import gearwise.design.Problem;
import gearwise.design.Settings;
import gearwise.text.Message;
import gearwise.text.Spelling;
import gearwise.text.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One way to state the load: a torque, a cycle, a motor alone, a mechanism, or a common variant of a mechanism.
 *
 * @param id also the name of its picture
 * @param ownKeys what makes a variant, and so stands in plain view; the first tells it from its mechanism
 * @param preset what that first key starts with; else empty
 */
public record LoadKind(String id, @Nullable Mechanism mechanism, List<Key<?>> ownKeys, String preset) {
    /** The option that names a kind which the design's keys do not yet tell. */
    static final String OPTION = "load";

    static final String MECHANISM = Form.DUTY + Duty.MECHANISM.name();

    static final LoadKind TORQUE = new LoadKind("torque", null, List.of(), "");
    static final LoadKind CYCLE = new LoadKind("cycle", null, List.of(), "");
    static final LoadKind MOTOR = new LoadKind("motor", null, List.of(), "");

    private static final Message NEEDED = Message.of("web.needed");

    private static final List<LoadKind> VARIANTS = List.of(
            new LoadKind("inclined-axis", Mechanism.TRAVELLING_AXIS, List.of(Duty.INCLINE), ""),
            new LoadKind("timed-move", Mechanism.TRAVELLING_AXIS, List.of(Duty.DISTANCE, Duty.MOVE_TIME), ""),
            new LoadKind("rope-falls", Mechanism.HOIST, List.of(Duty.FALLS), "2"),
            new LoadKind("unbalance", Mechanism.TURNTABLE, List.of(Duty.UNBALANCE_RADIUS, Duty.INCLINE), ""),
            new LoadKind("level-screw", Mechanism.LEAD_SCREW, List.of(Duty.INCLINE, Duty.GUIDE_FRICTION), "0"));

    public static final List<LoadKind> ALL = Stream.concat(
                    Stream.of(TORQUE, CYCLE, MOTOR),
                    Arrays.stream(Mechanism.values()).flatMap(LoadKind::kindsOf))
            .toList();

    /** The keys decide the mechanism. The option only picks its variant, so that no field moves while it is typed in. */
    public static LoadKind of(Form form) {
        String named = form.options().getOrDefault(OPTION, "");
        List<LoadKind> kinds = ALL.stream()
                .filter(load ->
                        load.mechanism != null && Spelling.of(load.mechanism).equals(form.text(MECHANISM)))
                .toList();
        if (kinds.isEmpty()) {
            kinds = Rows.SEGMENTS.of(form.fields()).isEmpty() ? List.of(TORQUE, MOTOR) : List.of(CYCLE);
        }
        return kinds.stream().filter(load -> load.id.equals(named)).findFirst().orElse(kinds.get(0));
    }

    /** The option that opens a finished design as the kind that it is. */
    static Map<String, String> optionFor(Design design) {
        Settings duty = design.duty().settings();
        if (Stream.of(Duty.OUTPUT_TORQUE, Duty.OUTPUT_POWER, Duty.MECHANISM).noneMatch(duty::has)
                && design.duty().cycle().isEmpty()) {
            return Map.of(OPTION, MOTOR.id);
        }
        return VARIANTS.stream()
                .filter(variant -> variant.mechanism == duty.find(Duty.MECHANISM) && variant.describes(duty))
                .findFirst()
                .map(variant -> Map.of(OPTION, variant.id))
                .orElse(Map.of());
    }

    public String label(Texts texts) {
        String own = "web.load." + id;
        return Field.capitalised(texts.of(texts.has(own) ? own : "choice.mechanism." + id));
    }

    public String help(Texts texts) {
        return texts.of("web.load." + id + ".help");
    }

    public String picture() {
        return "/pictures/" + id + ".svg";
    }

    /** Where the bundles may word a key for this kind of load. */
    String scope() {
        return "web.load." + (mechanism == null ? id : Spelling.of(mechanism));
    }

    /** What holds while a key's field is empty, in its stored form. */
    @Nullable
    Object fallback(Key<?> key) {
        return Stream.of(Duty.INCLINE, Duty.MECHANISM_EFFICIENCY)
                .filter(key::equals)
                .<Key<?>>map(same -> mechanism == null ? same : mechanism.withDefault(same))
                .findFirst()
                .orElse(key)
                .fallback();
    }

    /** What the user has to say first. */
    List<Key<?>> mainKeys() {
        if (equals(TORQUE)) {
            return List.of(Duty.OUTPUT_TORQUE, Duty.OUTPUT_POWER, Duty.OUTPUT_SPEED);
        } else if (mechanism == null) {
            return equals(MOTOR) ? List.of(Duty.OUTPUT_SPEED) : List.of();
        }
        // Where the mass may be left out, a force stands in for it.
        List<Key<?>> keys = new ArrayList<>(
                mechanism.optionalKeys().contains(Duty.MASS) ? List.of(Duty.MASS, Duty.FORCE) : List.of());
        keys.addAll(mechanism.requiredKeys());
        keys.addAll(ownKeys);
        if (mechanism == Mechanism.BALL_SCREW) {
            keys.addAll(List.of(Duty.INCLINE, Duty.GUIDE_FRICTION));
        }
        keys.add(mechanism.travels() ? Duty.LINEAR_SPEED : Duty.OUTPUT_SPEED);
        keys.removeIf(this::replaces);
        return keys.stream().distinct().toList();
    }

    List<Key<?>> furtherKeys() {
        if (mechanism == null) {
            return equals(TORQUE) ? Duty.INERTIA_KEYS : List.of();
        }
        Key<?> own = mechanism.isAxis() ? Duty.TRAVEL : Duty.OUTPUT_SPEED;
        return Stream.of(List.<Key<?>>of(own), mechanism.requiredKeys(), mechanism.optionalKeys())
                .flatMap(List::stream)
                .filter(key -> !mainKeys().contains(key))
                .toList();
    }

    /** The form with this load, and without what only another load takes. */
    Form applyTo(Form form) {
        Map<String, String> fields = new LinkedHashMap<>(form.fields());
        LoadKind before = of(form);
        Stream.concat(
                        Stream.of(Duty.OUTPUT_TORQUE, Duty.OUTPUT_POWER, Duty.OUTPUT_SPEED, Duty.MECHANISM),
                        Duty.MECHANISM_KEYS.stream())
                .filter(key -> (!mainKeys().contains(key) && !furtherKeys().contains(key))
                        || (!equals(before) && before.ownKeys.contains(key))
                        || replaces(key))
                .forEach(key -> fields.remove(Form.DUTY + key.name()));
        if (mechanism != null) {
            fields.put(MECHANISM, Spelling.of(mechanism));
        }
        if (!preset.isEmpty()) {
            fields.putIfAbsent(Form.DUTY + ownKeys.get(0).name(), preset);
        }
        List<Map<String, String>> segments = Rows.SEGMENTS.of(fields);
        List<Map<String, String>> cycle = segments.isEmpty() ? List.of(Map.of(), Map.of(), Map.of()) : segments;
        return form.with(Rows.SEGMENTS.replaced(fields, equals(CYCLE) ? cycle : List.of()))
                .withOption(OPTION, equals(MOTOR) || !ownKeys.isEmpty() ? id : "");
    }

    /** The reader knows only the mechanism: without its own keys, an inclined axis would be judged as a level one. */
    Entry completed(Entry entry, Form form) {
        Predicate<Key<?>> blank = key -> form.text(Form.DUTY + key.name()).isEmpty();
        boolean timed = replaces(Duty.LINEAR_SPEED);
        List<Problem> missing = ownKeys.stream()
                .limit(timed ? ownKeys.size() : 1)
                .filter(key -> blank.test(key) && (!timed || blank.test(Duty.LINEAR_SPEED)))
                .map(key -> new Problem(Message.of("web.load." + id), key.name(), Form.DUTY + key.name(), NEEDED))
                .toList();
        if (missing.isEmpty()) {
            return entry;
        }
        Set<String> answered = new HashSet<>(timed ? Set.of(Form.DUTY + Duty.LINEAR_SPEED.name()) : Set.of());
        missing.forEach(problem -> answered.add(problem.path()));
        Stream<Problem> others = entry instanceof Entry.Unreadable unreadable
                ? unreadable.problems().stream().filter(problem -> !answered.contains(problem.path()))
                : Stream.empty();
        return new Entry.Unreadable(
                form.text(Form.NAME), Stream.concat(others, missing.stream()).toList(), Entry.Extent.DESIGN);
    }

    /** A distance in a time stands for the speed. */
    private boolean replaces(Key<?> key) {
        return key.equals(Duty.LINEAR_SPEED) && ownKeys.contains(Duty.DISTANCE);
    }

    private boolean describes(Settings duty) {
        Key<?> key = ownKeys.get(0);
        return duty.has(key) && !Objects.equals(duty.stored(key), fallback(key));
    }

    private static Stream<LoadKind> kindsOf(Mechanism mechanism) {
        return Stream.concat(
                Stream.of(new LoadKind(Spelling.of(mechanism), mechanism, List.of(), "")),
                VARIANTS.stream().filter(variant -> variant.mechanism == mechanism));
    }
}
