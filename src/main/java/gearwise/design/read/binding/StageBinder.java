package gearwise.design.read.binding;

import gearwise.design.Key;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.design.Vocabulary;
import gearwise.design.read.source.Names;
import gearwise.design.read.source.Node;
import gearwise.design.read.source.Place;
import gearwise.design.read.table.RowDraft;
import gearwise.text.Message;
import gearwise.units.Quantity;
import gearwise.units.Unit;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Checks one stage: its part, its families, and the keys and factors that they can use. */
final class StageBinder {
    private final Lexicon lexicon;
    private final Values values;
    private final Faults faults;
    private final Fields fields;

    StageBinder(Fields fields, Lexicon lexicon, Values values, Faults faults) {
        this.fields = fields;
        this.lexicon = lexicon;
        this.values = values;
        this.faults = faults;
    }

    Stage bind() {
        Stage named = part();
        List<String> stated = families();
        if (named != null && !stated.isEmpty() && !stated.contains(named.family())) {
            refuse(
                    Lexicon.FAMILY,
                    Message.of(
                            "read.family.contradicts",
                            "part",
                            typedPart(),
                            "family",
                            named.family(),
                            "stated",
                            stated));
        }
        Stage base = named != null ? named : new Stage(null, stated, Settings.NONE, Map.of());
        Collection<String> scope = base.families().isEmpty() ? lexicon.families() : base.families();
        return new Stage(base.part(), base.families(), settings(base.settings(), scope), factors(scope));
    }

    private @Nullable Stage part() {
        String typed = values.text(fields.value(Lexicon.PART), fields.path(), Lexicon.PART);
        if (typed == null) {
            return null;
        }
        Optional<Stage> stage = lexicon.vocabulary().part(typed);
        if (stage.isEmpty()) {
            String family = lexicon.family(typed);
            refuse(
                    Lexicon.PART,
                    family != null
                            ? Message.of("read.part.family", "text", typedPart(), "family", family)
                            : new Message("read.part.unknown", unknownPart(typed)));
        }
        return stage.orElse(null);
    }

    /** Finding the nearest of all parts is slow, so it waits until the message is printed. */
    private Message.Terms unknownPart(String typed) {
        Vocabulary vocabulary = lexicon.vocabulary();
        return term -> term.equals("nearest") ? Names.nearest(typed, vocabulary.partNames()) : Names.quoted(typed);
    }

    private String typedPart() {
        return fields.value(Lexicon.PART) instanceof Node.Scalar scalar ? Names.quoted(scalar.text()) : "";
    }

    private List<String> families() {
        if (!fields.stated().containsKey(Lexicon.FAMILY)) {
            return List.of();
        }
        Set<String> families = new LinkedHashSet<>();
        for (Node item : fields.value(Lexicon.FAMILY).asList()) {
            String text = values.text(item, fields.path(), Lexicon.FAMILY);
            if (text != null) {
                lexicon.familyNames(text).forEach(name -> addFamily(name, item.place(), families));
            }
        }
        return List.copyOf(families);
    }

    private void addFamily(String typed, Place place, Set<String> families) {
        String family = lexicon.family(typed);
        if (family != null) {
            families.add(family);
        } else if (!faults.isFull()) {
            faults.add(
                    place,
                    fields.path(),
                    Lexicon.FAMILY,
                    Hints.noChoice(Lexicon.FAMILY, typed, Names.slipOf(typed, lexicon.families()), lexicon.families()));
        }
    }

    private Settings settings(Settings implied, Collection<String> scope) {
        Map<String, Object> settings = new LinkedHashMap<>(implied.stated());
        fields.stated().forEach((name, field) -> {
            if (name.equals(Lexicon.PART) || name.equals(Lexicon.FAMILY) || name.equals(Lexicon.FACTORS)) {
                return;
            }
            List<Key<?>> keys = lexicon.keys(name, scope);
            String motors = RowDraft.MOTOR_KEYS.get(name);
            if (keys.isEmpty() && motors != null) {
                refuse(name, Message.of("read.key.motors", "key", name, "family", scope, "name", motors));
                return;
            } else if (keys.isEmpty()) {
                refuse(
                        name,
                        foreign(
                                "read.key.foreign",
                                name,
                                scope,
                                family -> lexicon.keys(family).containsKey(name)));
                return;
            }
            Object value = values.stored(field.value(), keys, fields.path());
            Object coded = value == null ? null : settings.putIfAbsent(name, value);
            if (coded != null && !String.valueOf(value).equalsIgnoreCase(coded.toString())) {
                Object shown = coded instanceof Double number
                        ? new Quantity(number, keys.get(0).unit())
                        : coded;
                refuse(name, Message.of("read.part.conflict", "key", name, "part", typedPart(), "coded", shown));
            }
        });
        return settings.isEmpty() ? Settings.NONE : new Settings(settings);
    }

    private Map<String, Double> factors(Collection<String> scope) {
        if (!fields.stated().containsKey(Lexicon.FACTORS)) {
            return Map.of();
        }
        String path = Faults.path(fields.path(), Lexicon.FACTORS);
        List<String> known = lexicon.factors(scope);
        Map<String, Double> factors = new LinkedHashMap<>();
        Map<String, Place> seen = new HashMap<>();
        for (Node.Field field : Fields.entries(fields.value(Lexicon.FACTORS), path, faults)) {
            // A blank under an unknown name is what is left of a figure: the 5 of "f1: 1, 5".
            if (faults.isFull()
                    || (field.value().isBlank()
                            && Names.match(field.key(), lexicon.factors(lexicon.families())) != null)) {
                continue;
            }
            String name = Names.match(field.key(), known);
            Place earlier = name == null ? null : seen.putIfAbsent(name, field.place());
            if (name == null) {
                faults.add(field.place(), path, Names.quoted(field.key()), noFactor(field.key(), known, scope));
            } else if (earlier != null) {
                faults.add(field.place(), path, name, Fields.twice(name, earlier));
            } else if (values.stored(field.value(), List.of(Key.quantity(name, Unit.NONE)), path)
                    instanceof Double value) {
                factors.put(name, value);
            }
        }
        return factors;
    }

    private Message noFactor(String typed, List<String> known, Collection<String> scope) {
        Predicate<String> hasIt =
                family -> Names.match(typed, lexicon.vocabulary().factors(family)) != null;
        if (lexicon.families().stream().anyMatch(hasIt)) {
            return foreign("read.factor.foreign", typed, scope, hasIt);
        }
        Optional<String> slip = Names.slipOf(typed, known);
        return Message.of(
                known.isEmpty() ? "read.factor.none" : slip.isPresent() ? "read.factor.near" : "read.factor.unknown",
                "key",
                Names.quoted(typed),
                "nearest",
                slip.orElse(""),
                "choices",
                known);
    }

    private Message foreign(String wording, String name, Collection<String> scope, Predicate<String> hasIt) {
        List<String> owners = lexicon.families().stream().filter(hasIt).toList();
        return Message.of(wording, "key", Names.quoted(name), "family", scope, "owners", owners);
    }

    private void refuse(String key, Message message) {
        faults.add(fields.placeOf(key), fields.path(), key, message);
    }
}
