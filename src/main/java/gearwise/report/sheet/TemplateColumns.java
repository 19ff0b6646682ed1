package gearwise.report.sheet;

import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.MotorKeys;
import gearwise.design.Prefer;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.design.Vocabulary;
import gearwise.text.Language;
import gearwise.text.Spelling;
import gearwise.text.Texts;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The columns of a sheet of designs: the name and the part, the keys that the examples state, then all the others. */
public final class TemplateColumns {
    private final Vocabulary vocabulary;
    private final Texts texts;
    private final List<String> families;

    /**
     * One column of the sheet to fill in.
     *
     * @param choices what a drop-down offers; empty for a column that takes anything
     * @param cell an example's value: a text, a Double or null
     */
    public record Column(String head, String help, List<String> choices, Cell cell) {}

    @FunctionalInterface
    public interface Cell {
        @Nullable
        Object of(Design design);
    }

    private TemplateColumns(Vocabulary vocabulary, Texts texts, List<String> families) {
        this.vocabulary = vocabulary;
        this.texts = texts;
        this.families = families;
    }

    /** The columns for the examples' families; for every family where the examples name none. */
    public static List<Column> of(Vocabulary vocabulary, List<Design> examples, Texts texts) {
        List<String> named = examples.stream()
                .flatMap(design -> stage(design).families().stream())
                .distinct()
                .toList();
        return new TemplateColumns(vocabulary, texts, named.isEmpty() ? vocabulary.families() : named).all(examples);
    }

    private List<Column> all(List<Design> examples) {
        List<Column> keyed = new ArrayList<>();
        keyed.add(plain("family", families, TemplateColumns::family));
        Duty.GENERAL_KEYS.forEach(key -> keyed.add(dutyColumn(key)));
        families.stream()
                .flatMap(family -> vocabulary.keys(family).stream())
                .map(Key::name)
                .distinct()
                .forEach(name -> keyed.add(driveColumn(name)));
        for (Key<?> key : MotorKeys.ALL) {
            if (families.stream().noneMatch(family -> hasKey(family, motorHead(key)))) {
                keyed.add(motorColumn(key));
            }
        }
        Duty.MECHANISM_KEYS.forEach(key -> keyed.add(dutyColumn(key)));
        examples.stream()
                .flatMap(design -> stage(design).factors().keySet().stream())
                .distinct()
                .forEach(factor -> keyed.add(new Column(
                        "factors." + factor,
                        texts.of("key.factors.help"),
                        List.of(),
                        design -> stage(design).factors().get(factor))));
        keyed.add(plain(
                "prefer",
                Spelling.all(Prefer.class),
                design -> design.prefer() == Prefer.SIZE ? null : Spelling.of(design.prefer())));
        keyed.add(plain("waivers", List.of(), TemplateColumns::waivers));
        keyed.sort(Comparator.comparing(
                column -> examples.stream().allMatch(design -> column.cell().of(design) == null)));
        keyed.add(0, plain("name", List.of(), Design::name));
        keyed.add(1, plain("part", parts(), design -> stage(design).part()));
        return keyed;
    }

    private List<String> parts() {
        return vocabulary.partNames().stream()
                .filter(part -> vocabulary
                        .part(part)
                        .filter(stage -> families.contains(stage.family()))
                        .isPresent())
                .toList();
    }

    private Column plain(String name, List<String> choices, Cell cell) {
        return new Column(head(name, "", Unit.NONE), texts.of("key." + name + ".help"), choices, cell);
    }

    private Column dutyColumn(Key<?> key) {
        return new Column(
                head(key.name(), "", key.unit()),
                help(key, ""),
                choices(key, ""),
                design -> shown(key, "", design.duty().settings()));
    }

    private boolean hasKey(String family, String name) {
        return vocabulary.keys(family).stream().anyMatch(key -> key.name().equals(name));
    }

    private Column motorColumn(Key<?> key) {
        String scope = MotorKeys.SCOPE;
        return new Column(
                head(texts.language() == Language.EN ? motorHead(key) : key.name(), scope, key.unit()),
                help(key, scope),
                choices(key, scope),
                design -> shown(key, scope, design.motor()));
    }

