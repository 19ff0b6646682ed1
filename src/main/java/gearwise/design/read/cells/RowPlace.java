package gearwise.design.read.cells;

import gearwise.design.read.source.Names;
import gearwise.design.read.source.Place;
import gearwise.design.read.table.Column;
import gearwise.text.Message;
import java.util.List;

/**
 * A row of a sheet.
 *
 * @param columns the heads that hold for it; empty above the heads
 */
public record RowPlace(Place sheet, int row, int line, List<Column> columns) implements Place {
    private static final int LETTERS = 26;

    @Override
    public Message where() {
        return Message.of(
                row == line ? "read.place.row" : "read.place.row.line",
                "sheet",
                sheet.where(),
                "row",
                row,
                "line",
                line);
    }

    @Override
    public Place of(String key) {
        for (int index = 0; index < columns.size(); index++) {
            Column column = columns.get(index);
            if (column.isKey() && column.key().equals(key)) {
                return cell(index);
            }
        }
        return this;
    }

    public Place cell(int index) {
        return () -> {
            String head = index < columns.size() ? columns.get(index).head() : "";
            return Message.of(
                    head.isEmpty() ? "read.place.cell" : "read.place.cell.head",
                    "row",
                    where(),
                    "column",
                    letters(index),
                    "head",
                    Names.quoted(head));
        };
    }

    /** A column's name in a spreadsheet program: A to Z, then AA. */
    public static String letters(int index) {
        String last = String.valueOf((char) ('A' + index % LETTERS));
        return index < LETTERS ? last : letters(index / LETTERS - 1) + last;
    }
}
