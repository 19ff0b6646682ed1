package gearwise.web.form;

import gearwise.design.Key;
import gearwise.design.read.FieldFigure;
import gearwise.text.Texts;
import gearwise.units.BadQuantity;
import gearwise.units.DecimalMark;
import gearwise.units.Numbers;
import gearwise.units.QuantityParser;
import gearwise.units.Unit;
import gearwise.units.UnitSystem;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalDouble;

/** Numbers as they stand in a field, where a bare one means the unit that is shown beside it. */
public final class Figures {
    /** More digits than these are a conversion's leftovers, and nobody's own figure. */
    private static final int MOST_DIGITS = 7;

    private Figures() {}

    /** The text with its unit spelt out wherever the reader would take another. */
    static String explicit(String text, Unit unit, Texts texts) {
        String shown = unit.symbol(texts.units());
        return QuantityParser.isBare(text) && !shown.equals(unit.symbol()) ? text + " " + shown : text;
    }

    /** The value in Gearwise's own unit; empty for a text that is no quantity of this kind. */
    public static OptionalDouble read(String text, Unit unit, Texts texts) {
        DecimalMark mark = texts.language().decimalMark() == ',' ? DecimalMark.LIKELY_COMMA : DecimalMark.LIKELY_POINT;
        try {
            return OptionalDouble.of(QuantityParser.parse(explicit(text, unit, texts), unit, mark));
        } catch (BadQuantity bad) {
            return OptionalDouble.empty();
        }
    }

    /** As the reader takes it for this key, to which 1/30 may be a ratio of 30. */
    static OptionalDouble read(String text, Key<?> key, Texts texts) {
        return FieldFigure.of(explicit(text, key.unit(), texts), key, texts.language());
    }

    /** A text that reads back as exactly this value. Where the shown unit would round it, it keeps a unit of its own. */
    static String write(double value, Key<?> key, Texts texts) {
        Unit unit = key.unit();
        if (unit == Unit.PERCENT && value > 0 && value <= 1) {
            return digits(value, texts) + " " + unit.symbol();
        }
        for (UnitSystem system : List.of(texts.units(), UnitSystem.METRIC, UnitSystem.IMPERIAL)) {
            double rounded = new BigDecimal(unit.in(system, value), new MathContext(MOST_DIGITS)).doubleValue();
            String text = spell(rounded, unit, system, texts);
            if (read(text, key, texts).equals(OptionalDouble.of(value))) {
                return text;
            }
        }
        String exact = spell(value, unit, UnitSystem.METRIC, texts);
        // A fourth decimal keeps 1.425 from passing for 1425.
        return read(exact, key, texts).equals(OptionalDouble.of(value))
                ? exact
                : exact.replaceFirst("[.,]\\d{3}\\b", "$0\\0");
    }

    /** The same value for another language or system of units; a text that is no value stays as it is. */
    static String rewrite(String text, Key<?> key, Texts from, Texts to) {
        OptionalDouble value = read(text, key, from);
        if (value.isEmpty()) {
            return text;
        }
        // A bare 0.5 for a percentage is refused as ambiguous, and must stay so.
        return key.unit() == Unit.PERCENT && QuantityParser.isBare(text)
                ? digits(value.getAsDouble(), to)
                : write(value.getAsDouble(), key, to);
    }

    /** What a text with a unit of its own comes to in the shown unit; empty for any other text. */
    static String converted(String text, Key<?> key, Texts texts) {
        OptionalDouble value = QuantityParser.isBare(text) ? OptionalDouble.empty() : read(text, key, texts);
        return value.isEmpty() ? "" : texts.quantity(value.getAsDouble(), key.unit());
    }

    private static String spell(double number, Unit unit, UnitSystem system, Texts texts) {
        String symbol = unit.symbol(system);
        return digits(number, texts) + (symbol.equals(unit.symbol(texts.units())) ? "" : " " + symbol);
    }

    private static String digits(double number, Texts texts) {
        return Numbers.plain(number).replace('.', texts.language().decimalMark());
    }
}
