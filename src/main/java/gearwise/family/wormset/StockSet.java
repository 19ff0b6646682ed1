package gearwise.family.wormset;

import gearwise.catalog.Cells;
import gearwise.catalog.Curve;
import gearwise.catalog.Row;
import gearwise.family.Part;
import gearwise.text.Message;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One row of the catalogue, in mm, degrees and Nm.
 *
 * @param efficiencies against the worm's speed
 */
record StockSet(
        String name,
        Geometry geometry,
        double wormTipDiameter,
        double wheelOuterDiameter,
        double pressureAngle,
        Map<Lubricant.Column, Double> torques,
        @Nullable Double phenolicTorque,
        Map<Lubricant.Column, Curve> efficiencies,
        List<String> footnotes) {

    /** The columns of the efficiency table, in rpm. */
    static final List<Integer> SPEEDS = List.of(500, 700, 950, 1400, 2800);

    private static final List<String> FOOTNOTES = List.of("crossed-helical", "polished-worm", "small-hub");

    static StockSet of(Row row, @Nullable Row efficiencyRow) {
        if (efficiencyRow == null) {
            throw row.refuse("part", Message.of("worm-set.noEfficiencies"));
        }
        double leadAngle = Rounding.settle(row.number("leadAngle") + row.number("leadAngleMinutes") / 60);
        if (leadAngle <= 0 || leadAngle >= 90) {
            throw row.refuse("leadAngle", Message.of("worm-set.notLeadAngle"));
        }
        Geometry geometry = new Geometry(
                row.positive("centreDistance"),
                row.count("starts"),
                row.count("teeth"),
                row.positive("module"),
                leadAngle,
                row.positive("wormPitchDiameter"),
                row.positive("wheelPitchDiameter"));
        Map<Lubricant.Column, Double> torques = new EnumMap<>(Lubricant.Column.class);
        Map<Lubricant.Column, Curve> efficiencies = new EnumMap<>(Lubricant.Column.class);
        for (Lubricant.Column column : Lubricant.Column.values()) {
            torques.put(column, row.positive("torque" + column));
            efficiencies.put(column, efficiencies(efficiencyRow, column));
        }
        Double phenolic = Cells.positiveOrNull(row, "torquePhenolic");
        return new StockSet(
                row.text("part"),
                geometry,
                row.positive("wormTipDiameter"),
                row.positive("wheelOuterDiameter"),
                row.positive("pressureAngle"),
                torques,
                phenolic,
                efficiencies,
                footnotes(row));
    }

    boolean offers(Wheel wheel) {
        return wheel != Wheel.PHENOLIC || phenolicTorque != null;
    }

    double torque(Lubricant.Column column) {
        return Objects.requireNonNull(torques.get(column));
    }

    double efficiency(Lubricant.Column column, double speed) {
        return Objects.requireNonNull(efficiencies.get(column)).linear(speed);
    }

    Part part() {
        Part.Builder part = Part.named(name, WormSetFamily.ID)
                .listed("centreDistance", geometry.centreDistance(), Unit.MM)
                .listed("ratio", geometry.ratio(), Unit.NONE)
                .detail("starts", geometry.starts(), Unit.NONE)
                .detail("teeth", geometry.teeth(), Unit.NONE)
                .listed("module", geometry.module(), Unit.MODULE)
                .listed("leadAngle", geometry.leadAngle(), Unit.DEGREE)
                .detail("pressureAngle", pressureAngle, Unit.DEGREE)
                .detail("wormPitchDiameter", geometry.wormDiameter(), Unit.MM)
                .detail("wormTipDiameter", wormTipDiameter, Unit.MM)
                .detail("wheelPitchDiameter", geometry.wheelDiameter(), Unit.MM)
                .detail("wheelOuterDiameter", wheelOuterDiameter, Unit.MM)
                .detail("torqueMF", torque(Lubricant.Column.MF), Unit.NM)
                .detail("torqueMO", torque(Lubricant.Column.MO), Unit.NM)
                .listed("torqueSO", torque(Lubricant.Column.SO), Unit.NM)
                .detail("torquePhenolic", phenolicTorque, Unit.NM);
        for (Lubricant.Column column : Lubricant.Column.values()) {
            SPEEDS.forEach(speed -> part.detail("efficiency" + column + speed, efficiency(column, speed), Unit.NONE));
        }
        List<Message> notes = footnotes.stream()
                .map(id -> Message.of("worm-set.footnote." + id))
                .toList();
        return part.detail("footnotes", notes.isEmpty() ? null : Message.of("list", "items", notes), Unit.NONE)
                .build();
    }

    private static Curve efficiencies(Row row, Lubricant.Column column) {
        double[] speeds = new double[SPEEDS.size()];
        double[] values = new double[speeds.length];
        for (int i = 0; i < speeds.length; i++) {
            String head = column + " " + SPEEDS.get(i);
            speeds[i] = SPEEDS.get(i);
            values[i] = row.positive(head);
            if (values[i] >= 1) {
                throw row.refuse(head, Message.of("worm-set.notEfficiency"));
            }
        }
        return new Curve(speeds, values);
    }

    private static List<String> footnotes(Row row) {
        String text = row.textOrEmpty("footnotes");
        List<String> footnotes = text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
        if (!FOOTNOTES.containsAll(footnotes)) {
            throw row.refuse("footnotes", Message.of("catalog.cell.notChoice", "text", text, "choices", FOOTNOTES));
        }
        return footnotes;
    }
}
