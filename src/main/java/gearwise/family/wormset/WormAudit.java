package gearwise.family.wormset;

import gearwise.catalog.Audit;
import gearwise.formulas.WormMesh;

/** The relations that hold on every sound row of the worm set catalogue. */
final class WormAudit {
    private static final double LENGTH_TOLERANCE = 0.01;
    private static final double ANGLE_TOLERANCE = 3.0 / 60;

    private WormAudit() {}

    static void check(StockSet set, Audit audit) {
        String name = set.name();
        Geometry geometry = set.geometry();
        audit.near(
                name,
                "centre-distance",
                geometry.wormDiameter() + geometry.wheelDiameter(),
                2 * geometry.centreDistance(),
                LENGTH_TOLERANCE);
        audit.near(
                name,
                "tip-diameter",
                set.wormTipDiameter(),
                geometry.wormDiameter() + 2 * geometry.module(),
                LENGTH_TOLERANCE);
        boolean possible = geometry.module() * geometry.starts() < geometry.wormDiameter();
        double leadAngle =
                possible ? WormMesh.leadAngle(geometry.module(), geometry.starts(), geometry.wormDiameter()) : 90;
        audit.near(name, "lead-angle", geometry.leadAngle(), leadAngle, ANGLE_TOLERANCE);
        checkTorque(set, set.torque(Lubricant.Column.MO), 1.2, audit);
        checkTorque(set, set.torque(Lubricant.Column.SO), 1.5, audit);
        if (set.phenolicTorque() != null) {
            checkTorque(set, set.phenolicTorque(), 0.4, audit);
        }
        checkEfficiencies(set, audit);
    }

    /** The tolerance allows for the rounding of both printed figures. */
    private static void checkTorque(StockSet set, double torque, double timesGrease, Audit audit) {
        double expected = timesGrease * set.torque(Lubricant.Column.MF);
        audit.near(set.name(), "torque-ratio", torque, expected, Math.max(0.15, 0.01 * expected));
    }

    private static void checkEfficiencies(StockSet set, Audit audit) {
        Lubricant.Column[] columns = Lubricant.Column.values();
        for (int column = 0; column < columns.length; column++) {
            for (int step = 0; step < StockSet.SPEEDS.size(); step++) {
                int speed = StockSet.SPEEDS.get(step);
                double efficiency = set.efficiency(columns[column], speed);
                if (column > 0) {
                    double gain = efficiency - set.efficiency(columns[column - 1], speed);
                    audit.between(set.name(), "efficiency-lubricant", gain, 0.02, 0.07);
                }
                if (step > 0) {
                    double gain = efficiency - set.efficiency(columns[column], StockSet.SPEEDS.get(step - 1));
                    audit.between(set.name(), "efficiency-speed", gain, 0, 0.05);
                }
            }
        }
    }
}
