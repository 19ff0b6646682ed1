package gearwise.design.read.table;

import gearwise.design.Key;
import gearwise.design.read.binding.Lexicon;
import gearwise.design.read.binding.Quantities;
import gearwise.design.read.cells.Sheet;
import gearwise.design.read.cells.Sheet.Row;
import gearwise.design.read.source.BadFile;
import gearwise.design.read.source.Names;
import gearwise.design.read.source.Place;
import gearwise.design.read.table.Column.Role;
import gearwise.text.Message;
import gearwise.units.BadQuantity;
import gearwise.units.UnitSpellings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rows that head one table. Its heads may stand in two languages or over their symbols, with units above or
 * below them. Each row adds to the others, and none erases what another says.
 */
public final class HeadRows {
    private final Heads heads;
    private final Place sheet;
    private List<Column> columns;

    /** What a row says about the columns that hold figures. */
    private enum Kind {
        UNITS,
        /** The heads again, in other words. */
        WORDS,
        OTHER
    }

    HeadRows(Heads heads, Place sheet, List<Column> columns) {
        this.heads = heads;
        this.sheet = sheet;
        this.columns = columns;
    }

    List<Column> columns() {
        return columns;
    }

    /** A cell's text without the brackets or the "in" of a unit. */
    public static String symbolIn(String text) {
        return text.startsWith("[") || text.startsWith("(")
                ? HeadWords.Split.of(text).bracketed()
                : text.replaceFirst("^in (?=[^-·*²/])", "");
    }

    /** Whether a row holds units and nothing else. */
    public static boolean holdsOnlyUnits(Row row) {
        List<String> symbols = row.filled()
                .map(cell -> symbolIn(cell.text()))
                .filter(symbol -> !Heads.NO_UNIT.contains(symbol))
                .toList();
        return !symbols.isEmpty()
                && symbols.stream()
                        .allMatch(symbol -> UnitSpellings.kindOf(symbol).isPresent());
    }

    /** Takes a row under the heads if it belongs to them, and tells whether it does. */
    boolean addBelow(Row row) {
        Kind kind = kind(row);
        if (kind != Kind.OTHER) {
            add(row, kind == Kind.UNITS, kind == Kind.WORDS);
        }
        return kind != Kind.OTHER;
    }

    /** Takes the units and the missing heads from a row above the heads. Tells whether it held nothing else. */
    boolean addAbove(Row row) {
        boolean units = kind(row) == Kind.UNITS
                && IntStream.range(0, columns.size())
                        .noneMatch(index -> columns.get(index).key().equals(Lexicon.PART)
                                && !row.cell(index).isVoid());
        // A lone letter in a title, such as a revision's, is no unit.
        boolean bare = units
                && (holdsOnlyUnits(row)
                        || row.filled().filter(cell -> cell.text().length() > 1).count() > 1);
        if (bare || row.filled().count() > 1) {
            List<Column> changed = new ArrayList<>(columns);
            boolean isHeads = heads.score(row) > 0
                    && row.filled()
                            .noneMatch(cell -> cell.isFigure() || cell.text().endsWith(":"));
            for (int index = 0; index < Math.max(columns.size(), row.cells().size()); index++) {
                Column column = at(index);
                Column above = isHeads && column.role() == Role.HEADLESS
                        ? heads.column(row.cell(index).text())
                        : column;
                boolean fills = above.isFirmKey() && columns.stream().noneMatch(above::hasSameKey);
                put(changed, index, fills ? above : withUnit(column, row, index, bare));
            }
            settle(changed, row);
        }
        return bare;
    }

    /** Replaces the units from here on by those of a row in the middle of the table. */
    void changeUnits(Row row) {
        columns = IntStream.range(0, columns.size())
                .mapToObj(index -> row.cell(index).isVoid()
                        ? at(index)
                        : at(index).headed(at(index).head(), ""))
                .toList();
        add(row, true, false);
    }

