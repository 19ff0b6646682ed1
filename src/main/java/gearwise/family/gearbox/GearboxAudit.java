package gearwise.family.gearbox;

import gearwise.catalog.Audit;
import gearwise.catalog.Catalog;
import gearwise.catalog.Cells;
import gearwise.catalog.Row;
import gearwise.design.Key;
import gearwise.formulas.OutputBearing;
import java.util.List;

/** The relations that hold on every sound row of Swedrive's tables. */
final class GearboxAudit {
    /** The printed speed ranges are those of two-pole and of eight-pole motors, in rpm. */
    private static final Key.Range FASTEST_MOTOR = new Key.Range(2400, 3000);

    private static final Key.Range SLOWEST_MOTOR = new Key.Range(630, 770);

    /** Torque over the cube of the centre distance, in Nm/cm³. */
    private static final Key.Range TORQUE_DENSITY = new Key.Range(0.4, 0.8);

    private GearboxAudit() {}

    static void check(Sizes sizes, Catalog catalog, Audit audit) {
        for (GearboxSize size : sizes.all()) {
            if (size.fastestSpeed() != null && size.slowestSpeed() != null) {
                within(audit, size, "speed-range", size.fastestSpeed() * size.leastRatio(), FASTEST_MOTOR);
                within(audit, size, "speed-range", size.slowestSpeed() * size.greatestRatio(), SLOWEST_MOTOR);
            }
            if (size.construction().build().equals("one-stage")) {
                within(
                        audit,
                        size,
                        "torque-for-size",
                        size.torque() / Math.pow(size.centreDistance() / 10, 3),
                        TORQUE_DENSITY);
            }
            if (!size.construction().stages().isEmpty()) {
                checkStages(size, sizes, audit);
            }
        }
        for (Row row : catalog.table(GearboxFamily.MAKER, "duty-factors").rows()) {
            double before = 0;
            for (String hours : DutyFactors.HOUR_COLUMNS) {
                audit.require(
                        "duty-factors", "duty-factor-rises", row.positive(hours) > before, row.positive(hours), before);
                before = row.positive(hours);
            }
        }
        for (Row row : catalog.table(GearboxFamily.MAKER, "motor-weights").rows()) {
            Double plain = Cells.positiveOrNull(row, "weight");
            Double braked = Cells.positiveOrNull(row, "weightWithBrake");
            if (plain != null && braked != null) {
                audit.require(row.text("motor"), "brake-weight", braked > plain, braked, plain);
            }
        }
    }

    private static void checkStages(GearboxSize size, Sizes sizes, Audit audit) {
        List<Double> stages = size.construction().stages();
        audit.near(size.name(), "stage-sum", size.centreDistance(), stages.get(0) + stages.get(1), 0);
        OutputBearing bearing = size.bearing();
        if (bearing != null) {
            long alike = sizes.all().stream()
                    .filter(other -> other.centreDistance() == stages.get(1) && bearing.equals(other.bearing()))
                    .count();
            audit.require(size.name(), "second-stage-bearings", alike > 0, (double) alike, 1);
        }
    }

    private static void within(Audit audit, GearboxSize size, String relation, double found, Key.Range range) {
        audit.between(size.name(), relation, found, range.least(), range.most());
    }
}
