package gearwise.advisor.select;

import gearwise.advisor.rules.RankStep;
import gearwise.advisor.rules.RuleBook;
import gearwise.design.Prefer;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sorts drives by the order of preference that the rules give. */
record Preference(List<RankStep> steps) implements Comparator<RankedDrive> {
    static Preference of(RuleBook rules, Prefer prefer) {
        return new Preference(rules.ranking(prefer));
    }

    @Override
    public int compare(RankedDrive one, RankedDrive other) {
        RankStep step = deciding(one.merits(), other.merits());
        return step == null
                ? 0
                : Double.compare(one.merits().score(step), other.merits().score(step));
    }

    /** Whether the one comes before the other, or, where it is a range, still can. */
    boolean ahead(Merits one, Merits other) {
        RankStep step = deciding(one, other);
        return step != null && one.score(step) < other.score(step);
    }

    /** The first step that tells the two apart; null where none does. */
    @Nullable
    RankStep deciding(Merits one, Merits other) {
        for (RankStep step : steps) {
            if (one.score(step) != other.score(step)) {
                return step;
            }
        }
        return null;
    }
}
