package gearwise.family.atlanta;

import gearwise.family.RatioWindow;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a modest set of tooth counts whose ratios lie in a window. */
public final class PairSearch {
    /** The ends of the maker's table of ratio factors: a selection offers no pair outside them. */
    private static final double LEAST_RATIO = 0.5;

    private static final double GREATEST_RATIO = 5;

    /** Tried where another stage makes up the rest of the ratio. */
    private static final List<Double> ROUND_RATIOS = List.of(1.5, 2.0, 3.0, 4.0, 5.0);

    private static final List<Integer> SMALL_GEARS = List.of(15, 20, 25);

    /** With several ratios to try, one small gear keeps the number of chains in bounds. */
    private static final List<Integer> USUAL_SMALL_GEAR = List.of(20);

    /** The tooth counts that can be had in one module. */
    @FunctionalInterface
    public interface Teeth {
        int nearest(double wanted);
    }

    private final @Nullable Integer pinionTeeth;
    private final @Nullable Integer wheelTeeth;
    private final RatioWindow window;
    private final List<Double> ratios;

    /** A tooth count that is not null is kept. */
    public PairSearch(@Nullable Integer pinionTeeth, @Nullable Integer wheelTeeth, RatioWindow window) {
        this.pinionTeeth = pinionTeeth;
        this.wheelTeeth = wheelTeeth;
        this.window = window;
        this.ratios = ratios(window);
    }

    public List<GearPair> pairs(double module, Teeth teeth) {
        if (pinionTeeth != null && wheelTeeth != null) {
            GearPair stated = new GearPair(module, pinionTeeth, wheelTeeth);
            return window.contains(stated.ratio()) ? List.of(stated) : List.of();
        }
        Set<GearPair> pairs = new LinkedHashSet<>();
        for (double ratio : ratios) {
            if (pinionTeeth != null) {
                pairs.add(new GearPair(module, pinionTeeth, teeth.nearest(pinionTeeth * ratio)));
            } else if (wheelTeeth != null) {
                pairs.add(new GearPair(module, teeth.nearest(wheelTeeth / ratio), wheelTeeth));
            } else {
                for (int count : window.ideal() == null ? USUAL_SMALL_GEAR : SMALL_GEARS) {
                    int small = teeth.nearest(count);
                    pairs.add(
                            ratio >= 1
                                    ? new GearPair(module, small, teeth.nearest(small * ratio))
                                    : new GearPair(module, teeth.nearest(small / ratio), small));
                }
            }
        }
        return pairs.stream()
                .filter(pair -> window.contains(pair.ratio()))
                .filter(pair -> pair.ratio() >= LEAST_RATIO && pair.ratio() <= GREATEST_RATIO)
                .toList();
    }

    private static List<Double> ratios(RatioWindow window) {
        double least = Math.max(LEAST_RATIO, window.least());
        double most = Math.min(GREATEST_RATIO, window.most());
        Double ideal = window.ideal();
        if (least > most) {
            return List.of();
        } else if (ideal != null) {
            return List.of(Math.max(least, Math.min(most, ideal)));
        }
        List<Double> round = ROUND_RATIOS.stream().filter(window::contains).toList();
        return round.isEmpty() ? List.of((least + most) / 2) : round;
    }
}
