package gearwise.report.text;

import gearwise.report.Terminal;
import gearwise.report.TextTable;
import gearwise.report.chapters.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Fits a table into a terminal's width. Where the rows' names leave no room for the figures, they are cut to their short
 * form, with the rest underneath; where even that is too wide, each stands above its figures.
 */
final class TableLayout {
    private static final String INDENT = "  ";
    private static final String NAME_INDENT = INDENT.repeat(2);
    private static final String NOTE_INDENT = INDENT.repeat(3);

    private final Page.Table table;
    private final Ink ink;

    private enum Names {
        FULL,
        SHORT,
        ABOVE
    }

    TableLayout(Page.Table table, Ink ink) {
        this.table = table;
        this.ink = ink;
    }

    List<String> lines() {
        Names names = Stream.of(Names.FULL, Names.SHORT)
                .filter(tried -> aligned(tried).stream().allMatch(line -> Terminal.width(line) <= Terminal.WIDTH))
                .findFirst()
                .orElse(Names.ABOVE);
        List<String> aligned = aligned(names);
        int headLines = aligned.size() - table.rows().size();
        List<String> lines = new ArrayList<>();
        aligned.subList(0, headLines).forEach(head -> lines.add(ink.faint(head)));
        for (int i = 0; i < table.rows().size(); i++) {
            Page.Row row = table.rows().get(i);
            if (!row.group().isEmpty()) {
                Terminal.wrap(row.group(), INDENT, INDENT).forEach(line -> lines.add(ink.bold(line)));
            }
            if (names == Names.ABOVE) {
                lines.addAll(Terminal.wrap(row.name().full(), NAME_INDENT, NOTE_INDENT));
            }
            String figures = aligned.get(headLines + i);
            String verdict = row.cells().get(row.cells().size() - 1);
            lines.add(figures.substring(0, figures.length() - verdict.length()) + ink.of(row.verdict(), verdict));
            String note = Stream.of(names == Names.SHORT ? row.name().rest() : "", row.note())
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining("; "));
            if (!note.isEmpty()) {
                Terminal.wrap(note, NOTE_INDENT, NOTE_INDENT).forEach(line -> lines.add(ink.faint(line)));
            }
        }
        return lines;
    }

    private List<String> aligned(Names names) {
        TextTable text = new TextTable();
        table.numeric().forEach(text::right);
        text.head(table.heads()).head(table.units());
        for (Page.Row row : table.rows()) {
            List<String> cells = new ArrayList<>(row.cells());
            cells.add(
                    0,
                    INDENT
                            + switch (names) {
                                case FULL -> row.name().full();
                                case SHORT -> row.name().brief();
                                case ABOVE -> NAME_INDENT;
                            });
            text.row(cells);
        }
        return text.lines().stream().map(line -> INDENT + line).toList();
    }
}
