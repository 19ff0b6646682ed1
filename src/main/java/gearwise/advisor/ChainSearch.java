package gearwise.advisor;

import gearwise.advisor.facts.Candidate;
import gearwise.advisor.facts.Eligibility;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Status;
import gearwise.advisor.result.Verdict;
import gearwise.advisor.rules.Draft;
import gearwise.advisor.rules.RuleBook;
import gearwise.design.Design;
import gearwise.design.Stage;
import gearwise.family.Load;
import gearwise.family.Option;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best chains of one layout.
 *
 * <p>Chains come smallest first, so once enough are found, a later one matters only with a better verdict. A pruning
 * search therefore drops a chain as soon as one stage is overloaded or has a finding that rules that out. It only ever
 * skips work: every chain that it offers has been through all the rules.
 */
final class ChainSearch {
    /** Bounds a search to some seconds, counted in calculations; a rule reports the chains left untried. */
    private static final int MOST_EFFORT = 1_200_000;

    /** About how many calculations one run of the rules costs. */
    private static final int RULE_EFFORT = 10;

    private static final int MOST_PRUNED_SHOWN = 10;

    private record StageCase(Stage stage, int number, Load load) {}

    private record Overloaded(Chain chain, double utilisation) {}

    private final Reviewer reviewer;
    private final Design layout;
    private final int limit;
    private final boolean prune;
    private final List<Tried> offered = new ArrayList<>();
    private final List<Tried> rejected = new ArrayList<>();
    private final List<Overloaded> overloaded = new ArrayList<>();
    private final Map<StageCase, Calculated> calculated = new HashMap<>();
    private final Map<StageCase, Judged> judged = new HashMap<>();
    private Verdict bestPossible = Verdict.PASS;
    private int effort;
    private int untried;

    /** A search for the {@code limit} best chains, or for all if that is 0. */
    ChainSearch(Reviewer reviewer, Design layout, int limit, boolean prune) {
        this.reviewer = reviewer;
        this.layout = layout;
        this.limit = limit;
        this.prune = prune;
    }

    ChainSearch run(List<Chain> chains) {
        if (prune && !chains.isEmpty()) {
            Train any = reviewer.train(firstVariant(chains.get(0)));
            bestPossible = atBest(reviewer.rules()
                    .judge(RuleBook.COMMON, DriveFacts.ofDutyAlone(any))
                    .drafts());
        }
        for (int i = 0; i < chains.size(); i++) {
            Chain chain = chains.get(i);
            Verdict toBeat = prune ? toBeat(chain) : Verdict.INVALID;
            if (bestPossible.compareTo(toBeat) >= 0) {
                break;
            } else if (effort > MOST_EFFORT) {
                untried = chains.size() - i;
                break;
            }
            file(new Attempt(chain, toBeat).best());
        }
        if (prune) {
            explainPruned(chains);
        }
        rejected.sort(Tried.NEAREST_MISS_FIRST);
        return this;
    }

    /** The first chain that neither fails nor leaves anything unchecked. */
    Optional<Review> smallestThatHolds(List<Chain> chains) {
        for (int i = 0; i < chains.size() && effort <= MOST_EFFORT; i++) {
            Tried tried = new Attempt(chains.get(i), Verdict.INCOMPLETE).best();
            if (tried != null && tried.review().verdict().holds()) {
                return Optional.of(tried.review());
            }
        }
        return Optional.empty();
    }

    /** The candidates met, the best first. */
    List<Tried> offered() {
        return offered;
    }

    /** The chains whose speed suits and which fail, the nearest miss first; when pruning, only the nearest few. */
    List<Tried> rejected() {
        return rejected;
    }

    int untried() {
        return untried;
    }

    /** The verdict that a chain must be better than to matter. */
    private Verdict toBeat(Chain chain) {
        if (limit == 0 || offered.size() < limit) {
            return Verdict.FAIL;
        }
        Tried last = offered.get(limit - 1);
        Verdict verdict = last.review().verdict();
        if (Chain.SMALLEST_FIRST.compare(chain, last.chain()) > 0) {
            return verdict;
        }
        // With the same size and speed, the same verdict can still win by its efficiency.
        return switch (verdict) {
            case PASS -> Verdict.WARN;
            case WARN -> Verdict.INCOMPLETE;
            default -> Verdict.FAIL;
        };
    }

