package gearwise.design.read;

import gearwise.design.read.Sheet.Row;
import gearwise.text.Message;
import gearwise.units.DecimalMark;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The designs of some sheets, one a row. A first pass checks the heads, counts, and learns each decimal mark. */
final class TableDrafts implements Drafts {
    private static final Pattern COMMENT = Pattern.compile("#|```");

    /** A whole row in one cell: it was saved with another separator than the heads. */
    private static final Pattern UNSPLIT_ROW = Pattern.compile("[,;\\t]\\s*+\\d[^,;\\t]*+[,;\\t]");

    private final Heads heads;
    private final InputLimits limits;
    private final List<Surveyed> tables = new ArrayList<>();
    private int count;
    private int headsRead;

    private record Surveyed(Sheet sheet, int headRow, DecimalMark mark) {}

    TableDrafts(String name, List<Sheet> sheets, Heads heads, InputLimits limits) throws IOException {
        this.heads = heads;
        this.limits = limits;
        boolean anyRows = false;
        for (Sheet sheet : sheets) {
            int headRow = headRow(sheet);
            anyRows |= headRow >= 0;
            if (headRow > 0) {
                tables.add(survey(sheet, headRow));
            }
        }
        if (tables.isEmpty() && anyRows) {
            throw BadFile.at(Place.file(name), Message.of("read.table.heads", "rows", InputLimits.TITLE_ROWS));
        }
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public void forEach(Consumer<Draft> sink) throws IOException {
        headsRead = 0;
        for (Surveyed table : tables) {
            Place place = table.sheet().place();
            walk(
                    table.sheet(),
                    table.headRow(),
                    (row, columns) -> sink.accept(new RowDraft(row, columns, table.mark(), place, heads.lexicon())));
        }
    }

    /** The number of the head row; 0 where the sheet has none, and -1 where it is empty. */
    private int headRow(Sheet sheet) throws IOException {
        int found = -1;
        try (Sheet.Rows rows = sheet.open()) {
            Row row = rows.next();
            for (int tried = 0; row != null && tried < InputLimits.TITLE_ROWS; tried++) {
                int score = heads.score(row);
                if (score >= Heads.CERTAIN) {
                    return row.number();
                }
                found = found > 0 ? found : score > 0 ? row.number() : 0;
                row = rows.next();
            }
        }
        return found;
    }

    private Surveyed survey(Sheet sheet, int headRow) throws IOException {
        MarkEvidence evidence = new MarkEvidence();
        walk(sheet, headRow, (row, columns) -> {
            if (++count > limits.designs()) {
                Place place = new RowPlace(sheet.place(), row.number(), row.line(), columns);
                throw BadFile.pastLimit(place, "designs", limits.designs());
            }
            for (int index = 0; index < columns.size(); index++) {
                Column column = columns.get(index);
                if (column.isFirmKey()
                        && column.measure() != null
                        && row.cell(index).kind() == Sheet.Cell.Kind.TEXT) {
                    evidence.add(row.cell(index).text());
                }
            }
        });
        return new Surveyed(sheet, headRow, evidence.mark(sheet.customaryMark()));
    }

    /** Visits each row that holds a design. Heads that come again, or a second table's, hold from there on. */
    private void walk(Sheet sheet, int headRow, BiConsumer<Row, List<Column>> visitor) throws IOException {
        try (Sheet.Rows rows = sheet.open()) {
            List<Column> columns = List.of();
            Row lastHeads = null;
            List<Column> lastColumns = List.of();
            boolean underHeads = false;
            for (Row row = rows.next(); row != null; row = rows.next()) {
                if (row.number() < headRow) {
                    heads.checkTitle(row, sheet.place());
                    continue;
                }
                if (lastHeads == null || (!holdsFigure(row, columns) && heads.score(row) >= Heads.CERTAIN)) {
                    if (lastHeads == null || !lastHeads.cells().equals(row.cells())) {
                        lastColumns = columnsUnder(row, sheet);
                        columns = lastColumns;
                    }
                    lastHeads = row;
                    underHeads = true;
                    continue;
                }
                List<Column> withUnits = underHeads ? heads.withUnits(lastColumns, row, sheet.place()) : null;
                underHeads = false;
                if (withUnits != null) {
                    columns = withUnits;
                } else if (holdsDesign(row, columns)) {
                    visitor.accept(row, columns);
                }
            }
        }
    }

    private List<Column> columnsUnder(Row row, Sheet sheet) {
        headsRead += row.cells().size();
        if (headsRead > InputLimits.HEADS) {
            throw BadFile.pastLimit(
                    new RowPlace(sheet.place(), row.number(), row.line(), List.of()), "heads", InputLimits.HEADS);
        }
        return heads.columns(row, sheet.place());
    }

    private static boolean holdsFigure(Row row, List<Column> columns) {
        for (int index = 0; index < columns.size(); index++) {
            String text = row.cell(index).text();
            if (columns.get(index).measure() != null && !text.isEmpty() && Character.isDigit(text.charAt(0))) {
                return true;
            }
        }
        return false;
    }

    /** Comments and sums are no designs, nor is a row that fills only the user's own columns, such as a number. */
    private boolean holdsDesign(Row row, List<Column> columns) {
        Sheet.Cell first = row.cell(0);
        boolean alone = row.cells().size() == 1 && first.kind() == Sheet.Cell.Kind.TEXT;
        if (alone && COMMENT.matcher(first.text()).lookingAt()) {
            return false;
        }
        boolean states = false;
        for (int index = 0; index < columns.size(); index++) {
            Column column = columns.get(index);
            if (column.isFirmKey() && !row.cell(index).isVoid()) {
                if (column.role() == Column.Role.DRIVE && column.measure() == null) {
                    return true;
                }
                states = true;
            }
        }
        if (states) {
            return !heads.isSum(row);
        }
        return row.cells().size() > columns.size()
                || (alone && UNSPLIT_ROW.matcher(first.text()).find());
    }
}
