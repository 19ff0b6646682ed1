package gearwise.family.gearbox;

import gearwise.catalog.Catalog;
import gearwise.catalog.Cells;
import gearwise.catalog.Row;
import gearwise.catalog.Table;
import gearwise.design.Shocks;
import gearwise.family.ShaftLoads;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Swedrive's tables that hold for every size. */
final class GearboxTables {
    private final DutyFactors dutyFactors;
    private final ShaftLoads.ElementFactors elements;
    private final Lubricants oils;
    private final Lubricants greases;
    private final Map<String, Row> flanges;
    private final Map<String, Row> motorWeights;

    GearboxTables(Catalog catalog) {
        dutyFactors = new DutyFactors(catalog);
        elements = ShaftLoads.ElementFactors.of("K", catalog.table(GearboxFamily.MAKER, "element-factors"));
        Table lubricants = catalog.table(GearboxFamily.MAKER, "lubricants");
        oils = Lubricants.of(lubricants, "oil");
        greases = Lubricants.of(lubricants, "grease");
        flanges = catalog.table(GearboxFamily.MAKER, "flanges").by("frame");
        motorWeights = catalog.table(GearboxFamily.MAKER, "motor-weights").by("motor");
    }

    double dutyFactor(Shocks shocks, double startsPerHour, double hoursPerDay) {
        return dutyFactors.of(shocks, startsPerHour, hoursPerDay);
    }

    ShaftLoads.ElementFactors elements() {
        return elements;
    }

    Lubricants lubricants(@Nullable GearboxSize size) {
        return size != null && size.construction().lubricant().equals("grease") ? greases : oils;
    }

    /** The row of shaft and flange dimensions for a frame, or null. */
    @Nullable
    Row flanges(MotorFrame frame) {
        return flanges.get(Integer.toString(frame.number()));
    }

    /** The weight in kg of a four-pole motor, or null where the table lacks it. */
    @Nullable
    Double motorWeight(MotorFrame frame, boolean withBrake) {
        Row row = motorWeights.get(frame.name());
        return row == null ? null : Cells.positiveOrNull(row, withBrake ? "weightWithBrake" : "weight");
    }
}
