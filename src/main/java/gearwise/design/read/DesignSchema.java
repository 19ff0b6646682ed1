package gearwise.design.read;

import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.MotorKeys;
import gearwise.design.Segment;
import gearwise.design.Vocabulary;
import gearwise.design.read.binding.Lexicon;
import gearwise.text.Texts;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The JSON Schema of a design file, for editors and other programs. It describes the usual spellings; the reader also
 * takes others, and checks what a schema cannot, such as units and the keys of a part's family.
 */
public final class DesignSchema {
    private static final String QUANTITY = "^\\s*(i\\s*=|DP|[-+−±]|\\+/-)?\\s*[.,]?[\\d¼-¾⅐-⅞]";

    private static final Map<String, Object> NOT_NULL = Map.of("not", Map.of("type", "null"));

    private final Lexicon lexicon;
    private final Texts texts;

    private DesignSchema(Vocabulary vocabulary, Texts texts) {
        this.lexicon = new Lexicon(vocabulary);
        this.texts = texts;
    }

    /** The schema as maps, lists and plain values, with descriptions in the language of the texts. */
    public static Map<String, Object> of(Vocabulary vocabulary, Texts texts) {
        DesignSchema schema = new DesignSchema(vocabulary, texts);
        return tree(
                "$schema", "https://json-schema.org/draft/2020-12/schema",
                "title", texts.of("read.schema.title"),
                "description", texts.of("read.schema.description"),
                "anyOf", oneOrMore(reference("design"), InputLimits.FILE.designs()),
                "$defs",
                        tree(
                                "design",
                                schema.design(),
                                "duty",
                                orNull(schema.duty()),
                                "motor",
                                orNull(object(schema.properties(MotorKeys.SCOPE, MotorKeys.ALL))),
                                "segment",
                                schema.segment(),
                                "stage",
                                orNull(schema.stage()),
                                "waiver",
                                schema.waiver()));
    }

    private Map<String, Object> design() {
        Map<String, Object> text = tree("type", List.of("string", "number"));
        Map<String, Object> design = object(tree(
                Lexicon.SCHEMA,
                tree("type", "string"),
                Lexicon.NAME,
                described(Lexicon.NAME, text),
                Lexicon.DUTY,
                reference("duty"),
                Lexicon.MOTOR,
                tree("description", texts.of("read.schema.motor"), "$ref", "#/$defs/motor"),
                Lexicon.DRIVE,
                tree(
                        "description",
                        texts.of("read.schema.drive"),
                        "anyOf",
                        oneOrMore(reference("stage"), InputLimits.STAGES)),
                Lexicon.PREFER.name(),
                described(Lexicon.PREFER.name(), value(Lexicon.PREFER)),
                Lexicon.WAIVERS,
                described(Lexicon.WAIVERS, tree("type", "array", "items", reference("waiver"))),
                Lexicon.EXTRAS,
                tree(
                        "description",
                        texts.of("read.schema.extras"),
                        "type",
                        "object",
                        "additionalProperties",
                        tree("type", List.of("string", "number", "boolean", "null")))));
        design.put("allOf", List.of(oneLoad()));
        return design;
    }

    private Map<String, Object> oneLoad() {
        List<Map<String, Object>> loads = List.of(
                stated(Duty.OUTPUT_TORQUE.name(), NOT_NULL),
                stated(Duty.OUTPUT_POWER.name(), NOT_NULL),
                stated(Duty.MECHANISM.name(), NOT_NULL),
                stated(Lexicon.CYCLE, tree("type", "array", "minItems", 1)));
        List<Map<String, Object>> sizes =
                List.of(stated(MotorKeys.POWER.name(), NOT_NULL), stated(MotorKeys.TORQUE.name(), NOT_NULL));
        Map<String, Object> motorAlone = stated(Lexicon.MOTOR, tree("anyOf", sizes));
        motorAlone.put("not", stated(Lexicon.DUTY, tree("anyOf", loads)));
        return tree(
                "description",
                texts.of("read.schema.load"),
                "anyOf",
                List.of(stated(Lexicon.DUTY, tree("oneOf", loads)), motorAlone));
    }

    private static Map<String, Object> stated(String key, Map<String, Object> value) {
        return tree("type", "object", "required", List.of(key), "properties", tree(key, value));
    }

    private Map<String, Object> duty() {
        Map<String, Object> properties = properties("", Duty.KEYS);
        properties.put(Lexicon.CYCLE, described(Lexicon.CYCLE, list(reference("segment"), InputLimits.SEGMENTS)));
        return object(properties);
    }

    private Map<String, Object> segment() {
        return object(properties("", Segment.KEYS), Segment.SPEED.name(), Segment.TIME.name());
    }

    private Map<String, Object> stage() {
        Map<String, Object> factors = new LinkedHashMap<>();
        lexicon.factors(lexicon.families()).forEach(name -> factors.put(name, value(Key.quantity(name, Unit.NONE))));
        Map<String, Object> family = tree("enum", List.copyOf(lexicon.families()));
        Map<String, Object> properties = tree(
                Lexicon.PART, described(Lexicon.PART, tree("type", List.of("string", "integer"))),
                Lexicon.FAMILY,
                        described(
                                Lexicon.FAMILY,
                                tree(
                                        "anyOf",
                                        oneOrMore(family, lexicon.families().size()))),
                Lexicon.FACTORS, described(Lexicon.FACTORS, object(factors)));
        for (String name : lexicon.names(Lexicon.Section.DRIVE)) {
            properties.computeIfAbsent(name, this::driveKey);
        }
        return object(properties);
    }

