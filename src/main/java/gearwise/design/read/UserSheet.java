package gearwise.design.read;

import gearwise.design.Key;
import gearwise.design.read.binding.Quantities;
import gearwise.design.read.binding.Values;
import gearwise.design.read.cells.FormatLabels;
import gearwise.design.read.cells.Sheet;
import gearwise.design.read.source.Node;
import gearwise.design.read.source.Place;
import gearwise.design.read.table.Column;
import gearwise.design.read.table.MarkEvidence;
import gearwise.design.read.table.RowDraft;
import gearwise.text.Message;
import gearwise.text.Refusal;
import gearwise.units.BadQuantity;
import gearwise.units.DecimalMark;
import gearwise.units.QuantityParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** A CSV file or one sheet of a workbook, held whole. Its filled rows and its columns count from 0. */
public final class UserSheet {
    private static final Pattern US_UNIT = Pattern.compile("(?i)(?<!\\p{L})(lbf?s?|lbin|inlbs?|oz)(?!\\p{L})");

    private final String name;
    private final Place place;
    private final List<Sheet.Row> rows = new ArrayList<>();
    private final DecimalMark mark;
    private final Quantities quantities;

    UserSheet(Sheet sheet) throws IOException {
        name = sheet.name();
        place = sheet.place();
        MarkEvidence evidence = new MarkEvidence();
        try (Sheet.Rows read = sheet.open()) {
            for (Sheet.Row row = read.next(); row != null; row = read.next()) {
                rows.add(row);
                for (Sheet.Cell cell : row.cells()) {
                    if (cell.kind() == Sheet.Cell.Kind.TEXT && cell.isFigure()) {
                        evidence.add(cell.text());
                    }
                }
            }
        }
        // Whoever writes pounds groups thousands with a comma.
        boolean pounds = rows.stream()
                .limit(InputLimits.TITLE_ROWS)
                .flatMap(Sheet.Row::filled)
                .anyMatch(cell -> US_UNIT.matcher(cell.text()).find());
        mark = evidence.mark(pounds ? DecimalMark.POINT : sheet.customaryMark());
        quantities = new Quantities(() -> DecimalMark.UNKNOWN);
    }

    /** The sheet's name in its workbook, or else the file's. */
    public String name() {
        return name;
    }

    public Message place() {
        return place.where();
    }

    public Message place(int row) {
        return rows.get(row).in(place).where();
    }

    public int rows() {
        return rows.size();
    }

    /** The columns of a row, up to its last filled one. */
    public int columns(int row) {
        return rows.get(row).cells().size();
    }

    /** What the cell shows; empty also for a dash, which states nothing. */
    public String text(int row, int column) {
        Sheet.Cell cell = rows.get(row).cell(column);
        return cell.isVoid() ? "" : FormatLabels.text(cell);
    }

    /** Whether the cell starts as a number does. */
    public boolean isFigure(int row, int column) {
        return rows.get(row).cell(column).isFigure();
    }

    public boolean isBareNumber(int row, int column) {
        return isFigure(row, column) && QuantityParser.isBare(text(row, column));
    }

    /** Whether the cell is a formula's error, or a formula without its result. */
    public boolean isBroken(int row, int column) {
        Sheet.Cell.Kind kind = rows.get(row).cell(column).kind();
        return kind == Sheet.Cell.Kind.ERROR || kind == Sheet.Cell.Kind.UNCALCULATED;
    }

    /**
     * The cell's value in the key's unit, whatever the key's range.
     *
     * @param unit that of a bare number; empty for the key's own
     * @param notes told where a figure had two readings
     * @throws Refusal with the cause alone, if the cell holds no such figure
     */
    public double figure(int row, int column, Key<Double> key, String unit, Consumer<Message> notes) {
        Sheet.Cell cell = rows.get(row).cell(column);
        Column holding = new Column(key.name(), Column.Role.DRIVE, key.name(), unit, key, false);
        Message fault = RowDraft.fault(holding, cell);
        if (fault != null) {
            throw new Refusal(fault);
        }
        return figure(quantities, RowDraft.scalar(cell, holding, mark, place), key, notes);
    }

    static double figure(Quantities quantities, Node.Scalar scalar, Key<Double> key, Consumer<Message> notes) {
        try {
            Quantities.Taken taken = quantities.read(scalar, key);
            taken.notes().forEach(notes);
            return taken.value();
        } catch (BadQuantity bad) {
            throw new Refusal(Values.refusal(bad, scalar, key));
        }
    }
}
