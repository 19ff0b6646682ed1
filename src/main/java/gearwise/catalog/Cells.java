package gearwise.catalog;

import gearwise.text.Message;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads cells that a row may leave empty, and that must be sound where it does not. */
public final class Cells {
    private Cells() {}

    public static @Nullable Double positiveOrNull(Row row, String column) {
        return row.textOrEmpty(column).isEmpty() ? null : row.positive(column);
    }

    /** A number above zero and below a bound, such as an efficiency. */
    public static @Nullable Double belowOrNull(Row row, String column, double bound) {
        Double number = positiveOrNull(row, column);
        if (number != null && number >= bound) {
            throw row.refuse(column, notBelow(row, column, bound));
        }
        return number;
    }

    public static Message notBelow(Row row, String column, double bound) {
        return Message.of("cells.notBelow", "text", row.text(column), "bound", bound);
    }

    /** One of a few words that the bundles translate; empty for an empty cell. */
    public static String word(Row row, String column, List<String> words) {
        String text = row.textOrEmpty(column);
        if (!text.isEmpty() && !words.contains(text)) {
            throw row.refuse(column, Message.of("catalog.cell.notChoice", "text", text, "choices", words));
        }
        return text;
    }

    /** The highest value that a band holds: just under its {@code below}, at its {@code upTo}, or else without end. */
    public static double upperBound(Row row) {
        Double below = row.numberOrNull("below");
        return below != null
                ? Math.nextDown(below)
                : Objects.requireNonNullElse(row.numberOrNull("upTo"), Double.POSITIVE_INFINITY);
    }
}
