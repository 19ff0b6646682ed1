package gearwise.design.read.binding;

import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.read.source.Node;
import gearwise.text.Message;
import gearwise.units.BadQuantity;
import gearwise.units.DecimalMark;
import gearwise.units.Imperial;
import gearwise.units.Quantity;
import gearwise.units.QuantityParser;
import gearwise.units.Rounding;
import gearwise.units.TypedQuantity;
import gearwise.units.Unit;
import gearwise.units.UnitSpellings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Reads the figure of a key, also in the spellings that only that key has, and says where it had to choose. */
public final class Quantities {
    static final String RATIO = "ratio";

    /** The life until the duty's days and hours turn it into running hours. */
    static final Key<Double> LIFE_IN_YEARS =
            Key.quantity(Duty.LIFE.name(), Unit.YEARS).atMost(1000);

    private static final Pattern RATIO_SYMBOL = Pattern.compile("(?i)^i\\s*+=\\s*+");
    private static final Pattern RATIO_JOINT = Pattern.compile("[:∶/]| (?:to|zu) ");
    private static final Pattern THREADS_PER_INCH =
            Pattern.compile("(?i)t\\.?p\\.?i\\.?|(teeth|threads)( per |/)in(ch)?");
    private static final Pattern DIAMETRAL_PITCH = Pattern.compile("(?i)d\\.?p\\.?|diametral pitch");
    private static final Pattern PITCH_FIRST = Pattern.compile("(?i)^(DP) *+(\\d.*)");
    private static final double MM_PER_INCH = Rounding.settle(Imperial.INCH * 1000);

    private final DoubtfulMarks marks;

    /** A figure, with what the result must say of how it was read. */
    public record Taken(double value, List<Message> notes) {}

    public Quantities(Supplier<DecimalMark> neighbours) {
        this.marks = new DoubtfulMarks(neighbours);
    }

    /** Whether the key's figures may be given in this unit. */
    public static boolean takes(Key<?> key, String symbol) {
        return UnitSpellings.fits(symbol, key.unit())
                || isPerInch(key, symbol)
                || (key.equals(Duty.LIFE) && UnitSpellings.fits(symbol, Unit.YEARS));
    }

    static boolean isInYears(Node node) {
        try {
            return node instanceof Node.Scalar scalar
                    && UnitSpellings.fits(
                            TypedQuantity.of(scalar.text(), Unit.YEARS, scalar.unit())
                                    .symbol(),
                            Unit.YEARS);
        } catch (BadQuantity notAFigure) {
            return false;
        }
    }

    /** Throws {@link BadQuantity} where the text is no figure of this key, or has two readings and nothing decides. */
    public Taken read(Node.Scalar scalar, Key<?> key) {
        List<Message> notes = new ArrayList<>(0);
        if (key.name().equals(RATIO)) {
            return new Taken(ratio(scalar, key, notes), notes);
        }
        String text =
                key.unit() == Unit.MODULE ? PITCH_FIRST.matcher(scalar.text()).replaceFirst("$2 $1") : scalar.text();
        TypedQuantity typed = TypedQuantity.of(text, key.unit(), scalar.unit());
        if (!isPerInch(key, typed.symbol())) {
            return new Taken(value(typed, scalar, key, notes), notes);
        }
        double perInch = value(typed.withoutUnit(), scalar, Key.quantity(key.name(), Unit.NONE), notes);
        if (key.unit() == Unit.NONE || perInch <= 0) {
            return new Taken(perInch, notes);
        }
        double length = Rounding.settle(MM_PER_INCH / perInch);
        notes.add(note("read.note.perInch", scalar, key, "count", perInch, "value", length));
        return new Taken(length, notes);
    }

    private static boolean isPerInch(Key<?> key, String symbol) {
        if (key.unit() == Unit.MODULE || key.name().equals("diametralPitch")) {
            return DIAMETRAL_PITCH.matcher(symbol).matches();
        }
        return (key.equals(Duty.PITCH) || key.equals(Duty.LEAD))
                && THREADS_PER_INCH.matcher(symbol).matches();
    }

    /** The trade writes a reduction either way round: 30:1, 1:30, 1/30. */
    private double ratio(Node.Scalar scalar, Key<?> key, List<Message> notes) {
        String[] sides = RATIO_JOINT.split(RATIO_SYMBOL.matcher(scalar.text()).replaceFirst(""), 2);
        double first = value(TypedQuantity.of(sides[0], key.unit(), scalar.unit()), scalar, key, notes);
        if (sides.length == 1) {
            return first;
        }
        double second = value(TypedQuantity.of(sides[1], key.unit(), ""), scalar, key, notes);
        if (second == 1 || first <= 0 || second <= 0) {
            return second <= 0 ? second : first;
        }
        double ratio = Rounding.settle(Math.max(first, second) / Math.min(first, second));
        notes.add(note("read.note.ratio", scalar, key, "value", ratio));
        return ratio;
    }

    private double value(TypedQuantity typed, Node.Scalar scalar, Key<?> key, List<Message> notes) {
        if (typed.doubtfulMark() == DecimalMark.UNKNOWN) {
            return typed.asDecimal();
        }
        DoubtfulMarks.Decision decision = marks.decide(typed, scalar.mark(), key);
        double value = decision.decimal() ? typed.asDecimal() : typed.asGrouped();
        if (decision.told()) {
            String wording = decision.decimal() ? "read.note.decimal" : "read.note.thousands";
            Quantity other = new Quantity(decision.decimal() ? typed.asGrouped() : typed.asDecimal(), key.unit());
            notes.add(note(wording, scalar, key, "value", new Quantity(value, key.unit()), "other", other));
        }
        return value;
    }

    private static Message note(String wording, Node.Scalar scalar, Key<?> key, Object... more) {
        String unit = scalar.unit().isEmpty() || !QuantityParser.isBare(scalar.text()) ? "" : " " + scalar.unit();
        return Values.about(wording, new Node.Scalar(scalar.text() + unit, scalar.mark(), scalar.place()), key, more);
    }
}
