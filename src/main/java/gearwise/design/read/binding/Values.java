package gearwise.design.read.binding;

import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.read.source.Names;
import gearwise.design.read.source.Node;
import gearwise.text.Message;
import gearwise.text.Spelling;
import gearwise.units.BadQuantity;
import gearwise.units.DecimalMark;
import gearwise.units.Quantity;
import gearwise.units.QuantityParser;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import gearwise.units.UnitSpellings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns nodes into the values that their keys take, and notes why where it cannot. */
public final class Values {
    private static final Set<String> YES = Set.of("yes", "y", "true", "on", "ja", "j", "wahr", "x", "1", "✓", "✔");
    private static final Set<String> NO = Set.of("no", "n", "false", "off", "nein", "falsch", "0");

    /** The least value of a key that must merely be above zero. */
    private static final double TINY = Key.quantity("", Unit.NONE).range().least();

    private static final int MOST_NOTES = 20;

    private final Lexicon lexicon;
    private final Faults faults;
    private final Quantities quantities;
    private final List<Message> notes = new ArrayList<>();

    /** @param neighbours the decimal mark that the design's figures prove */
    Values(Lexicon lexicon, Faults faults, Supplier<DecimalMark> neighbours) {
        this.quantities = new Quantities(neighbours);
        this.lexicon = lexicon;
        this.faults = faults;
    }

    /** What the result must say of how the values were read. A long cycle may give too many to list. */
    List<Message> notes() {
        return notes.size() <= MOST_NOTES
                ? notes
                : Stream.concat(
                                notes.stream().limit(MOST_NOTES),
                                Stream.of(Message.of("read.note.more", "count", notes.size() - MOST_NOTES)))
                        .toList();
    }

    /** The node's text, or null where it is blank or no single value. */
    @Nullable
    String text(Node node, String parent, String key) {
        Node.Scalar scalar = scalar(node, parent, key);
        return scalar == null ? null : Names.text(scalar.text());
    }

    /** The stored form of a value that any one of the keys takes; they all have the same name. */
    @Nullable
    Object stored(Node node, List<Key<?>> keys, String parent) {
        String name = keys.get(0).name();
        Node.Scalar scalar = scalar(node, parent, name);
        if (scalar == null) {
            return null;
        }
        Message refusal = null;
        for (Key<?> key : keys) {
            Object result = switch (key.kind()) {
                case QUANTITY, COUNT -> number(scalar, key);
                case FLAG -> flag(scalar, key);
                case CHOICE -> choice(scalar, key);
                case TEXT -> Names.text(scalar.text());
            };
            if (result instanceof Message why) {
                refusal = refusal == null ? why : refusal;
            } else if (result != null) {
                return result;
            }
        }
        faults.add(node.place(), parent, name, refusal != null ? refusal : noChoice(scalar, keys));
        return null;
    }

    private Node.@Nullable Scalar scalar(Node node, String parent, String key) {
        if (node instanceof Node.Scalar scalar) {
            return scalar.isBlank() ? null : scalar;
        }
        Message why = node instanceof Node.Broken broken ? broken.why() : Message.of("read.shape.value", "key", key);
        faults.add(node.place(), parent, key, why);
        return null;
    }

    /** The number, or the message that refuses it. */
    private Object number(Node.Scalar scalar, Key<?> key) {
        Quantities.Taken taken;
        try {
            taken = quantities.read(scalar, key);
        } catch (BadQuantity bad) {
            return refusal(bad, scalar, key);
        }
        double value = taken.value();
        Key.Range range = key.range();
        if (key.unit() == Unit.PERCENT && value > 0 && value <= 1 && QuantityParser.isBare(scalar.text())) {
            Quantity asFraction = new Quantity(Rounding.settle(value * 100), Unit.PERCENT);
            return about(
                    "read.value.fraction",
                    scalar,
                    key,
                    "fraction",
                    asFraction,
                    "percent",
                    new Quantity(value, Unit.PERCENT));
        } else if (key.kind() == Key.Kind.COUNT && value != Math.rint(value)) {
            return about("read.value.whole", scalar, key);
        } else if (value <= 0 && range.least() == TINY) {
            return about("read.value.positive", scalar, key);
        } else if (value < range.least()) {
            return about("read.value.least", scalar, key, "bound", new Quantity(range.least(), key.unit()));
        } else if (value > range.most()) {
            return about("read.value.most", scalar, key, "bound", new Quantity(range.most(), key.unit()));
        }
        notes.addAll(taken.notes());
        return value;
    }

