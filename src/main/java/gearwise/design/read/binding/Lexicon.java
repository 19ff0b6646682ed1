package gearwise.design.read.binding;

import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.MotorKeys;
import gearwise.design.Prefer;
import gearwise.design.Segment;
import gearwise.design.Vocabulary;
import gearwise.design.read.source.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keys of each section of a design, and the words for their choices. Safe for many threads. */
public final class Lexicon {
    public static final String NAME = "name";
    public static final String DUTY = "duty";
    public static final String MOTOR = MotorKeys.SCOPE;
    public static final String DRIVE = "drive";
    public static final String WAIVERS = "waivers";
    public static final String EXTRAS = "extras";
    public static final String CYCLE = "cycle";
    public static final String PART = "part";
    public static final String FAMILY = "family";
    public static final String FACTORS = "factors";
    public static final String RULE = "rule";
    public static final String REASON = "reason";

    /** Editors find a JSON file's schema under this key. */
    public static final String SCHEMA = "$schema";

    public static final Map<String, Key<?>> DUTY_KEYS = byName(Duty.KEYS);
    static final Map<String, Key<?>> MOTOR_KEYS = byName(MotorKeys.ALL);
    static final Map<String, Key<?>> SEGMENT_KEYS = byName(Segment.KEYS);

    public static final Key<Prefer> PREFER = Key.choice("prefer", Prefer.class).byDefault(Prefer.SIZE);

    private static final Set<String> TOP_NAMES =
            ordered(List.of(NAME, DUTY, MOTOR, DRIVE, PREFER.name(), WAIVERS, EXTRAS), List.of(SCHEMA));
    private static final Set<String> DUTY_NAMES = ordered(DUTY_KEYS.keySet(), List.of(CYCLE));
    private static final Pattern CLASS = Pattern.compile("^(load|last|belastungs)?[ck]lasse?");
    private static final Set<String> WAIVER_NAMES = ordered(List.of(RULE), List.of(REASON));

    /** The parts of a design that hold keys; each is worded as {@code read.section.NAME}. */
    public enum Section {
        TOP,
        DUTY,
        DRIVE,
        MOTOR,
        SEGMENT,
        WAIVER
    }

    private final Vocabulary vocabulary;
    private final Map<String, Map<String, Key<?>>> familyKeys = new LinkedHashMap<>();
    private final Set<String> driveNames = new LinkedHashSet<>(List.of(PART, FAMILY, FACTORS));
    private final Map<Key<?>, Map<String, String>> choiceWords = new ConcurrentHashMap<>();

    private @Nullable Hints hints;

    public Lexicon(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        for (String family : vocabulary.families()) {
            Map<String, Key<?>> keys = byName(vocabulary.keys(family));
            familyKeys.put(family, keys);
            driveNames.addAll(keys.keySet());
        }
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    /** Built on first use: it needs the labels of every language. */
    public synchronized Hints hints() {
        if (hints == null) {
            hints = new Hints(this);
        }
        return hints;
    }

    public Collection<String> families() {
        return familyKeys.keySet();
    }

    public Set<String> names(Section section) {
        return switch (section) {
            case TOP -> TOP_NAMES;
            case DUTY -> DUTY_NAMES;
            case DRIVE -> driveNames;
            case MOTOR -> MOTOR_KEYS.keySet();
            case SEGMENT -> SEGMENT_KEYS.keySet();
            case WAIVER -> WAIVER_NAMES;
        };
    }

    /** A family's drive keys by name. */
    public Map<String, Key<?>> keys(String family) {
        return familyKeys.getOrDefault(family, Map.of());
    }

    /** The keys of that name that the given families have. */
    public List<Key<?>> keys(String name, Collection<String> families) {
        List<Key<?>> keys = new ArrayList<>();
        for (String family : families) {
            Key<?> key = keys(family).get(name);
            if (key != null) {
                keys.add(key);
            }
        }
        return keys;
    }

    /** The factors that any of the given families has. */
    public List<String> factors(Collection<String> families) {
        return families.stream()
                .flatMap(family -> vocabulary.factors(family).stream())
                .distinct()
                .toList();
    }

    /** The family that was typed, by its id or by its label in any language. */
    public @Nullable String family(String typed) {
        String id = Names.match(typed, families());
        if (id != null) {
            return id;
        }
        return families().stream()
                .filter(family -> Names.match(typed, Names.labels(family + ".name")) != null)
                .findFirst()
                .orElse(null);
    }

    /** The names in a text that holds one family, or several with commas between them. */
    public List<String> familyNames(String text) {
        return family(text) != null
                ? List.of(text)
                : Stream.of(text.split("[,;]")).map(String::strip).toList();
    }

    /** The choice that was typed, by its id, or by its label or a synonym in any language. */
    public @Nullable String choice(Key<?> key, String typed) {
        if (key.choices().contains(typed)) {
            return typed;
        }
        return choiceWords.computeIfAbsent(key, this::wordsOf).get(Names.fold(typed));
    }

    /** The choice that a class of the trade stands for, such as II; between two choices, the harsher. */
    static @Nullable String tradeClass(Key<?> key, String typed) {
        String word = CLASS.matcher(Names.fold(typed)).replaceFirst("");
        return key.choices().stream()
                .filter(choice -> Names.foldedSynonyms("read.class." + key.name() + "." + choice)
                        .contains(word))
                .findFirst()
                .orElse(null);
    }

    /** The choice whose id, label or synonym was mistyped. */
    Optional<String> slipOfChoice(List<Key<?>> keys, String typed) {
        Map<String, String> words = new LinkedHashMap<>();
        keys.forEach(key -> words.putAll(choiceWords.computeIfAbsent(key, this::wordsOf)));
        return Names.slipOf(typed, words.keySet()).map(words::get);
    }

    private Map<String, String> wordsOf(Key<?> key) {
        Map<String, String> words = new LinkedHashMap<>();
        key.choices().forEach(choice -> words.put(Names.fold(choice), choice));
        for (String choice : key.choices()) {
            String entry = "choice." + key.name() + "." + choice;
            List<String> labels = new ArrayList<>(Names.labels(entry));
            families().stream()
                    .filter(family -> key.equals(keys(family).get(key.name())))
                    .forEach(family -> labels.addAll(Names.labels(family + "." + entry)));
            labels.addAll(Names.synonyms("read." + entry));
            labels.forEach(label -> words.putIfAbsent(Names.fold(label), choice));
        }
        return words;
    }

    private static Map<String, Key<?>> byName(List<Key<?>> keys) {
        Map<String, Key<?>> byName = new LinkedHashMap<>();
        keys.forEach(key -> byName.put(key.name(), key));
        return Collections.unmodifiableMap(byName);
    }

    private static Set<String> ordered(Collection<String> first, Collection<String> then) {
        Set<String> names = new LinkedHashSet<>(first);
        names.addAll(then);
        return Collections.unmodifiableSet(names);
    }
}
