package gearwise.design.read;

import gearwise.design.Key;
import gearwise.design.read.Column.Role;
import gearwise.design.read.Sheet.Row;
import gearwise.text.Message;
import gearwise.units.QuantityParser;
import gearwise.units.Unit;
import gearwise.units.UnitSpellings;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** The titles and footnotes of one table. They are not read, so one that would change a result refuses the file. */
final class Remarks {
    private static final Pattern BREAK = Pattern.compile("[:=,;] *+");
    private static final Pattern BEFORE_FIGURE = Pattern.compile(" (?=[-−+]?\\d)");
    private static final Pattern UNIT = Pattern.compile(
            "(?i)(?:\\bin |\\b(?:units?|einheit(?:en)?): *+)([^\\s,;()]{2,20}+)|[\\[(]([^\\[\\]()]{2,20}+)[\\])]");

    private final Heads heads;
    private final Place sheet;
    private final Map<String, Row> rowByUnit = new LinkedHashMap<>();
    private final Set<Column> inDefaultUnit = new LinkedHashSet<>();

    Remarks(Heads heads, Place sheet) {
        this.heads = heads;
        this.sheet = sheet;
    }

    /** Refuses a title that holds a design, or states something of the duty. */
    void title(Row row, List<Column> columns) {
        List<String> pieces = row.cells().stream()
                .flatMap(cell -> BREAK.splitAsStream(cell.text()))
                .filter(piece -> !piece.isEmpty())
                .toList();
        for (int i = 0; i < pieces.size(); i++) {
            String[] halves = BEFORE_FIGURE.split(pieces.get(i), 2);
            if (i > 0) {
                refuseDemand(pieces.get(i - 1), pieces.get(i), row, columns);
            }
            if (halves.length > 1 && isQuantity(halves[0], halves[1])) {
                refuseDemand(halves[0], halves[1], row, columns);
            }
        }
        if (row.filled().anyMatch(heads::isPart)
                && row.filled().anyMatch(cell -> cell.isFigure() && !heads.isPart(cell))
                && row.filled().noneMatch(cell -> cell.text().endsWith(":") || namesPartColumn(cell))) {
            throw BadFile.at(row.in(sheet), Message.of("read.table.above"));
        }
        remark(row);
    }

    /** Notes the units that a row outside the table mentions, as in "All torques in daNm". */
    void remark(Row row) {
        row.filled().flatMap(cell -> UNIT.matcher(cell.text()).results()).forEach(found -> {
            String symbol = Objects.requireNonNullElse(found.group(1), found.group(2));
            if (rowByUnit.size() < InputLimits.COLUMNS
                    && UnitSpellings.kindOf(symbol).isPresent()
                    && !Names.fold(symbol).equals("min")) {
                rowByUnit.putIfAbsent(symbol, row);
            }
        });
    }

    /** Notes the columns whose figures have no unit but their key's. */
    void design(Row row, List<Column> columns) {
        for (int index = 0; index < columns.size(); index++) {
            Column column = columns.get(index);
            Sheet.Cell cell = row.cell(index);
            if (column.measure() != null
                    && column.unit().isEmpty()
                    && cell.label().isEmpty()
                    && !inDefaultUnit.contains(column)
                    && QuantityParser.isBare(cell.text())) {
                inDefaultUnit.add(column);
            }
        }
    }

    /** Refuses a mentioned unit that such figures could be meant in. */
    void finish() {
        rowByUnit.forEach((symbol, row) -> {
            for (Column column : inDefaultUnit) {
                Unit unit = Objects.requireNonNull(column.measure()).unit();
                if (unit != Unit.NONE
                        && column.isFirmKey()
                        && UnitSpellings.fits(symbol, unit)
                        && !UnitSpellings.sameSize(symbol, "", unit)) {
                    throw BadFile.at(
                            row.in(sheet),
                            Message.of(
                                    "read.table.unit",
                                    "unit",
                                    Names.quoted(symbol),
                                    "head",
                                    Names.quoted(column.head()),
                                    "default",
                                    unit.symbol()));
                }
            }
        });
    }

    private boolean namesPartColumn(Sheet.Cell cell) {
        Column column = heads.named(cell.text());
        return column != null && column.key().equals(Lexicon.PART);
    }

    private boolean isQuantity(String words, String figure) {
        Column column = heads.named(words);
        Key<?> measure = column == null ? null : column.measure();
        return measure != null && Quantities.takes(measure, figure.replaceFirst("^[-−+]?[\\d.,]++ *+", ""));
    }

    private void refuseDemand(String words, String value, Row row, List<Column> columns) {
        Column column = heads.named(words);
        Key<?> key = column != null && column.isFirmKey() && column.role() == Role.DUTY
                ? Lexicon.DUTY_KEYS.get(column.key())
                : null;
        if (column == null || key == null) {
            return;
        }
        // Above a column of its key, a choice is a legend.
        boolean states = column.measure() != null
                ? Sheet.Cell.of(value).isFigure()
                : columns.stream().noneMatch(column::hasSameKey)
                        && (key.kind() == Key.Kind.FLAG
                                ? Values.isYes(value)
                                : heads.lexicon().choice(key, value) != null);
        if (states) {
            throw BadFile.at(row.in(sheet), Message.of("read.table.title", "key", column.key()));
        }
    }
}
