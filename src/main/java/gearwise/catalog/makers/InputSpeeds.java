package gearwise.catalog.makers;

import gearwise.text.Message;
import gearwise.text.Refusal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * The input speeds of a table that prints only ratios and rounded output speeds. The fast rows show them closely; a
 * slow row, whose speed may even be 0, takes the one of those that it fits.
 */
final class InputSpeeds {
    /** A ratio is rounded too, by up to this share. */
    private static final double RATIO_ROUNDING = 0.01;

    /** A row shows a speed of its own where the rounding leaves it this close. */
    private static final double CLOSE = 0.05;

    private static final int[] ROUND_STEPS = {100, 50, 10, 1};

    private final List<Double> known = new ArrayList<>();

    /** The input speeds that a row's rounded figures allow. */
    private record Range(double middle, double reach) {
        static Range of(double outputSpeed, double ratio) {
            return new Range(outputSpeed * ratio, (rounding(outputSpeed) + RATIO_ROUNDING * outputSpeed) * ratio);
        }

        boolean holds(double speed) {
            return Math.abs(speed - middle) <= reach;
        }

        boolean isClose() {
            return reach <= CLOSE * middle;
        }
    }

    InputSpeeds(List<RowFigures> rows) {
        rows.stream()
                .filter(row -> row.find(Field.INPUT_SPEED) == null)
                .map(row -> Range.of(
                        Objects.requireNonNullElse(row.find(Field.OUTPUT_SPEED), 0.0),
                        Objects.requireNonNullElse(row.find(Field.RATIO), 0.0)))
                .filter(range -> range.middle() >= 1 && range.isClose())
                .sorted(Comparator.comparingDouble(range -> range.reach() / range.middle()))
                .forEach(range -> {
                    if (known.stream().noneMatch(range::holds)) {
                        known.add(roundest(range));
                    }
                });
    }

    /** Half the last digit of a printed speed. */
    static double rounding(double speed) {
        return speed == Math.rint(speed) ? 0.5 : 0.05;
    }

    /** Whether a printed speed is exact enough to calculate with. */
    static boolean isExact(double speed) {
        return speed > 0 && Range.of(speed, 1).isClose();
    }

    /** @throws Refusal where the row fits none of the speeds, or some that are far apart */
    double of(double outputSpeed, double ratio) {
        Range range = Range.of(outputSpeed, ratio);
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (double speed : known) {
            if (range.holds(speed)) {
                least = Math.min(least, speed);
                most = Math.max(most, speed);
            }
        }
        if (most == 0 || most > least * (1 + 2 * CLOSE)) {
            throw new Refusal(Message.of("row.noSpeed", "speed", outputSpeed, "ratio", ratio));
        }
        return least;
    }

    private static double roundest(Range range) {
        for (int step : ROUND_STEPS) {
            double round = Math.rint(range.middle() / step) * step;
            if (range.holds(round)) {
                return round;
            }
        }
        return range.middle();
    }
}
