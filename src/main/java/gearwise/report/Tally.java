package gearwise.report;

import gearwise.advisor.result.Verdict;
import gearwise.text.Texts;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Counts a batch's verdicts. */
public final class Tally {
    private final Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    private int total;

    public void add(Verdict verdict) {
        counts.merge(verdict, 1, Integer::sum);
        total++;
    }

    public int of(Verdict verdict) {
        return counts.getOrDefault(verdict, 0);
    }

    public int total() {
        return total;
    }

    /** "5 designs: 1 fail, 4 pass.", the worst first. */
    public String sentence(Texts texts) {
        List<String> parts = Arrays.stream(Verdict.values())
                .sorted(Comparator.reverseOrder())
                .filter(verdict -> of(verdict) > 0)
                .map(verdict -> texts.of("report.tally.part", "count", of(verdict), "verdict", verdict.label(texts)))
                .toList();
        String key = total() == 0 ? "report.tally.none" : total() == 1 ? "report.tally.one" : "report.tally.many";
        return texts.of(key, "count", total(), "verdicts", parts);
    }
}
