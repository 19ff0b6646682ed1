package gearwise.design.read.table;

import gearwise.design.Entry;
import gearwise.design.Problem;
import gearwise.design.read.InputLimits;
import gearwise.design.read.cells.Sheet;
import gearwise.design.read.cells.Sheet.Row;
import gearwise.design.read.source.Names;
import gearwise.text.Message;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sheets of a workbook that have no head row. Each is named; one that seems to hold designs is an error. */
final class OtherSheets {
    private static final int ROWS_SEEN = 200;
    private static final int LONGEST_UNIT = 10;

    private final Heads heads;
    private final List<String> templates = Names.foldedSynonyms("read.sheet.template");
    private final List<String> templateStarts = Stream.of("report.sheet.designs", "report.sheet.listOf")
            .flatMap(key -> Names.labels(key).stream())
            .map(label -> label.replaceFirst("\\{.*", ""))
            .toList();
    private final List<String> lookUps = Names.foldedSynonyms("read.sheet.look-up");
    private final List<String> names = new ArrayList<>();
    private final List<Entry> refused = new ArrayList<>();
    private int headsLeft = InputLimits.HEADS;

    OtherSheets(Heads heads) {
        this.heads = heads;
    }

    void add(Sheet sheet) throws IOException {
        if (belongsToTheTemplate(sheet)) {
            return;
        }
        Row design = sheet.name().startsWith("#") ? null : firstDesign(sheet);
        if (design != null) {
            Problem problem = new Problem(design.in(sheet.place()).where(), "", "", Message.of("read.sheet.unread"));
            refused.add(new Entry.Unreadable(sheet.name(), List.of(problem), Entry.Extent.DESIGN));
        } else {
            names.add(Names.quoted(sheet.name()));
        }
    }

    List<Entry> refused() {
        return refused;
    }

    List<Message> notes() {
        return names.isEmpty() ? List.of() : List.of(Message.of("read.note.sheets", "sheets", names));
    }

    /** The template's lists and its help name every part and key. A user's own "Lists" starts otherwise. */
    private boolean belongsToTheTemplate(Sheet sheet) throws IOException {
        if (!templates.contains(Names.fold(sheet.name()))) {
            return false;
        }
        try (Sheet.Rows rows = sheet.open()) {
            Row first = rows.next();
            return first != null
                    && templateStarts.stream().anyMatch(first.cell(0).text()::startsWith);
        }
    }

    /** A sentence may start with a digit too. */
    private static boolean isAmount(Sheet.Cell cell) {
        return cell.isFigure()
                && cell.text().chars().filter(Character::isLetter).count() <= LONGEST_UNIT;
    }

    /** The first row with a figure beside a part, or under heads that seem meant for keys; a price list has none. */
    private @Nullable Row firstDesign(Sheet sheet) throws IOException {
        boolean underKeys = false;
        boolean lookUp = false;
        try (Sheet.Rows rows = sheet.open()) {
            Row row = rows.next();
            for (int seen = 0; row != null && seen < ROWS_SEEN; seen++, row = rows.next()) {
                if (row.filled().noneMatch(OtherSheets::isAmount)) {
                    underKeys |= seemsHeads(row);
                    lookUp |= row.filled()
                            .anyMatch(cell -> lookUps.contains(
                                    Names.fold(HeadWords.Split.of(cell.text()).words())));
                } else if (row.filled().anyMatch(cell -> isAmount(cell) && !heads.isPart(cell))
                        && (underKeys || (!lookUp && row.filled().anyMatch(heads::isPart)))) {
                    return row;
                }
            }
        }
        return null;
    }

    /** Two heads seem meant for keys, and one of them for a figure's. */
    private boolean seemsHeads(Row row) {
        headsLeft -= Math.min(headsLeft, (int) row.filled().count());
        List<Column> meant = row.filled()
                .filter(cell -> headsLeft > 0 && heads.isMeantForAKey(cell.text()))
                .map(cell -> heads.column(cell.text()))
                .toList();
        return meant.size() > 1
                && meant.stream()
                        .anyMatch(column ->
                                !column.isKey() || (column.measure() != null && column.role() != Column.Role.DRIVE));
    }
}
