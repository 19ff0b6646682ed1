package gearwise.units;

import gearwise.units.BadQuantity.Fault;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** Reads a quantity as people write it, such as {@code 220 lbf·in}, {@code 0,37 kW} or {@code 1 500 h}. */
public final class QuantityParser {
    /** Values in these units often run to thousands, so {@code 1.500} may well be a German 1500. */
    private static final Set<Unit> OFTEN_THOUSANDS =
            EnumSet.of(Unit.NM, Unit.RPM, Unit.HOURS, Unit.PER_HOUR, Unit.NEWTON, Unit.KG, Unit.METRE);

    private static final Set<String> TO_ONE = Set.of(":1", "/1");
    private static final Set<String> NOT_FINITE = Set.of("nan", "inf", "infinity", "∞");

    private QuantityParser() {}

    /**
     * The value in the given unit. A bare number is taken to be in that unit, and keeps every digit.
     *
     * @throws BadQuantity if the text is no finite quantity of that kind, or could be read in two ways
     */
    public static double parse(String text, Unit unit, DecimalMark mark) {
        return parse(text, unit, mark, "");
    }

    /** As {@link #parse(String, Unit, DecimalMark)}, with the unit that a column's head gives to a bare number. */
    public static double parse(String text, Unit unit, DecimalMark mark, String bareSymbol) {
        String typed = withoutPlusMinus(Blanks.strip(text), unit);
        Numeral numeral = Numeral.at(typed);
        if (numeral == null) {
            String word = typed.toLowerCase(Locale.ROOT).replaceFirst("^[+-]?\\.?", "");
            throw new BadQuantity(NOT_FINITE.contains(word) ? Fault.NOT_FINITE : Fault.NOT_A_NUMBER);
        }
        String symbol = Blanks.strip(typed.substring(numeral.end()));
        if (unit != Unit.NONE && runsIntoUnit(typed, numeral.end())) {
            throw new BadQuantity(Fault.RUN_TOGETHER);
        }
        double value = convert(number(numeral, unit, mark), symbol.isEmpty() ? bareSymbol : symbol, unit);
        if (!Double.isFinite(value)) {
            throw new BadQuantity(Fault.NOT_FINITE);
        }
        return value + 0.0;
    }

    /** Whether the text is a number with nothing after it. */
    public static boolean isBare(String text) {
        String typed = Blanks.strip(text);
        Numeral numeral = Numeral.at(typed);
        return numeral != null && numeral.end() == typed.length();
    }

    private static String withoutPlusMinus(String typed, Unit unit) {
        if (unit == Unit.PERCENT && (typed.startsWith("±") || typed.startsWith("+/-"))) {
            return Blanks.strip(typed.substring(typed.startsWith("±") ? 1 : 3));
        }
        return typed;
    }

    private static boolean runsIntoUnit(String typed, int end) {
        return end > 1 && typed.startsWith("1/", end - 1);
    }

    private static double number(Numeral numeral, Unit unit, DecimalMark mark) {
        char doubtful = numeral.doubtful();
        if (doubtful == Numeral.NO_MARK) {
            return numeral.asDecimal();
        }
        boolean point = doubtful == '.';
        if (mark == DecimalMark.POINT || mark == DecimalMark.COMMA) {
            return point == (mark == DecimalMark.POINT) ? numeral.asDecimal() : numeral.asGrouped();
        }
        boolean customary = mark == (point ? DecimalMark.LIKELY_POINT : DecimalMark.LIKELY_COMMA);
        boolean roundThousands = OFTEN_THOUSANDS.contains(unit) && numeral.asGrouped() % 50 == 0;
        if (customary && !roundThousands) {
            return numeral.asDecimal();
        }
        String decimal = Numbers.plain(numeral.asDecimal()).replace('.', doubtful);
        throw new BadQuantity(Fault.AMBIGUOUS, decimal, Numbers.plain(numeral.asGrouped()));
    }

    private static double convert(double number, String symbol, Unit unit) {
        if (symbol.isEmpty() || symbol.equals(unit.symbol())) {
            return number;
        }
        if (unit == Unit.NONE && TO_ONE.contains(symbol.replace(" ", ""))) {
            return number;
        }
        UnitSpellings.Scale scale = UnitSpellings.scale(symbol, unit);
        if (scale != null) {
            return scale.apply(number);
        }
        throw new BadQuantity(UnitSpellings.kindOf(symbol).isPresent() ? Fault.WRONG_KIND : Fault.UNKNOWN_UNIT, symbol);
    }
}
