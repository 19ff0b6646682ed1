package gearwise.advisor.select;

import gearwise.design.Design;
import gearwise.design.Stage;
import gearwise.family.Option;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One choice of parts for all stages of a layout.
 *
 * @param stages for each stage, the options that count as the same candidate
 * @param size the sum of the parts' sizes
 * @param speedError how far the real speed is from the wanted one, as a fraction of it
 */
record Combination(List<List<Option>> stages, double size, double speedError) {
    static final Comparator<Combination> SMALLEST_FIRST =
            Comparator.comparingDouble(Combination::size).thenComparingDouble(Combination::speedError);

    /** The layout with the first variant of each part. */
    Design plainest(Design layout) {
        List<Stage> plain = new ArrayList<>(stages.size());
        stages.forEach(part -> plain.add(part.get(0).stage()));
        return layout.withDrive(plain);
    }
}
