package gearwise.catalog.makers;

import gearwise.catalog.makers.MappedColumns.Column;
import gearwise.design.read.UserSheet;
import gearwise.text.Message;
import gearwise.text.Refusal;
import gearwise.units.Numbers;
import gearwise.units.Quantity;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes the mapped cells from each row of a sheet. */
final class RowReader {
    private static final int LONGEST_NAME = 100;

    private final MappedColumns mapped;
    private final UserSheet sheet;
    private final Remarks remarks;
    private final List<Column> used;

    /** For each column, the last row of figures that filled it. */
    private final int[] lastFilled;

    /** Whether other readings take the same rows, so that a row may have nothing for this one. */
    private final boolean shared;

    private int row;

    /** The input speed that the last subheading named; 0 before the first. */
    private int sectionSpeed;

    /** Whether a subheading has named the mapping's speed, which shows that they divide the table by speed. */
    private boolean sectioned;

    RowReader(MappedColumns mapped, boolean shared, Remarks remarks) {
        this.mapped = mapped;
        this.sheet = mapped.heads.sheet();
        this.shared = shared;
        this.remarks = remarks;
        this.used = mapped.used();
        this.lastFilled = new int[used.stream().mapToInt(RowReader::index).max().orElse(0) + 1];
        Arrays.fill(lastFilled, -1);
    }

    /** @param first whether to name the rows that hold no part, which every reading meets alike */
    List<RowFigures> read(boolean first) {
        List<RowFigures> rows = new ArrayList<>();
        Double speed = mapped.values.get(Field.INPUT_SPEED);
        for (row = mapped.heads.firstDataRow(); speed != null && row < sheet.rows() && !sectioned; row++) {
            sectioned = !holdsFigures() && speedInWords() == speed;
        }
        for (row = mapped.heads.firstDataRow(); row < sheet.rows(); row++) {
            boolean figures = holdsFigures();
            if (!figures && mapped.heads.isRepeatedAt(row)) {
                continue;
            }
            if (sectioned && !figures && speedInWords() > 0) {
                sectionSpeed = speedInWords();
            }
            for (Column column : used) {
                if (!sheet.text(row, index(column)).isEmpty()) {
                    lastFilled[index(column)] = row;
                }
            }
            if (!isWanted()) {
                continue;
            }
            if (figures && speed != null && sectionSpeed > 0 && sectionSpeed != speed) {
                remarks.leaveOut(
                        sheet.place(row),
                        Message.of(
                                "row.otherSpeed",
                                "own",
                                new Quantity(sectionSpeed, Unit.RPM),
                                "mapped",
                                new Quantity(speed, Unit.RPM)));
            } else if (figures) {
                add(rows);
            } else if (first) {
                remarks.leaveOut(sheet.place(row), Message.of("row.noFigures"));
            }
        }
        return rows;
    }

    /** The one input speed that a row of words names; else 0. */
    private int speedInWords() {
        List<Integer> speeds = HeadMeanings.speedsIn(IntStream.range(0, sheet.columns(row))
                .mapToObj(column -> sheet.text(row, column))
                .collect(Collectors.joining(" ")));
        return speeds.size() == 1 ? speeds.get(0) : 0;
    }

    private void add(List<RowFigures> rows) {
        try {
            Map<Field, Double> figures = new EnumMap<>(Field.class);
            figures.putAll(mapped.values);
            mapped.columns.forEach((field, column) -> put(field, column, figures));
            boolean rated = figures.containsKey(Field.RATED_TORQUE) || figures.containsKey(Field.OUTPUT_TORQUE);
            if (rated || !shared) {
                rows.add(new RowFigures(sheet.place(row), name(figures.get(Field.RATIO)), figures));
            }
        } catch (Refusal unreadable) {
            remarks.leaveOut(sheet.place(row), unreadable.reasons().get(0));
        }
    }

    private void put(Field field, Column column, Map<Field, Double> figures) {
        int at = rowOf(column);
        if (sheet.text(at, index(column)).isEmpty()) {
            return;
        }
        try {
            figures.put(
                    field,
                    sheet.figure(
                            at,
                            index(column),
                            field.key(),
                            column.unit(),
                            note -> remarks.noteOnce(column, "row.read", sheet.place(at), note)));
        } catch (Refusal unreadable) {
            if (!field.isOptional()) {
                throw unreadable;
            }
            remarks.noteOnce(
                    column, "row.unknown", sheet.place(at), unreadable.reasons().get(0));
        }
    }

    /** A ratio in a name is spelt one way, be it 3,600 or 30:1 in the table; plain digits stay as they are. */
    private String name(@Nullable Double ratio) {
        Column ofRatio = mapped.columns.get(Field.RATIO);
        StringBuilder name = new StringBuilder(mapped.nameTexts.get(0));
        for (int i = 0; i < mapped.nameColumns.size(); i++) {
            Column column = mapped.nameColumns.get(i);
            String cell = sheet.text(rowOf(column), index(column));
            if (cell.isEmpty() || sheet.isBroken(rowOf(column), index(column))) {
                throw new Refusal(Message.of("row.noName", "head", column.head().name()));
            }
            boolean respelt = ofRatio != null
                    && index(ofRatio) == index(column)
                    && !cell.chars().allMatch(Character::isDigit);
            name.append(respelt && ratio != null ? Numbers.plain(ratio) : cell).append(mapped.nameTexts.get(i + 1));
        }
        if (name.length() > LONGEST_NAME) {
            throw new Refusal(Message.of("row.longName", "most", LONGEST_NAME));
        }
        return RowFigures.oneLine(name.toString());
    }

    private boolean isWanted() {
        for (Map.Entry<Column, Set<String>> condition : mapped.where.entrySet()) {
            Column column = condition.getKey();
            if (!condition.getValue().contains(MappedColumns.plain(sheet.text(rowOf(column), index(column))))) {
                return false;
            }
        }
        return true;
    }

    private boolean holdsFigures() {
        for (Column column : mapped.columns.values()) {
            if (sheet.isFigure(row, index(column))) {
                return !(isUnitsRow(column) && mapped.heads.isRepeatedAt(row));
            }
        }
        return false;
    }

    /** A unit such as 1/min starts as a figure does. */
    private boolean isUnitsRow(Column column) {
        return column.head().texts().contains(sheet.text(row, index(column)));
    }

    private int rowOf(Column column) {
        return column.fillDown() && lastFilled[index(column)] >= 0 ? lastFilled[index(column)] : row;
    }

    private static int index(Column column) {
        return column.head().column();
    }
}
