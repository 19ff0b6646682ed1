package gearwise.catalog.makers;

import gearwise.text.Message;
import gearwise.text.Refusal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One row's name and figures as they stand in the table, in Gearwise's units. */
record RowFigures(Message place, String part, Map<Field, Double> figures) {
    @Nullable
    Double find(Field field) {
        return figures.get(field);
    }

    /** @throws Refusal where the row lacks it, or has zero or less */
    double positive(Field field) {
        Double figure = figures.get(field);
        if (figure == null || figure <= 0) {
            throw new Refusal(Message.of(figure == null ? "row.empty" : "row.notPositive", "field", field.id()));
        }
        return figure;
    }

    /** The text with each run of blanks and line breaks as one blank. */
    static String oneLine(String text) {
        StringBuilder line = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
                line.append(c);
            } else if (!line.isEmpty() && line.charAt(line.length() - 1) != ' ') {
                line.append(' ');
            }
        }
        return line.toString().strip();
    }
}