    /** Families may share a key's name and differ in its choices or its default. */
    private Map<String, Object> driveKey(String name) {
        Map<String, List<String>> familiesByHelp = new LinkedHashMap<>();
        Set<Map<String, Object>> variants = new LinkedHashSet<>();
        for (String family : lexicon.families()) {
            Key<?> key = lexicon.keys(family).get(name);
            if (key != null) {
                familiesByHelp
                        .computeIfAbsent(help(family, key), help -> new ArrayList<>())
                        .add(family);
                variants.add(value(key));
            }
        }
        Map<String, Object> schema = tree(
                "description",
                familiesByHelp.entrySet().stream()
                        .map(entry -> String.join(", ", entry.getValue()) + ": " + entry.getKey())
                        .collect(Collectors.joining("\n")));
        schema.putAll(variants.size() == 1 ? variants.iterator().next() : tree("anyOf", List.copyOf(variants)));
        return schema;
    }

    private Map<String, Object> waiver() {
        return object(
                tree(
                        Lexicon.RULE,
                                tree(
                                        "description",
                                        texts.of("read.schema.rule"),
                                        "enum",
                                        lexicon.vocabulary().ruleIds()),
                        Lexicon.REASON,
                                tree("description", texts.of("read.schema.reason"), "type", "string", "minLength", 1)),
                Lexicon.RULE,
                Lexicon.REASON);
    }

    private Map<String, Object> properties(String scope, List<Key<?>> keys) {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (Key<?> key : keys) {
            Map<String, Object> schema = tree("description", help(scope, key));
            schema.putAll(value(key));
            properties.put(key.name(), schema);
        }
        return properties;
    }

    private static Map<String, Object> value(Key<?> key) {
        Map<String, Object> schema = switch (key.kind()) {
            case QUANTITY, COUNT ->
                tree(
                        "type", List.of(key.kind() == Key.Kind.COUNT ? "integer" : "number", "string"),
                        "minimum", plain(key.range().least()),
                        "maximum", plain(key.range().most()),
                        "pattern", QUANTITY);
            case FLAG -> tree("enum", List.of(true, false, "yes", "no"));
            case CHOICE -> tree("enum", key.choices());
            case TEXT -> tree("type", List.of("string", "number"));
        };
        Object fallback = key.fallback();
        if (fallback != null) {
            schema.put("default", fallback instanceof Double number ? plain(number) : fallback);
        }
        return schema;
    }

    private String help(String family, Key<?> key) {
        String help = help(family, key.name());
        return key.unit() == Unit.NONE
                ? help
                : texts.of("read.schema.unit", "help", help, "unit", key.unit().symbol());
    }

    private String help(String family, String name) {
        return Stream.of(
                        family + ".key." + name + ".help",
                        "key." + name + ".help",
                        family + ".key." + name,
                        "key." + name)
                .filter(texts::has)
                .findFirst()
                .map(key -> texts.of(key))
                .orElse(name);
    }

    private Map<String, Object> described(String name, Map<String, Object> schema) {
        Map<String, Object> described = tree("description", help("", name));
        described.putAll(schema);
        return described;
    }

    private static Map<String, Object> object(Map<String, Object> properties, String... required) {
        properties.replaceAll((key, value) -> List.of(required).contains(key) ? value : orNull((Map<?, ?>) value));
        Map<String, Object> schema = tree("type", "object", "properties", properties, "additionalProperties", false);
        if (required.length > 0) {
            schema.put("required", List.of(required));
        }
        return schema;
    }

    /** The reader takes a key with no value for one that is left out. A reference's own definition says so. */
    private static Map<String, Object> orNull(Map<?, ?> schema) {
        Map<String, Object> widened = new LinkedHashMap<>();
        schema.forEach((keyword, value) -> widened.put(
                (String) keyword,
                switch ((String) keyword) {
                    case "type" -> plus(value, "null");
                    case "enum" -> plus(value, null);
                    case "anyOf" -> plus(value, tree("type", "null"));
                    default -> value;
                }));
        return widened;
    }

    private static List<@Nullable Object> plus(Object oneOrMore, @Nullable Object last) {
        List<@Nullable Object> all = new ArrayList<>(oneOrMore instanceof List<?> list ? list : List.of(oneOrMore));
        all.add(last);
        return all;
    }

    private static List<Object> oneOrMore(Map<String, Object> item, int most) {
        return List.of(item, list(item, most));
    }

    private static Map<String, Object> list(Map<String, Object> item, int most) {
        return tree("type", "array", "items", item, "maxItems", most);
    }

    private static Map<String, Object> reference(String definition) {
        return tree("$ref", "#/$defs/" + definition);
    }

    private static Object plain(double number) {
        return number == Math.rint(number) ? (Object) (long) number : (Object) number;
    }

    private static Map<String, Object> tree(Object... keysAndValues) {
        Map<String, Object> tree = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            tree.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return tree;
    }
}
