package gearwise.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Cells in aligned columns, for a terminal. Every cell is cleaned, and a column with nothing under its head is left out. */
public final class TextTable {
    private static final String GAP = "  ";

    private final List<List<String>> heads = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();
    private final Set<Integer> rightAligned = new HashSet<>();

    /** Aligns these columns, counted from 0, to the right. */
    public TextTable right(int... columns) {
        Arrays.stream(columns).forEach(rightAligned::add);
        return this;
    }

    /** Adds a line of heads. */
    public TextTable head(String... cells) {
        return head(List.of(cells));
    }

    public TextTable head(List<String> cells) {
        heads.add(cells.stream().map(Terminal::clean).toList());
        return this;
    }

    public TextTable row(String... cells) {
        return row(List.of(cells));
    }

    public TextTable row(List<String> cells) {
        rows.add(cells.stream().map(Terminal::clean).toList());
        return this;
    }

    /** One line for each line of heads, then one for each row. */
    public List<String> lines() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (int column = 0; column < widths.length; column++) {
            int widest = widest(rows, column);
            widths[column] = widest == 0 ? 0 : Math.max(widest, widest(heads, column));
        }
        return Stream.concat(heads.stream(), rows.stream())
                .map(cells -> line(cells, widths))
                .toList();
    }

    private static int widest(List<List<String>> lines, int column) {
        return lines.stream()
                .mapToInt(cells -> column < cells.size() ? Terminal.width(cells.get(column)) : 0)
                .max()
                .orElse(0);
    }

    private String line(List<String> cells, int[] widths) {
        StringJoiner line = new StringJoiner(GAP);
        for (int column = 0; column < Math.min(cells.size(), widths.length); column++) {
            if (widths[column] > 0) {
                String cell = cells.get(column);
                String padding = " ".repeat(widths[column] - Terminal.width(cell));
                line.add(rightAligned.contains(column) ? padding + cell : cell + padding);
            }
        }
        return line.toString().stripTrailing();
    }
}
