package gearwise.units;

import gearwise.units.BadQuantity.Fault;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A text split into its number and its unit, before it is decided what a mark such as that of {@code 1.440} means. */
public final class TypedQuantity {
    /** Values in these units often run to thousands, so {@code 1.500} may well be a German 1500. */
    private static final Set<Unit> OFTEN_THOUSANDS =
            EnumSet.of(Unit.NM, Unit.RPM, Unit.HOURS, Unit.PER_HOUR, Unit.NEWTON, Unit.KG, Unit.METRE);

    private static final Set<String> TO_ONE = Set.of(":1", "/1");
    private static final Set<String> NOT_FINITE = Set.of("nan", "inf", "infinity", "∞");
    private static final Pattern US_UNIT =
            Pattern.compile("RPM|(?i:.*(lb|pound|oz|inch|ft|feet|foot).*|in|b?hp|psi|fpm)");
    private static final Pattern FEET_AND_INCHES = Pattern.compile("(?:['′’]|ft)[ -]*+(\\d.*(?:[\"″”]|in))");
    private static final Pattern DEGREES_AND_MINUTES = Pattern.compile("° *+(\\d.*['′’])");

    private final Numeral numeral;
    private final String symbol;
    private final boolean bare;
    private final Unit unit;

    private TypedQuantity(Numeral numeral, String symbol, boolean bare, Unit unit) {
        this.numeral = numeral;
        this.symbol = symbol;
        this.bare = bare;
        this.unit = unit;
    }

    /**
     * Splits a text.
     *
     * @param unit the unit that its readings are wanted in
     * @param bareSymbol the unit of a bare number; empty for the wanted one
     * @throws BadQuantity if the text starts with no number
     */
    public static TypedQuantity of(String text, Unit unit, String bareSymbol) {
        String typed = withoutPlusMinus(Blanks.strip(text), unit);
        Numeral numeral = Numeral.at(typed);
        if (numeral == null) {
            String word = typed.toLowerCase(Locale.ROOT).replaceFirst("^[+-]?\\.?", "");
            throw new BadQuantity(NOT_FINITE.contains(word) ? Fault.NOT_FINITE : Fault.NOT_A_NUMBER);
        }
        if (unit != Unit.NONE && numeral.end() > 1 && typed.startsWith("1/", numeral.end() - 1)) {
            throw new BadQuantity(Fault.RUN_TOGETHER);
        }
        String symbol = Blanks.strip(typed.substring(numeral.end()));
        return new TypedQuantity(numeral, symbol.isEmpty() ? bareSymbol : symbol, symbol.isEmpty(), unit);
    }

    /** The unit as typed, or else that of a bare number. */
    public String symbol() {
        return symbol;
    }

    public boolean isBare() {
        return bare;
    }

    /** The number alone. */
    public TypedQuantity withoutUnit() {
        return new TypedQuantity(numeral, "", bare, Unit.NONE);
    }

    /** What a doubtful mark is if it is decimal: the point or the comma. Unknown for a number that has one reading. */
    public DecimalMark doubtfulMark() {
        return switch (numeral.doubtful()) {
            case '.' -> DecimalMark.POINT;
            case ',' -> DecimalMark.COMMA;
            default -> DecimalMark.UNKNOWN;
        };
    }

    /** Whether its doubtful mark is the one that is customary for decimals. */
    public boolean isCustomary(DecimalMark known) {
        return known == (numeral.doubtful() == '.' ? DecimalMark.LIKELY_POINT : DecimalMark.LIKELY_COMMA);
    }

    /** Whether its doubtful digits end in a multiple of the step. Few people write a decimal with a zero at its end. */
    public boolean isRound(int step) {
        return numeral.asGrouped() % step == 0;
    }

    public boolean isOftenThousands() {
        return OFTEN_THOUSANDS.contains(unit) || (unit == Unit.KW && symbol.equalsIgnoreCase(Unit.WATT.symbol()));
    }

    /** Whether the unit is one of those whose users group thousands with a comma. */
    public boolean hasUsUnit() {
        return US_UNIT.matcher(symbol).matches();
    }

    /** The value, with a doubtful mark as the decimal one. */
    public double asDecimal() {
        return converted(numeral.asDecimal());
    }

    /** The value, with a doubtful mark grouping thousands. */
    public double asGrouped() {
        return converted(numeral.asGrouped());
    }

    /** The refusal that gives both readings. */
    public BadQuantity ambiguous() {
        String decimal = Numbers.plain(numeral.asDecimal()).replace('.', numeral.doubtful());
        return new BadQuantity(Fault.AMBIGUOUS, decimal, Numbers.plain(numeral.asGrouped()));
    }

    private double converted(double number) {
        double value = inUnit(number);
        if (!Double.isFinite(value)) {
            throw new BadQuantity(Fault.NOT_FINITE);
        }
        return value + 0.0;
    }

    private double inUnit(double number) {
        if (symbol.isEmpty() || symbol.equals(unit.symbol())) {
            return number;
        } else if (unit == Unit.NONE && TO_ONE.contains(symbol.replace(" ", ""))) {
            return number;
        }
        UnitSpellings.Scale scale = UnitSpellings.scale(symbol, unit);
        if (scale != null) {
            return scale.apply(number);
        }
        Matcher rest = (unit == Unit.DEGREE ? DEGREES_AND_MINUTES : FEET_AND_INCHES).matcher(symbol);
        UnitSpellings.Scale larger = UnitSpellings.scale(unit == Unit.DEGREE ? "°" : "ft", unit);
        if (larger != null && number >= 0 && rest.matches()) {
            TypedQuantity smaller = of(rest.group(1), unit, "");
            if (UnitSpellings.fits(smaller.symbol, unit) && smaller.asDecimal() < larger.apply(1)) {
                return Rounding.settle(larger.apply(number) + smaller.asDecimal());
            }
        }
        throw BadQuantity.ofUnit(symbol, unit);
    }

    private static String withoutPlusMinus(String typed, Unit unit) {
        if (unit == Unit.PERCENT && (typed.startsWith("±") || typed.startsWith("+/-"))) {
            return Blanks.strip(typed.substring(typed.startsWith("±") ? 1 : 3));
        }
        return typed;
    }
}
