package gearwise.report;

import gearwise.advisor.result.Verdict;
import gearwise.text.Texts;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Counts a batch's verdicts. */
final class Tally {
    private final int[] counts = new int[Verdict.values().length];

    void add(Verdict verdict) {
        counts[verdict.ordinal()]++;
    }

    int of(Verdict verdict) {
        return counts[verdict.ordinal()];
    }

    int total() {
        return Arrays.stream(counts).sum();
    }

    /** "5 designs: 1 fail, 4 pass.", the worst first. */
    String sentence(Texts texts) {
        List<String> parts = Arrays.stream(Verdict.values())
                .sorted(Comparator.reverseOrder())
                .filter(verdict -> of(verdict) > 0)
                .map(verdict -> texts.of("report.tally.part", "count", of(verdict), "verdict", verdict.label(texts)))
                .toList();
        String key = total() == 0 ? "report.tally.none" : total() == 1 ? "report.tally.one" : "report.tally.many";
        return texts.of(key, "count", total(), "verdicts", parts);
    }
}
