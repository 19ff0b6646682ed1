package gearwise.design.read.cells;

import gearwise.design.read.InputLimits;
import gearwise.design.read.source.BadFile;
import gearwise.design.read.source.Place;
import gearwise.units.Blanks;
import gearwise.units.DecimalMark;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One table of cells: a CSV file, or a sheet of a workbook. It can be read more than once. */
public interface Sheet {

    String name();

    Place place();

    /** The decimal mark to expect where the cells prove none. */
    DecimalMark customaryMark();

    Rows open() throws IOException;

    /** The rows that hold anything, in order. */
    interface Rows extends Closeable {
        /** The next row, or null at the end. */
        @Nullable
        Row next();
    }

    /**
     * One row, up to its last filled cell.
     *
     * @param number the row as a spreadsheet program counts it, from 1
     * @param line where it starts in a text file; more than the number once a cell has held a line break
     */
    record Row(int number, int line, List<Cell> cells) {
        public RowPlace in(Place sheet) {
            return new RowPlace(sheet, number, line, List.of());
        }

        public Stream<Cell> filled() {
            return cells.stream().filter(cell -> !cell.isVoid());
        }

        public Cell cell(int index) {
            return index < cells.size() ? cells.get(index) : Cell.EMPTY;
        }
    }

    /**
     * One cell, without blanks at its ends.
     *
     * @param label the words that a workbook's number format prints beside the number
     */
    record Cell(String text, Kind kind, String label) {
        static final Cell EMPTY = new Cell("", Kind.TEXT);

        public enum Kind {
            TEXT,
            /** A workbook's number, whose point is certainly decimal. */
            NUMBER,
            DATE,
            ERROR,
            /** A formula that was saved without its result. */
            UNCALCULATED
        }

        Cell(String text, Kind kind) {
            this(text, kind, "");
        }

        public static Cell of(String text) {
            String stripped = Blanks.strip(text);
            return stripped.isEmpty() ? EMPTY : new Cell(stripped, Kind.TEXT);
        }

        public boolean isEmpty() {
            return text.isEmpty();
        }

        /** Whether it starts as a number does. */
        public boolean isFigure() {
            int first = text.length() > 1 && "-−+.,".indexOf(text.charAt(0)) >= 0 ? 1 : 0;
            return kind != Kind.DATE && !text.isEmpty() && Character.isDigit(text.charAt(first));
        }

        /** Whether it states nothing: people put a dash where a column does not apply. */
        public boolean isVoid() {
            return text.isEmpty() || (text.length() == 1 && "-–—".contains(text));
        }
    }

    /** Puts a filled cell into a row that is being built, and holds the row to the limits. */
    static void put(List<Cell> cells, int index, Cell cell, Supplier<Place> place) {
        if (cell.isEmpty()) {
            return;
        } else if (index >= InputLimits.COLUMNS) {
            throw BadFile.pastLimit(place.get(), "columns", InputLimits.COLUMNS);
        } else if (cell.text().length() > InputLimits.FIELD) {
            throw BadFile.pastLimit(place.get(), "field", InputLimits.FIELD);
        }
        while (cells.size() <= index) {
            cells.add(Cell.EMPTY);
        }
        cells.set(index, cell);
    }
}
