package gearwise.design.read.cells;

import gearwise.design.read.cells.Sheet.Cell.Kind;
import gearwise.units.Numbers;
import gearwise.units.Rounding;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;

/** A workbook's cell as its author saw it: a percentage with its sign, a number with the unit of its format. */
final class ShownCells {
    /** Spreadsheet programs keep fifteen digits; the file may hold binary noise beyond them. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern ISO_DATE = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)T00:00:00(\\.0++)?Z?|(\\d{4}-\\d\\d-\\d\\dT)?\\d\\d:\\d\\d:[\\d.]++Z?");
    private static final Pattern FORMULA_ERROR = Pattern.compile("#[A-Z/0_]+[!?]|#N/A");
    private static final Set<Integer> BUILT_IN_PERCENT = Set.of(9, 10);
    private static final Set<Integer> BUILT_IN_DATE = Set.of(14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47);
    private static final double LAST_DATE = 2_958_465;

    private ShownCells() {}

    static Sheet.Cell of(Cell cell, boolean uncalculated) {
        Object value = cell.getValue();
        if (uncalculated) {
            return new Sheet.Cell("=" + cell.getFormula(), Kind.UNCALCULATED);
        } else if (value instanceof BigDecimal number) {
            return number(number, cell);
        } else if (cell.getType() == CellType.ERROR
                || (cell.getType() == CellType.FORMULA
                        && value instanceof String text
                        && FORMULA_ERROR.matcher(text).matches())) {
            return new Sheet.Cell(String.valueOf(cell.getRawValue()), Kind.ERROR);
        }
        Matcher date = ISO_DATE.matcher(
                cell.getFormula() == null && cell.getType() != CellType.STRING ? String.valueOf(value) : "");
        if (date.matches()) {
            return new Sheet.Cell(Objects.requireNonNullElse(date.group(1), date.group()), Kind.DATE);
        }
        return value == null ? Sheet.Cell.EMPTY : Sheet.Cell.of(unescaped(value.toString()));
    }

    /** XLSX writes a character that XML cannot hold, such as a carriage return, as {@code _x000D_}. */
    private static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    private static Sheet.Cell number(BigDecimal number, Cell cell) {
        double value = number.round(SHOWN).doubleValue();
        if (!Double.isFinite(value * 100)) {
            return new Sheet.Cell(cell.getRawValue(), Kind.ERROR);
        }
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        if (id == 0) {
            return new Sheet.Cell(Numbers.plain(value), Kind.NUMBER);
        }
        CellFormat format = CellFormat.of(Objects.requireNonNullElse(cell.getDataFormatString(), "General"), value);
        if (BUILT_IN_DATE.contains(id) || format.isDate()) {
            return new Sheet.Cell(
                    value >= 0 && value <= LAST_DATE ? date(cell.asDate()) : Numbers.plain(value), Kind.DATE);
        } else if (BUILT_IN_PERCENT.contains(id) || format.isPercent()) {
            return new Sheet.Cell(Numbers.plain(Rounding.settle(value * 100)) + " %", Kind.NUMBER);
        }
        double shown = format.divisor() == 1 ? value : Rounding.settle(value / format.divisor());
        return new Sheet.Cell(padded(Numbers.plain(shown), format.codes()), Kind.NUMBER, format.label());
    }

    /** A format of zeros alone keeps the leading zeros of a drawing number. */
    private static String padded(String digits, String codes) {
        boolean pads = codes.matches("0+") && digits.matches("\\d+");
        return pads ? "0".repeat(Math.max(0, codes.length() - digits.length())) + digits : digits;
    }

    private static String date(LocalDateTime date) {
        return date.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? date.toLocalDate().toString()
                : date.toString();
    }
}
