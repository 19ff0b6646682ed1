package gearwise.design.read.table;

import gearwise.design.read.cells.Sheet;
import gearwise.design.read.cells.Sheet.Row;
import gearwise.design.read.source.Place;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Goes through one sheet, and tells its heads, its designs and its remarks apart. */
public final class TableWalk {
    private static final Pattern COMMENT = Pattern.compile("#|```");

    /** A whole row in one cell: it was saved with another separator than the heads. */
    private static final Pattern UNSPLIT_ROW = Pattern.compile("[,;\\t]\\s*+\\d[^,;\\t]*+[,;\\t]");

    private static final Pattern PER_TIME = Pattern.compile("1/\\p{L}++");

    /** The rows above the heads that may belong to them. */
    private static final int ROWS_ABOVE = 2;

    /** Heads in two languages, their symbols and their units; further rows count against the limit of heads. */
    private static final int ROWS_BELOW = 4;

    private final Heads heads;
    private final Place sheet;
    private final Visitor visitor;
    private final Titles titles;
    private final MentionedUnits mentioned;
    private final List<Row> above = new ArrayList<>();
    private HeadRows table;
    private @Nullable Row headRow;
    private List<Column> firstRowAlone = List.of();
    private List<Column> repeated = List.of();
    private boolean underHeads;
    private int rowsBelow;

    interface Visitor {
        void design(Row row, List<Column> columns);

        /** A row of heads is about to be compared with every key, which takes time. */
        default void heads(Row row) {}

        /** A row that holds something, but no design. */
        default void passedOver(Row row) {}
    }

    private TableWalk(Heads heads, Place sheet, Visitor visitor) {
        this.heads = heads;
        this.sheet = sheet;
        this.visitor = visitor;
        this.titles = new Titles(heads, sheet);
        this.mentioned = new MentionedUnits(sheet);
        this.table = new HeadRows(heads, sheet, List.of());
    }

    /** Heads that come again, or a second table's, hold from there on. */
    static void through(Sheet sheet, int firstHeads, Heads heads, Visitor visitor) throws IOException {
        TableWalk walk = new TableWalk(heads, sheet.place(), visitor);
        try (Sheet.Rows rows = sheet.open()) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                if (row.number() < firstHeads) {
                    walk.above.add(row);
                } else {
                    walk.visit(row);
                }
            }
        }
        walk.mentioned.finish();
    }

    private void visit(Row row) {
        if (underHeads && !isRepeat(row) && belongsToHeads(row)) {
            return;
        }
        boolean figures = holdsFigure(row);
        if (headRow == null || (!figures && heads.score(row) >= Heads.CERTAIN)) {
            startTable(row);
        } else if (!figures && !underHeads && HeadRows.holdsOnlyUnits(row) && holdsDesign(row) && above.isEmpty()) {
            // The next row shows whether these units head a new table or change this one's.
            above.add(row);
        } else if (holdsDesign(row)) {
            above.forEach(this::changeUnits);
            above.clear();
            underHeads = false;
            rowsBelow = 0;
            mentioned.figures(row, columns());
            visitor.design(row, columns());
        } else {
            mentioned.remark(row);
            if (!isComment(row) && !(row.filled().count() <= 1 && row.filled().allMatch(Sheet.Cell::isFigure))) {
                visitor.passedOver(row);
            }
        }
    }

    private boolean isRepeat(Row row) {
        return headRow != null && headRow.cells().equals(row.cells());
    }

    private boolean belongsToHeads(Row row) {
        if (!table.addBelow(row)) {
            return false;
        } else if (++rowsBelow > ROWS_BELOW) {
            visitor.heads(row);
        }
        boolean same = !repeated.isEmpty() && !HeadRows.holdsOnlyUnits(row) && heads.score(row) > 0;
        repeated = same ? repeated : List.of();
        return true;
    }

    private void startTable(Row row) {
        if (isRepeat(row) && above.isEmpty()) {
            // Heads that are printed again on each page keep the units that they had, until a row gives others.
            repeated = columns();
        } else {
            if (underHeads && headRow != null) {
                mentioned.remark(headRow);
            }
            visitor.heads(row);
            repeated = List.of();
            firstRowAlone = heads.settled(
                    row.cells().stream().map(cell -> heads.column(cell.text())).toList(), row, sheet);
        }
        table = new HeadRows(heads, sheet, firstRowAlone);
        for (int i = 0; i < above.size(); i++) {
            Row title = above.get(i);
            boolean near = above.size() - i <= ROWS_ABOVE;
            if (!near || !table.addAbove(title)) {
                titles.check(title, table.columns());
                mentioned.remark(title);
            }
        }
        above.clear();
        headRow = row;
        underHeads = true;
    }

    private void changeUnits(Row row) {
        visitor.heads(row);
        table = new HeadRows(heads, sheet, columns());
        table.changeUnits(row);
        repeated = List.of();
    }

    private List<Column> columns() {
        return repeated.isEmpty() ? table.columns() : repeated;
    }

    private boolean holdsFigure(Row row) {
        List<Column> columns = columns();
        for (int index = 0; index < columns.size(); index++) {
            Sheet.Cell cell = row.cell(index);
            if (columns.get(index).measure() != null
                    && cell.isFigure()
                    && !PER_TIME.matcher(cell.text()).matches()) {
                return true;
            }
        }
        return false;
    }

    public static boolean isComment(Row row) {
        return isAlone(row) && COMMENT.matcher(row.cell(0).text()).lookingAt();
    }

    private static boolean isAlone(Row row) {
        return row.cells().size() == 1 && row.cell(0).kind() == Sheet.Cell.Kind.TEXT;
    }

    /** Comments and sums are no designs, nor is a row that fills only the user's own columns, such as a number. */
    private boolean holdsDesign(Row row) {
        if (isComment(row)) {
            return false;
        }
        List<Column> columns = columns();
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
                || (isAlone(row) && UNSPLIT_ROW.matcher(row.cell(0).text()).find());
    }
}
