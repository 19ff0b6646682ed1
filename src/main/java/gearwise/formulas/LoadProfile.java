package gearwise.formulas;

import gearwise.units.Rounding;
import java.util.Arrays;

/**
 * A level, such as a torque, that holds for one step after another and then repeats. Levels are not negative, and
 * times are positive.
 */
public final class LoadProfile {
    private final double[] levels;
    private final double[] times;
    private final double period;

    public LoadProfile(double[] levels, double[] times) {
        this.levels = levels.clone();
        this.times = times.clone();
        double sum = 0;
        for (double time : times) {
            sum += time;
        }
        this.period = sum;
    }

    /** The profile with the start of its first step at another level, for at most that step's time. */
    public LoadProfile startingWith(double level, double time) {
        double[] newLevels = new double[levels.length + 1];
        double[] newTimes = new double[times.length + 1];
        System.arraycopy(levels, 0, newLevels, 1, levels.length);
        System.arraycopy(times, 0, newTimes, 1, times.length);
        newLevels[0] = level;
        newTimes[0] = Math.min(time, times[0]);
        newTimes[1] -= newTimes[0];
        return new LoadProfile(newLevels, newTimes);
    }

    public double peak() {
        double peak = 0;
        for (double level : levels) {
            peak = Math.max(peak, level);
        }
        return peak;
    }

    /** √(Σ T² · t / Σ t): the steady level that heats a motor as much. */
    public double rootMeanSquare() {
        double squares = 0;
        for (int i = 0; i < levels.length; i++) {
            squares += levels[i] * levels[i] * times[i];
        }
        return Math.sqrt(squares / period);
    }

    /** The greatest root mean square over any window of this length. */
    public double greatestRootMeanSquare(double window) {
        double[] ends = new double[levels.length + 1];
        double[] squares = new double[ends.length];
        for (int i = 0; i < levels.length; i++) {
            ends[i + 1] = ends[i] + times[i];
            squares[i + 1] = squares[i] + levels[i] * levels[i] * times[i];
        }
        // The greatest window starts or ends where a step does.
        double most = 0;
        for (double end : ends) {
            double here = squaresUpTo(end, ends, squares);
            most = Math.max(most, squaresUpTo(end + window, ends, squares) - here);
            most = Math.max(most, here - squaresUpTo(end - window, ends, squares));
        }
        return Math.sqrt(most / window);
    }

    /** The highest level that is kept up, without a break, for longer than a duration. */
    public double sustained(double duration) {
        double[] sorted = levels.clone();
        Arrays.sort(sorted);
        int kept = 0;
        int broken = sorted.length;
        while (broken - kept > 1) {
            int middle = (kept + broken) / 2;
            if (Rounding.settle(longestAtOrAbove(sorted[middle])) > duration) {
                kept = middle;
            } else {
                broken = middle;
            }
        }
        return sorted[kept];
    }

    /** The longest time at or above a level; infinite where the profile never falls below it. */
    public double longestAtOrAbove(double level) {
        double longest = 0;
        double stretch = 0;
        boolean falls = false;
        for (int step = 0; step < 2 * levels.length; step++) {
            int i = step % levels.length;
            falls |= levels[i] < level;
            stretch = levels[i] < level ? 0 : stretch + times[i];
            longest = Math.max(longest, stretch);
        }
        return falls ? longest : Double.POSITIVE_INFINITY;
    }

    private double squaresUpTo(double time, double[] ends, double[] squares) {
        double turns = Math.floor(time / period);
        double rest = time - turns * period;
        int found = Arrays.binarySearch(ends, rest);
        int step = Math.max(0, Math.min(levels.length - 1, found >= 0 ? found : -found - 2));
        return turns * squares[levels.length] + squares[step] + levels[step] * levels[step] * (rest - ends[step]);
    }
}
