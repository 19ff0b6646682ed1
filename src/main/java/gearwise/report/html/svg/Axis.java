package gearwise.report.html.svg;

import gearwise.text.Texts;
import gearwise.units.Rounding;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A chart's scale that takes in zero and ends on round numbers. */
record Axis(double least, double most, double step) {
    private static final double[] ROUND_STEPS = {1, 2, 5, 10};

    /** The scale for values between the two given, in at most about that many steps. */
    static Axis covering(double lowest, double highest, int steps) {
        double low = Math.min(0, lowest);
        double high = Math.max(0, highest);
        if (high - low < 1e-9) {
            return new Axis(0, 1, 1);
        }
        double rough = (high - low) / steps;
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = Arrays.stream(ROUND_STEPS)
                .map(round -> round * decade)
                .filter(candidate -> candidate >= rough)
                .findFirst()
                .orElse(rough);
        return new Axis(
                Math.floor(Rounding.settle(low / step)) * step, Math.ceil(Rounding.settle(high / step)) * step, step);
    }

    double[] ticks() {
        long first = Math.round(least / step);
        return IntStream.rangeClosed(0, (int) (Math.round(most / step) - first))
                .mapToDouble(index -> Rounding.settle((first + index) * step))
                .toArray();
    }

    /** Where a value lies, from 0 at the scale's start to 1 at its end. */
    double share(double value) {
        return (value - least) / (most - least);
    }

    double widestLabel(Texts texts) {
        return Arrays.stream(ticks())
                .map(tick -> Lettering.SMALL.width(texts.number(tick)))
                .max()
                .orElse(0);
    }
}
