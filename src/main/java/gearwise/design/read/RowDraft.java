package gearwise.design.read;

import gearwise.design.read.Sheet.Cell;
import gearwise.text.Message;
import gearwise.units.DecimalMark;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the nodes of the single-stage design in one row. */
final class RowDraft {
    private final List<Node.Field> top = new ArrayList<>();
    private final List<Node.Field> duty = new ArrayList<>();
    private final List<Node.Field> drive = new ArrayList<>();
    private final List<Node.Field> factors = new ArrayList<>();
    private final List<Node.Field> extras = new ArrayList<>();
    private final DecimalMark mark;

    private RowDraft(DecimalMark mark) {
        this.mark = mark;
    }

    static Node of(Sheet.Row row, List<Column> columns, DecimalMark mark, Place sheet) {
        RowPlace place = new RowPlace(sheet, row.number(), row.line(), columns);
        RowDraft draft = new RowDraft(mark);
        boolean margin = true;
        for (int index = 0; index < Math.max(columns.size(), row.cells().size()); index++) {
            Column column = index < columns.size() ? columns.get(index) : Column.HEADLESS;
            Cell cell = row.cell(index);
            margin &= column.role() == Column.Role.HEADLESS;
            // Left of the first head stand row numbers, which cannot have slipped out of another column.
            if (!margin && (!cell.isVoid() || !(column.isKey() || column.role() == Column.Role.HEADLESS))) {
                draft.add(column, cell, index, place.cell(index));
            }
        }
        return draft.nodes(place);
    }

    private void add(Column column, Cell cell, int index, Place place) {
        List<Node.Field> section = switch (column.role()) {
            case TOP -> top;
            case DUTY -> duty;
            case DRIVE -> drive;
            case FACTOR -> factors;
            case EXTRA, DECLARED_EXTRA, HEADLESS -> extras;
        };
        Message fault = fault(column, cell);
        DecimalMark own = cell.kind() == Cell.Kind.NUMBER ? DecimalMark.POINT : mark;
        Node value =
                fault != null ? new Node.Broken(fault, place) : new Node.Scalar(cell.text(), own, column.unit(), place);
        section.add(new Node.Field(column.key().isEmpty() ? RowPlace.letters(index) : column.key(), value, place));
    }

    private static @Nullable Message fault(Column column, Cell cell) {
        String wording = null;
        if (column.role() == Column.Role.HEADLESS) {
            wording = "read.cell.headless";
        } else if (cell.kind() == Cell.Kind.ERROR) {
            wording = "read.cell.error";
        } else if (cell.kind() == Cell.Kind.UNCALCULATED) {
            wording = "read.cell.uncalculated";
        } else if (cell.kind() == Cell.Kind.DATE && column.isKey() && column.role() != Column.Role.TOP) {
            wording = "read.cell.date";
        } else if (column.role() == Column.Role.EXTRA && StrayHeads.isLoad(cell.text())) {
            wording = "read.cell.load";
        }
        return wording == null
                ? null
                : Message.of(wording, "text", Names.quoted(cell.text()), "head", Names.quoted(column.head()));
    }

    private Node nodes(Place row) {
        attach(drive, Lexicon.FACTORS, factors, row);
        attach(top, Lexicon.DUTY, duty, row);
        attach(top, Lexicon.DRIVE, drive, row);
        attach(top, Lexicon.EXTRAS, extras, row);
        return new Node.Mapping(top, row);
    }

    private static void attach(List<Node.Field> parent, String key, List<Node.Field> fields, Place row) {
        if (!fields.isEmpty()) {
            parent.add(new Node.Field(key, new Node.Mapping(fields, row), row));
        }
    }
}
