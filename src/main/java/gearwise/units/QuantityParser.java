package gearwise.units;

/** Reads a quantity as people write it, such as {@code 220 lbf·in}, {@code 0,37 kW} or {@code 1 1/2"}. */
public final class QuantityParser {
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
        TypedQuantity typed = TypedQuantity.of(text, unit, bareSymbol);
        if (typed.doubtfulMark() == DecimalMark.UNKNOWN || typed.doubtfulMark() == mark) {
            return typed.asDecimal();
        } else if (mark == DecimalMark.POINT || mark == DecimalMark.COMMA) {
            return typed.asGrouped();
        } else if (typed.isCustomary(mark) && !(typed.isOftenThousands() && typed.isRound(10))) {
            return typed.asDecimal();
        }
        throw typed.ambiguous();
    }

    /** Whether the text is a number with nothing after it. */
    public static boolean isBare(String text) {
        String typed = Blanks.strip(text);
        Numeral numeral = Numeral.at(typed);
        return numeral != null && numeral.end() == typed.length();
    }
}
