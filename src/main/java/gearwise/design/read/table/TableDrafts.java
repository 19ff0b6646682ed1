package gearwise.design.read.table;

import gearwise.design.Entry;
import gearwise.design.read.InputLimits;
import gearwise.design.read.cells.CsvSheet;
import gearwise.design.read.cells.Sheet;
import gearwise.design.read.cells.Sheet.Row;
import gearwise.design.read.source.BadFile;
import gearwise.design.read.source.Draft;
import gearwise.design.read.source.Drafts;
import gearwise.design.read.source.Names;
import gearwise.design.read.source.Place;
import gearwise.text.Message;
import gearwise.units.DecimalMark;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The designs of some sheets, one a row. A first pass checks the heads, counts, and learns each decimal mark. */
public final class TableDrafts implements Drafts {
    private static final int MOST_ROWS_NAMED = 20;

    private final Heads heads;
    private final InputLimits limits;
    private final List<Surveyed> tables = new ArrayList<>();
    private final OtherSheets others;
    private final List<Message> notes = new ArrayList<>();
    private int count;
    private int headsRead;

    private record Surveyed(Sheet sheet, int headRow, DecimalMark mark) {}

    public TableDrafts(String name, List<Sheet> sheets, Heads heads, InputLimits limits) throws IOException {
        this.heads = heads;
        this.limits = limits;
        this.others = new OtherSheets(heads);
        List<Sheet> headless = new ArrayList<>();
        for (Sheet sheet : sheets) {
            int headRow = headRow(sheet);
            if (headRow > 0) {
                tables.add(survey(sheet, headRow));
            } else if (headRow == 0) {
                headless.add(sheet);
            }
        }
        if (tables.isEmpty() && !headless.isEmpty()) {
            throw BadFile.at(Place.file(name), Message.of("read.table.heads", "rows", InputLimits.TITLE_ROWS));
        }
        for (Sheet sheet : headless) {
            others.add(sheet);
        }
        notes.addAll(others.notes());
    }

    @Override
    public List<Message> notes() {
        return notes;
    }

    @Override
    public List<Entry> unread() {
        return others.refused();
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public void forEach(Consumer<Draft> sink) throws IOException {
        for (Surveyed table : tables) {
            Place place = table.sheet().place();
            TableWalk.through(
                    table.sheet(),
                    table.headRow(),
                    heads,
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
        Survey survey = new Survey(sheet.place());
        TableWalk.through(sheet, headRow, heads, survey);
        if (!survey.passedOver.isEmpty()) {
            String wording = sheet instanceof CsvSheet ? "read.note.rows" : "read.note.rows.sheet";
            notes.add(Message.of(wording, "sheet", Names.quoted(sheet.name()), "rows", survey.passedOver));
        }
        return new Surveyed(sheet, headRow, survey.evidence.mark(sheet.customaryMark()));
    }

    /** The first pass through one sheet. */
    private final class Survey implements TableWalk.Visitor {
        private final Place sheet;
        private final MarkEvidence evidence = new MarkEvidence();
        private final List<String> passedOver = new ArrayList<>();

        Survey(Place sheet) {
            this.sheet = sheet;
        }

        @Override
        public void design(Row row, List<Column> columns) {
            if (++count > limits.designs()) {
                throw BadFile.pastLimit(row.in(sheet), "designs", limits.designs());
            }
            for (int index = 0; index < columns.size(); index++) {
                Column column = columns.get(index);
                if (column.isFirmKey()
                        && column.measure() != null
                        && row.cell(index).kind() == Sheet.Cell.Kind.TEXT) {
                    evidence.add(row.cell(index).text());
                }
            }
        }

        @Override
        public void heads(Row row) {
            headsRead += row.cells().size();
            if (headsRead > InputLimits.HEADS) {
                throw BadFile.pastLimit(row.in(sheet), "heads", InputLimits.HEADS);
            }
        }

        @Override
        public void passedOver(Row row) {
            if (passedOver.size() <= MOST_ROWS_NAMED) {
                passedOver.add(passedOver.size() < MOST_ROWS_NAMED ? String.valueOf(row.number()) : "…");
            }
        }
    }
}
