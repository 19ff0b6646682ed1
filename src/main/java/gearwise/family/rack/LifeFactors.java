package gearwise.family.rack;

import gearwise.catalog.Audit;
import gearwise.catalog.Catalog;
import gearwise.catalog.Table;
import gearwise.family.atlanta.Atlanta;
import gearwise.family.atlanta.Order;
import gearwise.formulas.Interpolation;
import gearwise.text.Spelling;

/** The life factor fn by peripheral speed, lubrication and the distance from the pinion to its bearing. */
final class LifeFactors {
    static final String TABLE = "rack-life-factors";

    private static final int DISTANCES = 2;

    private final double[] speeds;
    private final double[][][] factors = new double[Lubrication.values().length][DISTANCES][];

    LifeFactors(Catalog catalog) {
        Table table = catalog.table(Atlanta.MAKER, TABLE);
        speeds = table.numbers("speed");
        for (Lubrication lubrication : Lubrication.values()) {
            for (int distance = 1; distance <= DISTANCES; distance++) {
                factors[lubrication.ordinal()][distance - 1] = table.numbers(Spelling.of(lubrication) + " " + distance);
            }
        }
    }

    /** The factor of the next faster row, or of the last; the distance is in tooth widths. */
    double of(double speed, Lubrication lubrication, int bearingDistance) {
        return factors[lubrication.ordinal()][bearingDistance - 1][Interpolation.nextAtOrAbove(speeds, speed)];
    }

    void audit(Audit audit) {
        Order.rising(audit, TABLE, speeds);
        for (double[][] byDistance : factors) {
            Order.rising(audit, TABLE, byDistance[0]);
            Order.rising(audit, TABLE, byDistance[1]);
            for (int row = 0; row < speeds.length; row++) {
                Order.rising(audit, TABLE, byDistance[0][row], byDistance[1][row]);
            }
        }
    }
}
