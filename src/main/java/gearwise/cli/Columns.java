package gearwise.cli;

import gearwise.report.Terminal;
import gearwise.report.TextTable;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Lays out the plain text of the catalogue and rule pages. */
final class Columns {
    private static final String GAP = "  ";
    private static final Pattern FIGURE = Pattern.compile("[-−]?[\\d.,]*");

    private Columns() {}

    /** Rows of equal length under their heads. A column of bare figures is set to the right. */
    static String table(List<List<String>> heads, List<List<String>> rows) {
        TextTable table = new TextTable();
        heads.forEach(table::head);
        rows.forEach(table::row);
        IntStream.range(0, heads.get(0).size())
                .filter(column -> rows.stream()
                        .allMatch(row -> FIGURE.matcher(row.get(column)).matches()))
                .forEach(table::right);
        return String.join("\n", table.lines()) + "\n";
    }

    /** Each text beside its label, wrapped; an empty text is left out. */
    static String labelled(Map<String, String> textByLabel) {
        int width = textByLabel.keySet().stream().mapToInt(String::length).max().orElse(0);
        StringBuilder block = new StringBuilder();
        textByLabel.forEach((label, text) -> {
            if (!text.isEmpty()) {
                block.append(paragraph(GAP + Terminal.clean(label) + " ".repeat(width - label.length()) + GAP, text));
            }
        });
        return block.toString();
    }

    /** A wrapped text whose later lines are indented as far as the lead of its first. */
    static String paragraph(String lead, String text) {
        return String.join("\n", Terminal.wrap(text, lead, " ".repeat(lead.length()))) + "\n";
    }

    /** A column head on two lines, broken where they come out most even. */
    static List<String> onTwoLines(String head) {
        List<String> best = List.of("", head);
        int narrowest = head.length();
        for (int space = head.indexOf(' '); space >= 0; space = head.indexOf(' ', space + 1)) {
            int width = Math.max(space, head.length() - space - 1);
            if (width < narrowest) {
                narrowest = width;
                best = List.of(head.substring(0, space), head.substring(space + 1));
            }
        }
        return best;
    }
}
