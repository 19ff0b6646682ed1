package gearwise.family.rack;

import gearwise.catalog.Audit;
import gearwise.catalog.Catalog;
import gearwise.catalog.Table;
import gearwise.family.atlanta.Atlanta;
import gearwise.family.atlanta.Order;
import gearwise.formulas.Interpolation;
import gearwise.text.Spelling;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** The life factor fn by peripheral speed, lubrication and the distance from the pinion to its bearing. */
final class LifeFactors {
    static final String TABLE = "rack-life-factors";

    private final double[] speeds;

    /** For each lubrication, the columns for one and for two tooth widths. */
    private final Map<Lubrication, double[][]> factors = new EnumMap<>(Lubrication.class);

    LifeFactors(Catalog catalog) {
        Table table = catalog.table(Atlanta.MAKER, TABLE);
        speeds = table.numbers("speed");
        for (Lubrication lubrication : Lubrication.values()) {
            String head = Spelling.of(lubrication);
            factors.put(lubrication, new double[][] {table.numbers(head + " 1"), table.numbers(head + " 2")});
        }
    }

    /** The factor of the next faster row, or of the last; the distance is in tooth widths. */
    double of(double speed, Lubrication lubrication, int bearingDistance) {
        double[] column = Objects.requireNonNull(factors.get(lubrication))[bearingDistance - 1];
        return column[Interpolation.nextAtOrAbove(speeds, speed)];
    }

    void audit(Audit audit) {
        Order.rising(audit, TABLE, speeds);
        for (double[][] byDistance : factors.values()) {
            Order.rising(audit, TABLE, byDistance[0]);
            Order.rising(audit, TABLE, byDistance[1]);
            for (int row = 0; row < speeds.length; row++) {
                Order.rising(audit, TABLE, byDistance[0][row], byDistance[1][row]);
            }
        }
    }
}
