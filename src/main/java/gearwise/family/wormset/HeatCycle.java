package gearwise.family.wormset;

import gearwise.family.HeatCurve;
import gearwise.family.Load;
import gearwise.family.Timeline;
import gearwise.formulas.Warming;
import gearwise.units.Rounding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** How a housing warms and cools over one period of the duty. Rises are shares of the one in continuous running. */
final class HeatCycle {
    /** Enough points to draw a curve by. */
    private static final int POINTS = 120;

    private static final int BISECTIONS = 30;

    private final double[] steady;
    private final double[] times;
    private final double period;
    private final double timeConstant;

    HeatCycle(Load load, double timeConstant) {
        this(load, timeConstant, 0);
    }

    /** The idle share is the part of the continuous rise that comes with no load. Running slower earns it no credit. */
    HeatCycle(Load load, double timeConstant, double idleShare) {
        Timeline timeline = load.timeline();
        double[] powers = timeline.powers(load.torque(), load.outputSpeed());
        double[] speeds = timeline.speeds();
        this.steady = new double[powers.length];
        Arrays.setAll(
                steady,
                i -> speeds[i] == 0
                        ? 0
                        : Rounding.settle(
                                (1 - idleShare) * powers[i] + idleShare * Math.max(1, speeds[i] / load.outputSpeed())));
        this.times = timeline.times();
        this.period = timeline.period();
        this.timeConstant = timeConstant;
    }

    double greatest() {
        return greatest(steady, times);
    }

    /** The share of their time, up to 1, to which the runs must be cut to keep the rise within a bound. */
    double runShareFor(double bound) {
        if (greatest() <= bound) {
            return 1;
        }
        double low = 0;
        double high = 1;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            if (greatestWithRuns(middle) <= bound) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    HeatCurve curve(int stage, double ambient, double continuousRise) {
        double[] starts = Warming.periodic(steady, times, timeConstant);
        List<HeatCurve.Point> points =
                new ArrayList<>(List.of(new HeatCurve.Point(0, ambient + continuousRise * starts[0])));
        double elapsed = 0;
        for (int i = 0; i < times.length; i++) {
            int steps = (int) Math.ceil(POINTS * times[i] / period);
            for (int step = 1; step <= steps; step++) {
                double time = times[i] * step / steps;
                points.add(new HeatCurve.Point(
                        elapsed + time,
                        ambient + continuousRise * Warming.after(starts[i], steady[i], time, timeConstant)));
            }
            elapsed += times[i];
        }
        return new HeatCurve(stage, points);
    }

    /** The time that the runs give up becomes a pause at the period's end. */
    private double greatestWithRuns(double share) {
        double[] cut = Arrays.copyOf(times, times.length + 1);
        for (int i = 0; i < times.length; i++) {
            if (steady[i] > 0) {
                cut[i] = share * times[i];
                cut[times.length] += times[i] - cut[i];
            }
        }
        return greatest(Arrays.copyOf(steady, cut.length), cut);
    }

    private double greatest(double[] rises, double[] durations) {
        return Arrays.stream(Warming.periodic(rises, durations, timeConstant))
                .max()
                .orElseThrow();
    }
}
