package gearwise.family.rack;

import gearwise.catalog.Catalog;
import gearwise.catalog.Cells;
import gearwise.catalog.Row;
import gearwise.family.atlanta.Atlanta;
import gearwise.family.atlanta.PinionKind;
import gearwise.text.Message;
import gearwise.text.Spelling;
import gearwise.units.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The permissible pinion torques in Nm, by module, teeth and pairing. No rating is ever interpolated. */
final class LoadTable {
    /** The pairings that the catalogue rates, from the weakest to the strongest. */
    enum Column {
        PLASTIC,
        SOFT,
        HARDENED,
        TEMPERED;

        /** The column for a pairing; null where the catalogue has none. */
        static @Nullable Column of(RackKind rack, PinionKind pinion) {
            boolean plasticRack = rack == RackKind.PLASTIC;
            boolean rated = plasticRack == (pinion == PinionKind.PLASTIC)
                    && !(rack == RackKind.TEMPERED && pinion == PinionKind.SOFT);
            return rated ? atLeast(rack, pinion) : null;
        }

        /** The weakest column whose rack and pinion are both at least as strong as these. */
        static Column atLeast(RackKind rack, PinionKind pinion) {
            if (rack == RackKind.TEMPERED) {
                return TEMPERED;
            } else if (pinion == PinionKind.HARDENED) {
                return HARDENED;
            }
            return rack == RackKind.PLASTIC && pinion == PinionKind.PLASTIC ? PLASTIC : SOFT;
        }
    }

    /**
     * One row of the table.
     *
     * @param name as the audit and the corrections call it
     * @param lost the column whose rating the scan has lost, if any
     */
    record Line(
            String name,
            double module,
            int teeth,
            Map<Column, Double> torques,
            @Nullable Column lost) {
        static Line of(Row row) {
            Map<Column, Double> torques = new EnumMap<>(Column.class);
            for (Column column : Column.values()) {
                Double torque = Cells.positiveOrNull(row, Spelling.of(column));
                if (torque != null) {
                    torques.put(column, torque);
                }
            }
            double module = row.positive("module");
            int teeth = row.count("teeth");
            Column lost = row.textOrEmpty("lost").isEmpty() ? null : row.choice("lost", Column.class);
            return new Line("m" + Numbers.plain(module) + " z" + teeth, module, teeth, torques, lost);
        }

        /** Whether the catalogue prints a rating here, be it lost or not. */
        boolean lists(@Nullable Column column) {
            return column != null && (column == lost || torques.containsKey(column));
        }
    }

    private final Map<Double, List<Line>> byModule = new TreeMap<>();

    LoadTable(Catalog catalog) {
        Map<String, Row> seen = new HashMap<>();
        List<Line> lines = catalog.table(Atlanta.MAKER, "rack-torques").map(row -> {
            Line line = Line.of(row);
            Row earlier = seen.putIfAbsent(line.name(), row);
            if (earlier != null) {
                throw row.refuse(
                        "teeth", Message.of("catalog.cell.twice", "text", line.name(), "place", earlier.place()));
            }
            return line;
        });
        lines.stream()
                .sorted(Comparator.comparingInt(Line::teeth))
                .forEach(line -> byModule.computeIfAbsent(line.module(), module -> new ArrayList<>())
                        .add(line));
    }

    /** The modules that have a table, ascending. */
    Set<Double> modules() {
        return byModule.keySet();
    }

    /** A module's rows by ascending teeth; empty where it has no table. */
    List<Line> lines(double module) {
        return byModule.getOrDefault(module, List.of());
    }

    @Nullable
    Line line(double module, int teeth) {
        for (Line line : lines(module)) {
            if (line.teeth() == teeth) {
                return line;
            }
        }
        return null;
    }

    /** The least that a lost rating can be: that of the next smaller pinion in its column. Null where there is none. */
    @Nullable
    Double floor(double module, int teeth, @Nullable Column column) {
        Double found = null;
        for (Line line : lines(module)) {
            found = line.teeth() < teeth ? line.torques().getOrDefault(column, found) : found;
        }
        return found;
    }

    /**
     * The most that an unknown rating can be: the least rating with as many teeth or more, in this column or a
     * stronger one. Null where there is none.
     */
    @Nullable
    Double ceiling(double module, int teeth, Column weakest) {
        Double least = null;
        for (Line line : lines(module)) {
            for (Map.Entry<Column, Double> cell : line.torques().entrySet()) {
                boolean asStrong = line.teeth() >= teeth && cell.getKey().compareTo(weakest) >= 0;
                if (asStrong && (least == null || cell.getValue() < least)) {
                    least = cell.getValue();
                }
            }
        }
        return least;
    }
}
