package gearwise.family.common;

import gearwise.family.StageSheet;
import gearwise.formulas.Interpolation;
import gearwise.formulas.Rotation;
import gearwise.formulas.SpeedBound;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A gear unit's torque in Nm at one input speed, from a table that rates it at one or more.
 *
 * @param tableSpeed the input speed itself where the table spans it, else the table's nearest end
 * @param listed the torque at that speed
 * @param share what the cautious bound leaves of it; 1 unless the input is faster than the table allows for
 */
public record TableRating(double inputSpeed, double tableSpeed, double listed, double share) {
    /** Rates the stage by rows that ascend in speed, and writes {@code ratedTorque} under the sheet's source. */
    public static <R> TableRating write(
            StageSheet sheet, List<R> rows, ToDoubleFunction<R> speed, ToDoubleFunction<R> torque) {
        double input = Rounding.settle(sheet.load().inputSpeed());
        double[] speeds = rows.stream().mapToDouble(speed).toArray();
        double nearest = Math.max(speeds[0], Math.min(speeds[speeds.length - 1], input));
        double listed = Rounding.settle(
                Interpolation.linear(speeds, rows.stream().mapToDouble(torque).toArray(), nearest));
        boolean bound = Rotation.deviation(input, nearest) > sheet.limit("tableSpeedBand");
        TableRating rating = new TableRating(input, nearest, listed, bound ? SpeedBound.gearShare(nearest, input) : 1);
        if (rating.share < 1) {
            sheet.formula(
                    "ratedTorque",
                    Unit.NM,
                    rating.torque(),
                    "T0 · (n0 / n1)^(2/3)",
                    "{} · ({} / {})^(2/3)",
                    listed,
                    nearest,
                    input);
        } else {
            sheet.value("ratedTorque", Unit.NM, listed);
        }
        if (rows.stream().mapToDouble(speed).noneMatch(each -> each == nearest)) {
            sheet.reading("table.reading.interpolated");
        }
        return rating;
    }

    /** Another figure at this speed, between the rows that give it; null unless those span the speed. */
    public <R> @Nullable Double figure(List<R> rows, ToDoubleFunction<R> speed, Function<R, @Nullable Double> figure) {
        double[] speeds = new double[rows.size()];
        double[] figures = new double[rows.size()];
        int count = 0;
        for (R row : rows) {
            Double known = figure.apply(row);
            if (known != null) {
                speeds[count] = speed.applyAsDouble(row);
                figures[count++] = known;
            }
        }
        return count == 0 || tableSpeed < speeds[0] || tableSpeed > speeds[count - 1]
                ? null
                : (Double) Rounding.settle(
                        Interpolation.linear(Arrays.copyOf(speeds, count), Arrays.copyOf(figures, count), tableSpeed));
    }

    public double torque() {
        return Rounding.settle(listed * share);
    }

    /** How far the input speed lies outside the table, in per cent of the table's end. */
    public double deviation() {
        return Rotation.deviation(inputSpeed, tableSpeed);
    }
}
