package gearwise.design.read;

import gearwise.units.BadQuantity;
import gearwise.units.DecimalMark;
import gearwise.units.QuantityParser;
import gearwise.units.Unit;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A user's CSV file as clean rows.
 *
 * @param lines without empty rows and without a {@code sep=} line
 * @param decimalMark what the file's numbers prove, or else what its separator suggests
 */
public record UserTable(List<Line> lines, DecimalMark decimalMark) {

    /**
     * One row.
     *
     * @param number the line of the file on which it starts
     * @param cells without blanks at their ends, up to the last that is filled
     */
    public record Line(int number, List<String> cells) {}

    /** The cell's value; empty where it is no bare number, or could be read in two ways. */
    public OptionalDouble number(String cell) {
        try {
            return QuantityParser.isBare(cell)
                    ? OptionalDouble.of(QuantityParser.parse(cell, Unit.NONE, decimalMark))
                    : OptionalDouble.empty();
        } catch (BadQuantity notANumber) {
            return OptionalDouble.empty();
        }
    }
}
