package gearwise.advisor;

import gearwise.advisor.result.Status;
import gearwise.advisor.result.Verdict;
import gearwise.advisor.rules.Draft;
import gearwise.advisor.rules.RuleBook;
import gearwise.design.Design;
import gearwise.design.Stage;
import gearwise.drivetrain.Machine;
import gearwise.family.Family;
import gearwise.family.Load;
import gearwise.family.Option;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best variant of a chain, such as each stage's lubricant, and counts the effort that takes.
 *
 * <p>Given a verdict to beat, it drops a variant as soon as one stage is overloaded, which needs no rules, or has a
 * finding that rules that verdict out. That only ever skips work: what it returns has been through all the rules.
 */
final class Variants {
    /** About how many calculations one run of the rules costs. */
    private static final int RULE_EFFORT = 5;

    private static final int MOST_REMEMBERED = 4000;

    private record LastStage(Stage stage, Load load) {}

    /** A calculated stage that goes to the rules only when it must. */
    private static final class Pending {
        private final Calculated calculated;
        private @Nullable Judged judged;

        Pending(Calculated calculated) {
            this.calculated = calculated;
        }
    }

    private final Reviewer reviewer;
    private final Design layout;

    /** Only the last stage meets the same load again and again. */
    private final Map<LastStage, Pending> lastStages = new HashMap<>();

    private int effort;
    private double leastOverload;

    Variants(Reviewer reviewer, Design layout) {
        this.reviewer = reviewer;
        this.layout = layout;
    }

    /** The work so far, counted in calculations. */
    int effort() {
        return effort;
    }

    /** How near the last chain came, where all its variants were dropped: 1 or more. */
    double leastOverload() {
        return leastOverload;
    }

    /** The best variant, even one that fails. */
    Tried best(Chain chain) {
        return Objects.requireNonNull(best(chain, Verdict.INVALID));
    }

    /** The best variant; null if the stages alone show that none gets a better verdict than the one to beat. */
    @Nullable
    Tried best(Chain chain, Verdict toBeat) {
        leastOverload = Double.POSITIVE_INFINITY;
        // What a motor delivers depends on each variant's losses, so no stage can be ruled out by itself.
        Attempt attempt = new Attempt(chain, Machine.loaded(layout.duty()) ? toBeat : Verdict.INVALID);
        attempt.tryStage(chain.stages().size(), attempt.train.lastLoad());
        return attempt.best;
    }

    /** Whether every stage has a rating to be judged by, from the catalogue or from the design. */
    boolean rated() {
        return layout.drive().stream().allMatch(stage -> {
            Family family = reviewer.families().of(stage);
            return family.ratesParts() || family.statesRating(stage);
        });
    }

    /** The best verdict that the duty and the layout allow, whatever the parts. */
    Verdict bestPossible(Chain any) {
        List<Object> facts = DriveFacts.ofDutyAlone(reviewer.train(any.plainest(layout)));
        Verdict byDuty = atBest(reviewer.rules()
                .judge(RuleBook.COMMON, facts, stage -> name -> null)
                .drafts());
        return byDuty.holds() && !rated() ? Verdict.INCOMPLETE : byDuty;
    }

    /** The best verdict that a design with these findings can still get. */
    private Verdict atBest(List<Draft> drafts) {
        Set<Status> statuses = EnumSet.noneOf(Status.class);
        for (Draft draft : drafts) {
            boolean waived = draft.status().needsAttention()
                    && Waivers.find(layout, draft.clause().id()) != null;
            statuses.add(waived ? Status.WAIVED : draft.status());
        }
        return reviewer.rules().verdict(statuses);
    }

    /** The search through one chain's variants, from the load to the motor. */
    private final class Attempt {
        private final Chain chain;
        private final Verdict toBeat;
        private final Train train;
        private final Stage[] stages;
        private final Pending[] results;
        private @Nullable Tried best;

        Attempt(Chain chain, Verdict toBeat) {
            this.chain = chain;
            this.toBeat = toBeat;
            this.train = reviewer.train(chain.plainest(layout));
            this.stages = train.stages().toArray(Stage[]::new);
            this.results = new Pending[stages.length];
        }

        void tryStage(int number, Load load) {
            for (Option option : chain.stages().get(number - 1)) {
                stages[number - 1] = option.stage();
                Pending stage = calculate(number, load);
                results[number - 1] = stage;
                if (overloaded(stage) || (stage.judged != null && ruledOut(stage))) {
                    continue;
                }
                if (number > 1) {
                    tryStage(number - 1, train.loadBefore(stage.calculated));
                } else {
                    conclude();
                }
            }
        }

        private Pending calculate(int number, Load load) {
            effort++;
            Supplier<Pending> anew = () -> new Pending(reviewer.calculate(train.with(List.of(stages)), number, load));
            if (number == 1 || number < stages.length) {
                return anew.get();
            }
            if (lastStages.size() > MOST_REMEMBERED) {
                lastStages.clear();
            }
            return lastStages.computeIfAbsent(new LastStage(stages[number - 1], load), key -> anew.get());
        }

        private boolean overloaded(Pending stage) {
            double utilisation = Objects.requireNonNullElse(stage.calculated.value("utilisation"), 0.0);
            if (toBeat == Verdict.INVALID
                    || utilisation <= 1
                    || !layout.waivers().isEmpty()) {
                return false;
            }
            leastOverload = Math.min(leastOverload, utilisation);
            return true;
        }

        private boolean ruledOut(Pending stage) {
            if (toBeat == Verdict.INVALID || atBest(judged(stage).drafts()).compareTo(toBeat) < 0) {
                return false;
            }
            leastOverload = 1;
            return true;
        }

        private Judged judged(Pending stage) {
            if (stage.judged == null) {
                effort += RULE_EFFORT;
                stage.judged = reviewer.judge(train, stage.calculated);
            }
            return stage.judged;
        }

        private void conclude() {
            for (int index = results.length - 1; index >= 0; index--) {
                if (ruledOut(results[index])) {
                    return;
                }
            }
            effort += RULE_EFFORT;
            Train varied = train.with(List.of(stages));
            Tried tried = new Tried(
                    chain,
                    Machine.loaded(layout.duty())
                            ? reviewer.conclude(
                                    varied,
                                    Arrays.stream(results).map(this::judged).toList())
                            : reviewer.review(varied.design()));
            Tried earlier = best;
            boolean bothFail = earlier != null && earlier.fails() && tried.fails();
            if (earlier == null
                    || (bothFail ? Tried.NEAREST_MISS_FIRST : Tried.BEST_FIRST).compare(tried, earlier) < 0) {
                best = tried;
            }
        }
    }
}
