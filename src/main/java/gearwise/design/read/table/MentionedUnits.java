package gearwise.design.read.table;

import gearwise.design.read.InputLimits;
import gearwise.design.read.cells.Sheet;
import gearwise.design.read.cells.Sheet.Row;
import gearwise.design.read.source.BadFile;
import gearwise.design.read.source.Names;
import gearwise.design.read.source.Place;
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

/** The units in a table's titles and footnotes. They are not applied, so one that could be meant refuses the file. */
public final class MentionedUnits {
    private static final Pattern UNIT = Pattern.compile(
            "(?i)(?:\\bin |\\b(?:units?|einheit(?:en)?): *+)([^\\s,;()]{2,20}+)|[\\[(]([^\\[\\]()]{2,20}+)[\\])]");

    private final Place sheet;
    private final Map<String, Row> rowByUnit = new LinkedHashMap<>();
    private final Set<Column> inDefaultUnit = new LinkedHashSet<>();

    public MentionedUnits(Place sheet) {
        this.sheet = sheet;
    }

    /** Notes the units that a row outside the table mentions, as in "All torques in daNm". */
    public void remark(Row row) {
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
    public void figures(Row row, List<Column> columns) {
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
    public void finish() {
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
}
