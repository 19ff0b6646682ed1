package gearwise.report.baseline;

import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Selection;
import gearwise.advisor.result.StageResult;
import gearwise.advisor.result.Status;
import gearwise.advisor.result.Verdict;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is compared of one design, whether it comes from an earlier file or from this run.
 *
 * @param parts the drive's parts, or a selection's candidates
 */
record Snapshot(String name, Verdict verdict, boolean selection, List<String> parts, List<Check> checks) {

    /** One finding; {@code utilisation} is null where the rule compares no figures. */
    record Check(
            String rule, int stage, Status status, @Nullable Double utilisation) {}

    static Snapshot of(Outcome outcome) {
        if (outcome instanceof Review review) {
            List<Check> checks = review.findings().stream()
                    .map(found -> new Check(
                            found.rule(),
                            found.stage(),
                            found.status(),
                            found.measure().utilisation()))
                    .toList();
            List<String> parts = review.stages().stream().map(StageResult::part).toList();
            return new Snapshot(review.name(), review.verdict(), false, parts, checks);
        } else if (outcome instanceof Selection selection) {
            List<String> parts =
                    selection.candidates().stream().map(Review::parts).toList();
            return new Snapshot(selection.name(), selection.verdict(), true, parts, List.of());
        }
        return new Snapshot(outcome.name(), outcome.verdict(), false, List.of(), List.of());
    }

    /** The parts in one line, or null where there are none. */
    @Nullable
    String describeParts() {
        return parts.isEmpty() ? null : String.join(selection ? ", " : " → ", parts);
    }
}