    /** The choice, the message that refuses it, or null for a word that means nothing here. */
    private @Nullable Object choice(Node.Scalar scalar, Key<?> key) {
        String choice = lexicon.choice(key, scalar.text());
        if (choice != null) {
            return choice;
        }
        String word = Names.fold(scalar.text());
        String meant = Lexicon.tradeClass(key, scalar.text());
        if (meant != null) {
            notes.add(about("read.note.class", scalar, key, "choice", meant));
            return meant;
        }
        return key.equals(Duty.SELF_LOCKING) && NO.contains(word) ? about("read.value.notLocking", scalar, key) : null;
    }

    public static Message refusal(BadQuantity bad, Node.Scalar scalar, Key<?> key) {
        List<String> detail = bad.detail();
        return switch (bad.fault()) {
            case NOT_A_NUMBER -> about("read.value.number", scalar, key);
            case NOT_FINITE -> about("read.value.finite", scalar, key);
            case RUN_TOGETHER -> about("read.value.together", scalar, key);
            case AMBIGUOUS ->
                about("read.value.ambiguous", scalar, key, "decimal", detail.get(0), "grouped", detail.get(1));
            case UNKNOWN_UNIT, WRONG_KIND, WHICH_TON ->
                key.unit() == Unit.NONE ? about("read.value.plain", scalar, key) : wrongUnit(detail.get(0), key);
        };
    }

    /** Says what a key takes instead of this unit. */
    public static Message wrongUnit(String symbol, Key<?> key) {
        if (BadQuantity.ofUnit(symbol, key.unit()).fault() == BadQuantity.Fault.WHICH_TON) {
            return Message.of("read.unit.ton", "key", key.name(), "unit", Names.quoted(symbol));
        }
        Optional<Unit> found = UnitSpellings.kindOf(symbol);
        return Message.of(
                found.isPresent() ? "read.unit.kind" : "read.unit.unknown",
                "key",
                key.name(),
                "unit",
                Names.quoted(symbol),
                "found",
                kind(found.orElse(Unit.NONE)),
                "wanted",
                kind(key.unit()));
    }

    private static Message kind(Unit unit) {
        Unit named = switch (unit) {
            case WATT -> Unit.KW;
            case SECONDS, MINUTES, YEARS -> Unit.HOURS;
            case METRE, MICROMETRE -> Unit.MM;
            default -> unit;
        };
        return Message.of("read.kind." + Spelling.of(named));
    }

    public static boolean isYes(String text) {
        return YES.contains(text.toLowerCase(Locale.ROOT));
    }

    public static boolean isNo(String text) {
        return NO.contains(text.toLowerCase(Locale.ROOT));
    }

    /** The flag, or the message that refuses it. */
    private static Object flag(Node.Scalar scalar, Key<?> key) {
        String word = scalar.text().toLowerCase(Locale.ROOT);
        return YES.contains(word) || NO.contains(word) ? YES.contains(word) : about("read.value.flag", scalar, key);
    }

    private Message noChoice(Node.Scalar scalar, List<Key<?>> keys) {
        List<String> choices =
                keys.stream().flatMap(key -> key.choices().stream()).distinct().toList();
        return Hints.noChoice(keys.get(0).name(), scalar.text(), lexicon.slipOfChoice(keys, scalar.text()), choices);
    }

    public static Message about(String wording, Node.Scalar scalar, Key<?> key, Object... more) {
        List<Object> terms = new ArrayList<>(List.of("key", key.name(), "text", Names.quoted(scalar.text())));
        terms.addAll(Arrays.asList(more));
        return Message.of(wording, terms.toArray());
    }
}
