package gearwise.family.rack;

import gearwise.catalog.Catalog;
import gearwise.catalog.Cells;
import gearwise.family.Part;
import gearwise.family.atlanta.Atlanta;
import gearwise.text.Message;
import gearwise.units.Quantity;
import gearwise.units.Unit;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A clamping set that presses a pinion's hub onto its shaft. Lengths are mm, torques Nm and the weight is kg.
 *
 * @param screws their number and thread, such as "7 × M5"
 * @param torques the greatest torque by shaft diameter
 */
record ShrinkDisc(
        String code,
        double hubDiameter,
        double outerDiameter,
        String screws,
        double tighteningTorque,
        @Nullable Double inertia,
        @Nullable Double weight,
        NavigableMap<Double, Double> torques) {

    private record Rating(String code, double shaftDiameter, double torque) {}

    static Map<String, ShrinkDisc> byCode(Catalog catalog) {
        Map<String, NavigableMap<Double, Double>> torques = new HashMap<>();
        for (Rating rating : catalog.table(Atlanta.MAKER, "shrink-disc-torques")
                .map(row -> new Rating(row.text("part"), row.positive("shaftDiameter"), row.positive("torque")))) {
            torques.computeIfAbsent(Atlanta.fold(rating.code()), code -> new TreeMap<>())
                    .merge(rating.shaftDiameter(), rating.torque(), Math::min);
        }
        return Atlanta.byCode(
                catalog.table(Atlanta.MAKER, "shrink-discs"),
                row -> new ShrinkDisc(
                        row.text("part"),
                        row.positive("hubDiameter"),
                        row.positive("outerDiameter"),
                        row.count("screws") + " × " + row.text("thread"),
                        row.positive("tighteningTorque"),
                        Cells.positiveOrNull(row, "inertia"),
                        Cells.positiveOrNull(row, "weight"),
                        torques.getOrDefault(Atlanta.fold(row.text("part")), Collections.emptyNavigableMap())));
    }

    /** The torque on a shaft; between two listed shafts that of the thinner, and null outside them. */
    @Nullable
    Double torqueOn(double shaftDiameter) {
        Map.Entry<Double, Double> listed = torques.floorEntry(shaftDiameter);
        return listed == null || shaftDiameter > torques.lastKey() ? null : listed.getValue();
    }

    Part toPart() {
        List<Message> ratings = torques.entrySet().stream()
                .map(rating -> Message.of(
                        "rack.torqueOnShaft",
                        "torque",
                        new Quantity(rating.getValue(), Unit.NM),
                        "shaft",
                        new Quantity(rating.getKey(), Unit.MM)))
                .toList();
        return Part.named(code, RackFamily.ID)
                .listed("kind", Message.of("rack.value.shrinkDisc"), Unit.NONE)
                .listed("bore", hubDiameter, Unit.MM)
                .detail("shrinkDiscTorque", Message.of("rack.list", "items", ratings), Unit.NONE)
                .detail("outerDiameter", outerDiameter, Unit.MM)
                .detail("screws", screws, Unit.NONE)
                .detail("tighteningTorque", tighteningTorque, Unit.NM)
                .detail("inertia", inertia, Unit.KG_M2)
                .detail("weight", weight, Unit.KG)
                .build();
    }
}
