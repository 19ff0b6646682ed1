package gearwise.family.plasticspur;

import gearwise.catalog.Audit;
import gearwise.catalog.Row;
import gearwise.catalog.Table;
import gearwise.family.atlanta.Order;
import gearwise.formulas.Interpolation;
import java.util.Arrays;

/** A life factor by speed in rpm and life in hours. A look-up takes the next faster row and the next longer column. */
final class LifeGrid {
    private final double[] speeds;
    private final double[] lives;
    private final double[][] factors;

    LifeGrid(Table table, String column) {
        speeds = Arrays.stream(table.numbers("speed")).distinct().sorted().toArray();
        lives = Arrays.stream(table.numbers("life")).distinct().sorted().toArray();
        factors = new double[speeds.length][lives.length];
        for (Row row : table.rows()) {
            int speed = Arrays.binarySearch(speeds, row.number("speed"));
            factors[speed][Arrays.binarySearch(lives, row.number("life"))] = row.positive(column);
        }
    }

    /** Beyond the table this holds its last value, which is then the most favourable one. */
    double of(double speed, double life) {
        return factors[Interpolation.nextAtOrAbove(speeds, speed)][Interpolation.nextAtOrAbove(lives, life)];
    }

    boolean covers(double speed, double life) {
        return speed <= speeds[speeds.length - 1] && life <= lives[lives.length - 1];
    }

    void audit(Audit audit, String table) {
        for (int speed = 0; speed < speeds.length; speed++) {
            Order.falling(audit, table, factors[speed]);
            for (int life = 0; speed > 0 && life < lives.length; life++) {
                Order.falling(audit, table, factors[speed - 1][life], factors[speed][life]);
            }
        }
    }

    /** Checks that no factor of another grid of the same table is above this one's. */
    void auditAbove(LifeGrid lower, Audit audit, String table) {
        for (int speed = 0; speed < speeds.length; speed++) {
            for (int life = 0; life < lives.length; life++) {
                Order.falling(audit, table, factors[speed][life], lower.factors[speed][life]);
            }
        }
    }
}
