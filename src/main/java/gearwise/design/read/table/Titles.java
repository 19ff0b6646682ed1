package gearwise.design.read.table;

import gearwise.design.Key;
import gearwise.design.read.binding.Lexicon;
import gearwise.design.read.binding.Quantities;
import gearwise.design.read.binding.Values;
import gearwise.design.read.cells.Sheet;
import gearwise.design.read.cells.Sheet.Row;
import gearwise.design.read.source.BadFile;
import gearwise.design.read.source.Place;
import gearwise.design.read.table.Column.Role;
import gearwise.text.Message;
import java.util.List;
import java.util.regex.Pattern;

/** The rows above a table. They are not read, so one that would change a result refuses the file. */
final class Titles {
    private static final Pattern BREAK = Pattern.compile("[:=,;] *+");
    private static final Pattern BEFORE_FIGURE = Pattern.compile(" (?=[-−+]?\\d)");

    private final Heads heads;
    private final Place sheet;

    Titles(Heads heads, Place sheet) {
        this.heads = heads;
        this.sheet = sheet;
    }

    /** Refuses a title that holds a design, or states something of the duty. */
    void check(Row row, List<Column> columns) {
        List<String> pieces = row.cells().stream()
                .flatMap(cell -> BREAK.splitAsStream(cell.text()))
                .filter(piece -> !piece.isEmpty())
                .toList();
        for (int i = 0; i < pieces.size(); i++) {
            String[] halves = BEFORE_FIGURE.split(pieces.get(i), 2);
            if (i > 0) {
                refuseDemand(pieces.get(i - 1), pieces.get(i), row, columns);
            }
            if (halves.length > 1 && isQuantity(halves[0], halves[1])) {
                refuseDemand(halves[0], halves[1], row, columns);
            }
        }
        if (row.filled().anyMatch(heads::isPart)
                && row.filled().anyMatch(cell -> cell.isFigure() && !heads.isPart(cell))
                && row.filled().noneMatch(cell -> cell.text().endsWith(":") || namesPartColumn(cell))) {
            throw BadFile.at(row.in(sheet), Message.of("read.table.above"));
        }
    }

    private boolean namesPartColumn(Sheet.Cell cell) {
        Column column = heads.named(cell.text());
        return column != null && column.key().equals(Lexicon.PART);
    }

    private boolean isQuantity(String words, String figure) {
        Column column = heads.named(words);
        Key<?> measure = column == null ? null : column.measure();
        return measure != null && Quantities.takes(measure, figure.replaceFirst("^[-−+]?[\\d.,]++ *+", ""));
    }

    private void refuseDemand(String words, String value, Row row, List<Column> columns) {
        Column column = heads.named(words);
        Key<?> key = column != null && column.isFirmKey() && column.role() == Role.DUTY
                ? Lexicon.DUTY_KEYS.get(column.key())
                : null;
        if (column == null || key == null) {
            return;
        }
        // Above a column of its key, a choice is a legend.
        boolean states = column.measure() != null
                ? Sheet.Cell.of(value).isFigure()
                : columns.stream().noneMatch(column::hasSameKey)
                        && (key.kind() == Key.Kind.FLAG
                                ? Values.isYes(value)
                                : heads.lexicon().choice(key, value) != null);
        if (states) {
            throw BadFile.at(row.in(sheet), Message.of("read.table.title", "key", column.key()));
        }
    }
}
