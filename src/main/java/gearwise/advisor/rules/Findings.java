package gearwise.advisor.rules;

import gearwise.advisor.facts.Criterion;
import gearwise.advisor.facts.Demand;
import gearwise.advisor.facts.Eligibility;
import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Locking;
import gearwise.advisor.result.Status;
import gearwise.advisor.result.Verdict;
import gearwise.family.Subject;
import gearwise.text.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What rules say: the {@code findings} global. It keeps the gravest finding of each rule id for each stage. */
public final class Findings {
    private static final Comparator<Draft> AS_WRITTEN = Comparator.comparingInt(Draft::stage)
            .thenComparingInt(draft -> draft.clause().order());

    private final IntFunction<Message.Terms> stageTerms;
    private final List<Draft> drafts = new ArrayList<>();
    private final Set<Demand> judged = EnumSet.noneOf(Demand.class);
    private final List<RankStep> ranking = new ArrayList<>();
    private final List<List<List<String>>> layouts = new ArrayList<>();
    private @Nullable Clause firing;
    private @Nullable LockingDraft locking;
    private @Nullable Verdict verdict;
    private @Nullable Eligibility eligibility;

    Findings(IntFunction<Message.Terms> stageTerms) {
        this.stageTerms = stageTerms;
    }

    public Draft pass(Subject subject) {
        return add(Status.PASS, subject);
    }

    public Draft note(Subject subject) {
        return add(Status.NOTE, subject);
    }

    public Draft warn(Subject subject) {
        return add(Status.WARN, subject);
    }

    public Draft unchecked(Subject subject) {
        return add(Status.UNCHECKED, subject);
    }

    public Draft fail(Subject subject) {
        return add(Status.FAIL, subject);
    }

    /** Classes how a stage behaves when its load drives it; of several classes the firmest is kept. */
    public LockingDraft locking(Subject subject, Locking.Kind kind) {
        LockingDraft found = new LockingDraft(draft(Status.NOTE, subject), kind);
        if (locking == null || found.outranks(locking)) {
            locking = found;
        }
        return found;
    }

    /** A note that moves the drive up in a selection; its message is the reason. */
    public Draft prefer(Subject subject) {
        return note(subject).worded(Finding.PREFERRED);
    }

    /** A note that moves the drive down in a selection. */
    public Draft demote(Subject subject) {
        return note(subject).worded(Finding.DEMOTED);
    }

    /** Adds a step to the order of preference. */
    public RankStep lowerFirst(double place, Criterion criterion) {
        return rank(new RankStep(place, criterion, true));
    }

    public RankStep higherFirst(double place, Criterion criterion) {
        return rank(new RankStep(place, criterion, false));
    }

    /** Has a selection try a layout. Each stage, from the motor on, names its families, such as "worm-set, spur". */
    public void tryLayout(String... stages) {
        layouts.add(
                Stream.of(stages).map(stage -> List.of(stage.split(",\\s*"))).toList());
    }

    public void verdict(Verdict decided) {
        verdict = decided;
    }

    public void eligibility(Eligibility decided) {
        eligibility = decided;
    }

    /** The findings by stage, and within a stage as their rules are written. */
    public List<Draft> drafts() {
        drafts.sort(AS_WRITTEN);
        return Collections.unmodifiableList(drafts);
    }

    /** Whether a rule that fired answers the demand. */
    public boolean answered(Demand demand) {
        return judged.contains(demand);
    }

    public @Nullable Locking lockingFound() {
        return locking == null ? null : locking.locking();
    }

    /** For each layout to try, each stage's families. */
    public List<List<List<String>>> layoutsFound() {
        return layouts;
    }

    List<RankStep> rankingFound() {
        return ranking;
    }

    Verdict verdictFound() {
        return Objects.requireNonNull(verdict, "no rule gave a verdict");
    }

    Eligibility eligibilityFound() {
        return Objects.requireNonNull(eligibility, "no rule judged the candidate");
    }

    void fire(Clause clause) {
        firing = clause;
    }

    Clause clause() {
        return Objects.requireNonNull(firing, "no rule is firing");
    }

    private RankStep rank(RankStep step) {
        ranking.add(step);
        return step;
    }

    private Draft draft(Status status, Subject subject) {
        return new Draft(clause(), status, subject.stage(), stageTerms.apply(subject.stage()));
    }

    private Draft add(Status status, Subject subject) {
        Draft found = draft(status, subject);
        judged.addAll(found.clause().judges());
        for (int i = 0; i < drafts.size(); i++) {
            Draft earlier = drafts.get(i);
            if (earlier.stage() == found.stage()
                    && earlier.clause().id().equals(found.clause().id())) {
                drafts.set(i, found.outranks(earlier) ? found : earlier);
                return found;
            }
        }
        drafts.add(found);
        return found;
    }
}