    private void file(@Nullable Tried tried) {
        if (tried == null) {
            return;
        }
        Eligibility eligibility =
                reviewer.rules().eligibility(new Candidate(tried.review().verdict(), tried.speedStatus()));
        if (eligibility == Eligibility.OFFERED) {
            int at = offered.size();
            while (at > 0 && Tried.BEST_FIRST.compare(tried, offered.get(at - 1)) < 0) {
                at--;
            }
            offered.add(at, tried);
        } else if (eligibility == Eligibility.REJECTED && (!prune || rejected.size() < MOST_PRUNED_SHOWN)) {
            rejected.add(tried);
        }
    }

    /** Reviews the pruned chains that came nearest in full, so that the result can say why they fail. */
    private void explainPruned(List<Chain> chains) {
        overloaded.sort(Comparator.comparingDouble(Overloaded::utilisation));
        Stream<Chain> nearest = bestPossible == Verdict.FAIL
                ? chains.stream()
                : overloaded.stream().map(Overloaded::chain);
        for (Chain chain : nearest.limit(MOST_PRUNED_SHOWN).toList()) {
            Tried tried = new Attempt(chain, Verdict.INVALID).best();
            if (tried != null && tried.review().verdict() == Verdict.FAIL) {
                file(tried);
            }
        }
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

    private Design firstVariant(Chain chain) {
        return layout.withDrive(
                chain.stages().stream().map(part -> part.get(0).stage()).toList());
    }

    /** The search through the variants of one chain, such as each stage's lubricants, from the load to the motor. */
    private final class Attempt {
        private final Chain chain;
        private final Verdict toBeat;
        private final Train train;
        private final Stage[] stages;
        private final Judged[] results;
        private @Nullable Tried best;
        private double leastOverload = Double.POSITIVE_INFINITY;

        Attempt(Chain chain, Verdict toBeat) {
            this.chain = chain;
            this.toBeat = toBeat;
            this.train = reviewer.train(firstVariant(chain));
            this.stages = train.stages().toArray(Stage[]::new);
            this.results = new Judged[stages.length];
        }

        @Nullable
        Tried best() {
            tryStage(stages.length, train.lastLoad());
            if (best == null && toBeat == Verdict.FAIL && Double.isFinite(leastOverload)) {
                overloaded.add(new Overloaded(chain, leastOverload));
            }
            return best;
        }

        private void tryStage(int number, Load load) {
            for (Option option : chain.stages().get(number - 1)) {
                stages[number - 1] = option.stage();
                Judged stage = judge(new StageCase(option.stage(), number, load));
                if (stage == null) {
                    continue;
                }
                results[number - 1] = stage;
                if (number > 1) {
                    tryStage(number - 1, train.loadBefore(stage.calculated()));
                } else {
                    effort += RULE_EFFORT;
                    keepIfBetter(new Tried(chain, reviewer.conclude(train.with(List.of(stages)), List.of(results))));
                }
            }
        }

        /** The judged stage, or null where it rules the chain out. */
        private @Nullable Judged judge(StageCase each) {
            effort++;
            // Only the last stage meets the same load again and again.
            boolean recurs = each.number() > 1 && each.number() == stages.length;
            Calculated stage = recurs ? calculated.computeIfAbsent(each, this::calculate) : calculate(each);
            double utilisation = Objects.requireNonNullElse(stage.value("utilisation"), 0.0);
            boolean pruning = toBeat != Verdict.INVALID;
            if (pruning && utilisation > 1 && layout.waivers().isEmpty()) {
                leastOverload = Math.min(leastOverload, utilisation);
                return null;
            }
            effort += RULE_EFFORT;
            Judged result = recurs
                    ? judged.computeIfAbsent(each, key -> reviewer.judge(train, stage))
                    : reviewer.judge(train, stage);
            if (pruning && atBest(result.drafts()).compareTo(toBeat) >= 0) {
                leastOverload = Math.min(leastOverload, 1);
                return null;
            }
            return result;
        }

        private Calculated calculate(StageCase each) {
            return reviewer.calculate(train.with(List.of(stages)), each.number(), each.load());
        }

        private void keepIfBetter(Tried tried) {
            Tried earlier = best;
            boolean bothFail = earlier != null
                    && earlier.review().verdict() == Verdict.FAIL
                    && tried.review().verdict() == Verdict.FAIL;
            if (earlier == null
                    || (bothFail ? Tried.NEAREST_MISS_FIRST : Tried.BEST_FIRST).compare(tried, earlier) < 0) {
                best = tried;
            }
        }
    }
}
