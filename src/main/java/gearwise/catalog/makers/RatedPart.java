package gearwise.catalog.makers;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A reducer, or a gearmotor with one of its motors.
 *
 * @param name as results spell it: the table's, after the maker's where another part has that too
 * @param rows one for each input speed, ascending
 */
public record RatedPart(String name, MakerTable table, List<RatedRow> rows) {
    public double ratio() {
        return rows.get(0).ratio();
    }

    /** The name in the maker's table. */
    public String designation() {
        return rows.get(0).part();
    }

    /** In kW; null for a reducer. */
    public @Nullable Double motorPower() {
        RatedRow.Motor motor = rows.get(0).motor();
        return motor == null ? null : motor.power();
    }

    /** The row whose input speed is nearest. */
    public RatedRow nearest(double inputSpeed) {
        RatedRow nearest = rows.get(0);
        for (RatedRow row : rows) {
            if (Math.abs(row.inputSpeed() - inputSpeed) < Math.abs(nearest.inputSpeed() - inputSpeed)) {
                nearest = row;
            }
        }
        return nearest;
    }
}