    private Kind kind(Row row) {
        boolean units = false;
        boolean words = false;
        boolean unknown = false;
        for (int index = 0; index < columns.size(); index++) {
            Column column = columns.get(index);
            Sheet.Cell cell = row.cell(index);
            Key<?> measure = column.measure();
            String symbol = symbolIn(cell.text());
            if (!column.isKey() || Heads.NO_UNIT.contains(symbol)) {
                continue;
            } else if (measure != null && isUnit(symbol, measure)) {
                units = true;
                continue;
            }
            Column named = heads.named(cell.text());
            if (named != null && named.hasSameKey(column)) {
                words |= measure != null;
            } else if (!column.tentative()) {
                boolean ofADesign = measure != null ? cell.isFigure() || named != null : heads.isPart(cell);
                if (ofADesign || (named != null && named.measure() != null)) {
                    return Kind.OTHER;
                }
                unknown |= measure != null;
            }
        }
        return words ? Kind.WORDS : units && !unknown ? Kind.UNITS : Kind.OTHER;
    }

    private void add(Row row, boolean bareUnits, boolean ownHeads) {
        List<Column> changed = new ArrayList<>(columns);
        for (int index = 0; index < Math.max(columns.size(), row.cells().size()); index++) {
            Column column = at(index);
            Sheet.Cell cell = row.cell(index);
            boolean unit = UnitSpellings.kindOf(symbolIn(cell.text())).isPresent();
            Column below = column.isKey() || cell.isVoid() || unit ? column : heads.column(cell.text());
            // The second of two rows of words may hold symbols, and "M" is no metre.
            boolean bare = bareUnits || symbolIn(cell.text()).length() > 1;
            boolean replaces =
                    column.role() != Role.DECLARED_EXTRA && !column.isKey() && !unit && (ownHeads || below.isFirmKey());
            put(changed, index, replaces ? below : withUnit(column, row, index, bare));
        }
        settle(changed, row);
    }

    /** The column with the unit that a row's cell gives it: alone, in brackets, or after words for the same key. */
    private Column withUnit(Column column, Row row, int index, boolean bare) {
        String text = row.cell(index).text();
        Key<?> measure = column.measure();
        String alone = bare || !symbolIn(text).equals(text) ? symbolIn(text) : "";
        if (column.role() == Role.EXTRA && StrayHeads.isLoadUnit(alone)) {
            throw BadFile.at(row.in(sheet).cell(index), heads.strays().refusal("read.head.unit", column.head()));
        } else if (measure == null) {
            return column;
        }
        Column named = heads.named(text);
        String bracketed = HeadWords.Split.of(text).bracketed();
        String unit = isUnit(alone, measure)
                ? alone
                : named != null && named.hasSameKey(column)
                        ? named.unit()
                        : Quantities.takes(measure, bracketed) ? bracketed : "";
        if (Heads.NO_UNIT.contains(unit)) {
            return column;
        } else if (!column.unit().isEmpty() && !UnitSpellings.sameSize(unit, column.unit(), measure.unit())) {
            Message message = Message.of(
                    "read.head.units",
                    "key",
                    column.properHead(),
                    "one",
                    Names.quoted(column.unit()),
                    "other",
                    Names.quoted(unit));
            throw BadFile.at(row.in(sheet).cell(index), message);
        }
        return column.headed(column.head(), unit);
    }

    private static boolean isUnit(String symbol, Key<?> measure) {
        return Quantities.takes(measure, symbol)
                || UnitSpellings.kindOf(symbol).isPresent()
                || BadQuantity.ofUnit(symbol, measure.unit()).fault() == BadQuantity.Fault.WHICH_TON;
    }

    private void settle(List<Column> changed, Row row) {
        columns = changed.equals(columns) ? columns : heads.settled(changed, row, sheet);
    }

    private Column at(int index) {
        return index < columns.size() ? columns.get(index) : Column.HEADLESS;
    }

    private static void put(List<Column> columns, int index, Column column) {
        while (columns.size() <= index && column.role() != Role.HEADLESS) {
            columns.add(Column.HEADLESS);
        }
        if (index < columns.size()) {
            columns.set(index, column);
        }
    }
}
