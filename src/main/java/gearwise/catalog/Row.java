package gearwise.catalog;

import gearwise.text.Message;
import gearwise.text.Refusal;
import gearwise.text.Spelling;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One row of a catalogue table. Columns are named by their head without its unit. */
public final class Row {
    private static final Pattern DECIMAL = Pattern.compile("-?\\d{1,12}(\\.\\d+)?");

    private final String file;
    private final int line;
    private final Map<String, Integer> columns;
    private final List<String> cells;
    private final boolean builtIn;

    public Row(String file, int line, Map<String, Integer> columns, List<String> cells, boolean builtIn) {
        this.file = file;
        this.line = line;
        this.columns = columns;
        this.cells = cells;
        this.builtIn = builtIn;
    }

    /** Whether the row ships with Gearwise, or comes from an office's own catalogue. */
    public boolean builtIn() {
        return builtIn;
    }

    /** The file and line, for an error. */
    public String place() {
        return file + ":" + line;
    }

    /** The cell's text; empty for an empty cell or a column that the table lacks. */
    public String textOrEmpty(String column) {
        Integer index = columns.get(column);
        return index == null || index >= cells.size() ? "" : cells.get(index);
    }

    public String text(String column) {
        String text = textOrEmpty(column);
        if (text.isEmpty()) {
            throw refuse(column, Message.of("catalog.cell.empty"));
        }
        return text;
    }

    public double number(String column) {
        String text = text(column);
        if (!builtIn && !DECIMAL.matcher(text).matches()) {
            throw refuse(column, Message.of("catalog.cell.notNumber", "text", text));
        }
        return Double.parseDouble(text);
    }

    /** A number that the formulas divide by, or that makes no sense at zero. */
    public double positive(String column) {
        double number = number(column);
        if (number <= 0) {
            throw refuse(column, Message.of("catalog.cell.notPositive", "text", text(column)));
        }
        return number;
    }

    /** The number, or null where the catalogue has none. */
    public @Nullable Double numberOrNull(String column) {
        return textOrEmpty(column).isEmpty() ? null : number(column);
    }

    public int count(String column) {
        double number = positive(column);
        if (number != Math.rint(number)) {
            throw refuse(column, Message.of("catalog.cell.notWhole", "text", text(column)));
        }
        return (int) number;
    }

    /** An enum constant, spelt in lower case with hyphens. */
    public <E extends Enum<E>> E choice(String column, Class<E> type) {
        List<String> choices = Spelling.all(type);
        int index = choices.indexOf(text(column));
        if (index < 0) {
            throw refuse(column, Message.of("catalog.cell.notChoice", "text", text(column), "choices", choices));
        }
        return type.getEnumConstants()[index];
    }

    /** An error that names this row and one of its columns. */
    public Refusal refuse(String column, Message cause) {
        return new Refusal(Message.of("catalog.cell", "place", place(), "column", column, "cause", cause));
    }
}
