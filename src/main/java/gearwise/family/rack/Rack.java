package gearwise.family.rack;

import gearwise.catalog.Cells;
import gearwise.catalog.Row;
import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.family.Part;
import gearwise.family.atlanta.PinionKind;
import gearwise.formulas.SpurGears;
import gearwise.text.Message;
import gearwise.text.Spelling;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A stock rack. Lengths are mm and the weight is kg.
 *
 * @param diameter null for a square rack
 * @param pitchHeight from the rack's back to its pitch line
 */
record Rack(
        String code,
        Series series,
        double module,
        double length,
        int teeth,
        @Nullable Double diameter,
        double faceWidth,
        double height,
        double pitchHeight,
        @Nullable Double weight) {

    /** Teeth beyond the travel: one at each end keeps the pinion in mesh. */
    static final int SPARE_TEETH = 2;

    /**
     * The racks of one material and grade.
     *
     * @param pitchError the greatest total pitch error over 1000 mm, in mm
     */
    record Series(String id, RackKind kind, String material, int grade, String profileTolerance, double pitchError) {
        static Series of(Row row) {
            return new Series(
                    row.text("series"),
                    row.choice("kind", RackKind.class),
                    row.text("material"),
                    row.count("grade"),
                    row.textOrEmpty("profileTolerance"),
                    row.positive("pitchError"));
        }
    }

    static Rack of(Row row, Map<String, Series> allSeries) {
        Series series = allSeries.get(row.text("series"));
        if (series == null) {
            throw row.refuse(
                    "series",
                    Message.of("catalog.cell.notChoice", "text", row.text("series"), "choices", allSeries.keySet()));
        }
        return new Rack(
                row.text("part"),
                series,
                row.positive("module"),
                row.positive("length"),
                row.count("teeth"),
                Cells.positiveOrNull(row, "diameter"),
                row.positive("faceWidth"),
                row.positive("height"),
                row.positive("pitchHeight"),
                Cells.positiveOrNull(row, "weight"));
    }

    boolean round() {
        return diameter != null;
    }

    /** The longer of a duty's travel and the distance of its move; null where it states neither. */
    static @Nullable Double stroke(Function<Key<Double>, @Nullable Double> duty) {
        Double travel = duty.apply(Duty.TRAVEL);
        Double distance = duty.apply(Duty.DISTANCE);
        return travel == null || (distance != null && distance > travel) ? distance : travel;
    }

    /** The toothed length that a travel takes. */
    static double lengthFor(double travel, double module) {
        return Rounding.settle(travel + SpurGears.rackLength(module, SPARE_TEETH));
    }

    /** The pinion that the load tables pair with this rack; of two, the weaker. */
    PinionKind usualPinion() {
        return switch (series.kind()) {
            case SOFT, STAINLESS -> PinionKind.SOFT;
            case TEMPERED -> PinionKind.HARDENED;
            case PLASTIC -> PinionKind.PLASTIC;
        };
    }

    Message description() {
        return Message.of(
                round() ? "rack.round" : "rack.square", "kind", Message.of("rack.kind." + Spelling.of(series.kind())));
    }

    Part toPart() {
        return Part.named(code, RackFamily.ID)
                .listed("kind", description(), Unit.NONE)
                .listed("module", module, Unit.MODULE)
                .listed("teeth", teeth, Unit.NONE)
                .listed("length", length, Unit.MM)
                .detail("material", series.material(), Unit.NONE)
                .detail("grade", series.grade(), Unit.NONE)
                .detail("diameter", diameter, Unit.MM)
                .detail(
                        "profileTolerance",
                        series.profileTolerance().isEmpty() ? null : series.profileTolerance(),
                        Unit.NONE)
                .detail("faceWidth", faceWidth, Unit.MM)
                .detail("height", height, Unit.MM)
                .detail("pitchHeight", pitchHeight, Unit.MM)
                .detail("pitchErrorPerMetre", series.pitchError(), Unit.MM)
                .detail("weight", weight, Unit.KG)
                .build();
    }
}
