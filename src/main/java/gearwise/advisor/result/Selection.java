package gearwise.advisor.result;

import gearwise.design.Design;
import gearwise.text.Message;
import gearwise.text.Phrase;
import gearwise.text.Texts;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The parts that suit a duty.
 *
 * @param groups one for each family or layout that was searched, also where it has no candidate
 * @param notes what the rules say about the selection as a whole
 */
public record Selection(Design design, List<Group> groups, List<Finding> notes, Shortlist shortlist)
        implements Outcome {
    /** A selection that recommends nothing. */
    public Selection(Design design, List<Group> groups, List<Finding> notes) {
        this(design, groups, notes, Shortlist.NONE);
    }

    /**
     * The result for one family, or for one layout of a chain.
     *
     * @param families the family of each stage
     * @param candidates the best first, cut to the limit
     * @param smallest the smallest candidate, where the limit or its verdict keeps it from the top
     * @param found how many candidates there are before the cut; for chains, only those listed
     * @param rejected the designs whose speed suits and which fail, the nearest miss first
     * @param closest where there is no candidate: the nearest miss; or, if no group has one, the part nearest in speed
     */
    public record Group(
            List<String> families,
            List<Review> candidates,
            @Nullable Review smallest,
            int found,
            List<Review> rejected,
            @Nullable Review closest) {

        /** That of its best candidate; a group with none fails. */
        public Verdict verdict() {
            return candidates.stream()
                    .map(Review::verdict)
                    .min(Comparator.naturalOrder())
                    .orElse(Verdict.FAIL);
        }

        /** "uniGear gearmotor → ATLANTA rack". */
        public String label(Texts texts) {
            return families.stream().map(family -> texts.of(family + ".name")).collect(Collectors.joining(" → "));
        }
    }

    @Override
    public String name() {
        return design.name();
    }

    @Override
    public Verdict verdict() {
        return groups.stream()
                .map(Group::verdict)
                .min(Comparator.naturalOrder())
                .orElse(Verdict.FAIL);
    }

    @Override
    public List<Message> inputReadings() {
        return groups.stream()
                .flatMap(group -> Stream.concat(group.candidates().stream(), Stream.ofNullable(group.closest())))
                .findFirst()
                .map(Review::inputReadings)
                .orElse(List.of());
    }

    /** Every group's candidates, group by group. */
    public List<Review> candidates() {
        return groups.stream().flatMap(group -> group.candidates().stream()).toList();
    }

    /** Each maker's service factor for this duty and what it counts; empty unless there are several to compare. */
    public List<Message> serviceFactors() {
        Map<String, Message> byFamily = new LinkedHashMap<>();
        for (Group group : groups) {
            for (StageResult stage : group.candidates().isEmpty()
                    ? List.<StageResult>of()
                    : group.candidates().get(0).stages()) {
                Double factor = stage.value("serviceFactor");
                Message basis = stage.serviceFactorBasis();
                if (factor != null && basis != null) {
                    Phrase maker = stage::makerName;
                    byFamily.putIfAbsent(
                            stage.family(),
                            Message.of("selection.serviceFactor", "maker", maker, "factor", factor, "basis", basis));
                }
            }
        }
        return byFamily.size() < 2 ? List.of() : List.copyOf(byFamily.values());
    }
}
