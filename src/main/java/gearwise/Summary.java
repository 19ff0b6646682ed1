package gearwise;

import gearwise.advisor.result.Verdict;
import java.util.Map;

/** How many designs of a report came to each verdict. */
public record Summary(Map<Verdict, Integer> counts) {
    public Summary {
        counts = Map.copyOf(counts);
    }

    public int count(Verdict verdict) {
        return counts.getOrDefault(verdict, 0);
    }

    /**
     * The command line's exit status, the first that applies: 2 for unreadable input, 1 for a failure, 3 for an
     * incomplete design, else 0.
     *
     * @param strict whether a warning counts as a failure
     */
    public int exitStatus(boolean strict) {
        if (count(Verdict.INVALID) > 0) {
            return 2;
        }
        if (count(Verdict.FAIL) > 0 || (strict && count(Verdict.WARN) > 0)) {
            return 1;
        }
        return count(Verdict.INCOMPLETE) > 0 ? 3 : 0;
    }
}