    /** A sheet has no sections, so a name that the load has too says whose it is. */
    private static String motorHead(Key<?> key) {
        String name = key.name();
        return List.<Key<?>>of(MotorKeys.POWER, MotorKeys.TORQUE, MotorKeys.INERTIA, MotorKeys.FREQUENCY)
                        .contains(key)
                ? MotorKeys.SCOPE + Character.toUpperCase(name.charAt(0)) + name.substring(1)
                : name;
    }

    /** Families may share a key's name, each with its own choices. */
    private Column driveColumn(String name) {
        Map<String, Key<?>> byFamily = new LinkedHashMap<>();
        for (String family : families) {
            vocabulary.keys(family).stream()
                    .filter(key -> key.name().equals(name))
                    .forEach(key -> byFamily.put(family, key));
        }
        Map.Entry<String, Key<?>> first = byFamily.entrySet().iterator().next();
        String help = byFamily.entrySet().stream()
                .map(own -> (families.size() == 1 ? "" : texts.of(own.getKey() + ".name") + ": ")
                        + help(own.getValue(), own.getKey()))
                .collect(Collectors.joining(" "));
        List<String> choices = byFamily.entrySet().stream()
                .flatMap(own -> choices(own.getValue(), own.getKey()).stream())
                .distinct()
                .toList();
        // A gearmotor's column holds the motor's figure in the other rows.
        Optional<Column> motor = MotorKeys.ALL.stream()
                .filter(key -> motorHead(key).equals(name))
                .map(this::motorColumn)
                .findFirst();
        String head = head(name, first.getKey(), first.getValue().unit());
        return new Column(head, motor.map(column -> column.help() + " ").orElse("") + help, choices, design -> {
            Stage stage = stage(design);
            Key<?> key = stage.families().isEmpty() ? null : byFamily.get(stage.family());
            Object own = key == null ? null : shown(key, stage.family(), stage.settings());
            return own != null
                    ? own
                    : motor.map(column -> column.cell().of(design)).orElse(null);
        });
    }

    /** In English a head is the key as design files and error messages spell it. */
    private String head(String name, String scope, Unit unit) {
        String words = texts.language() == Language.EN ? name : texts.scoped(scope, "key." + name);
        return unit == Unit.NONE ? words : words + " [" + texts.symbol(unit) + "]";
    }

    private String help(Key<?> key, String scope) {
        Object fallback = key.fallback();
        String help = texts.scoped(scope, "key." + key.name() + ".help");
        return fallback == null
                ? help
                : help + " " + texts.of("report.sheet.default", "value", key.show(fallback, scope, texts));
    }

    private List<String> choices(Key<?> key, String scope) {
        List<?> stored = key.kind() == Key.Kind.FLAG ? List.of(true, false) : key.choices();
        return stored.stream().map(choice -> word(key, scope, choice)).toList();
    }

    private @Nullable Object shown(Key<?> key, String scope, Settings settings) {
        Object stored = settings.stated().get(key.name());
        if (stored instanceof Double number) {
            return key.unit().in(texts.units(), number);
        }
        return stored == null ? null : word(key, scope, stored);
    }

    private String word(Key<?> key, String scope, Object stored) {
        return texts.language() == Language.EN && stored instanceof String spelt
                ? spelt
                : key.show(stored, scope, texts);
    }

    private static Stage stage(Design design) {
        return design.drive().isEmpty() ? Stage.OPEN : design.drive().get(0);
    }

    private static @Nullable String family(Design design) {
        Stage stage = stage(design);
        return stage.part() != null || stage.families().isEmpty() ? null : String.join(", ", stage.families());
    }

    private static @Nullable String waivers(Design design) {
        return design.waivers().isEmpty()
                ? null
                : design.waivers().stream()
                        .map(waiver -> waiver.rule() + ": " + waiver.reason())
                        .collect(Collectors.joining("; "));
    }
}
