package gearwise.advisor;

import gearwise.family.Option;
import java.util.Comparator;
import java.util.List;

/**
 * One choice of parts for all stages of a layout.
 *
 * @param stages for each stage, the options that count as the same candidate
 * @param size the sum of the parts' sizes
 * @param speedError how far the real speed is from the wanted one, as a fraction of it
 */
record Chain(List<List<Option>> stages, double size, double speedError) {
    static final Comparator<Chain> SMALLEST_FIRST =
            Comparator.comparingDouble(Chain::size).thenComparingDouble(Chain::speedError);
}
