package gearwise.report.baseline;

import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Verdict;
import gearwise.text.Texts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One report's pass over a baseline. Designs are matched by name, and those that share a name by their order. */
public final class Comparison {
    private final Map<String, Deque<Snapshot>> unmatched = new LinkedHashMap<>();
    private final Map<Change.Kind, Integer> counts = new EnumMap<>(Change.Kind.class);
    private final boolean catalogDiffers;
    private final boolean rulesDiffer;

    /** A design that only the baseline has. */
    public record Gone(String name, Verdict verdict) {}

    public Comparison(Baseline baseline, String catalogDigest, String rulesDigest) {
        for (Snapshot design : baseline.designs()) {
            unmatched
                    .computeIfAbsent(design.name(), name -> new ArrayDeque<>(1))
                    .add(design);
        }
        catalogDiffers = !baseline.catalogDigest().equals(catalogDigest);
        rulesDiffer = !baseline.rulesDigest().equals(rulesDigest);
    }

    /** Compares the report's next outcome; call it once for each, in order. */
    public Change next(Outcome outcome) {
        Deque<Snapshot> namesakes = unmatched.get(outcome.name());
        Change change = Change.between(namesakes == null ? null : namesakes.poll(), Snapshot.of(outcome));
        counts.merge(change.kind(), 1, Integer::sum);
        return change;
    }

    /** The baseline's designs that no outcome has matched. */
    public List<Gone> gone() {
        return unmatched.values().stream()
                .flatMap(Deque::stream)
                .map(design -> new Gone(design.name(), design.verdict()))
                .toList();
    }

    public int count(Change.Kind kind) {
        return counts.getOrDefault(kind, 0);
    }

    public boolean catalogDiffers() {
        return catalogDiffers;
    }

    public boolean rulesDiffer() {
        return rulesDiffer;
    }

    /** The comparison as a whole, in sentences, once every outcome has been seen. */
    public List<String> summary(Texts texts) {
        List<Gone> gone = gone();
        List<String> lines = new ArrayList<>();
        lines.add(texts.of(
                "baseline.counts",
                "changed",
                count(Change.Kind.CHANGED),
                "same",
                count(Change.Kind.SAME),
                "new",
                count(Change.Kind.NEW),
                "gone",
                gone.size()));
        lines.addAll(causes(texts));
        for (Gone design : gone) {
            lines.add(texts.of(
                    "baseline.goneDesign",
                    "name",
                    design.name(),
                    "verdict",
                    design.verdict().label(texts)));
        }
        return lines;
    }

    /** What other than the designs may explain a change. */
    public List<String> causes(Texts texts) {
        List<String> causes = new ArrayList<>();
        if (rulesDiffer) {
            causes.add(texts.of("baseline.rulesDiffer"));
        }
        if (catalogDiffers) {
            causes.add(texts.of("baseline.catalogDiffers"));
        }
        return causes;
    }
}
