package gearwise.advisor;

import gearwise.advisor.facts.Candidate;
import gearwise.advisor.facts.Eligibility;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Verdict;
import gearwise.advisor.rules.RuleBook;
import gearwise.design.Design;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Finds the best chains of one layout. Chains come smallest first, so once enough are found, a later one matters only
 * with a better verdict, and a pruning search asks no more of it than that.
 */
final class ChainSearch {
    /** Bounds a search to some seconds, counted in calculations; a rule reports a search that it cuts short. */
    static final int MOST_EFFORT = 1_000_000;

    /** Bounds the memory of a search for all chains, which keeps a review of each. */
    private static final int MOST_CHAINS_KEPT = 5000;

    private static final int MOST_PRUNED_SHOWN = 10;

    /**
     * What a search met.
     *
     * @param offered the best first
     * @param rejected the chains whose speed suits and which fail, the nearest miss first; when pruning, only a few
     */
    record Result(List<Tried> offered, List<Tried> rejected, boolean cutShort) {}

    private record Dropped(Chain chain, double overload) {}

    private final RuleBook rules;
    private final Variants variants;
    private final int limit;
    private final boolean prune;
    private final List<Tried> offered = new ArrayList<>();
    private final List<Tried> rejected = new ArrayList<>();
    private final List<Dropped> nearestDropped = new ArrayList<>();

    /** A search for the {@code limit} best chains, or for all if that is 0. */
    ChainSearch(Reviewer reviewer, Design layout, int limit, boolean prune) {
        this.rules = reviewer.rules();
        this.variants = new Variants(reviewer, layout);
        this.limit = limit;
        this.prune = prune;
    }

    Result run(Chains chains, int mostEffort) {
        boolean cutShort = false;
        if (prune) {
            cutShort = !searchPruning(chains, mostEffort);
            nearestDropped.forEach(dropped -> file(variants.best(dropped.chain())));
        } else {
            chains.forEachRemaining(chain -> file(variants.best(chain)));
        }
        rejected.sort(Tried.NEAREST_MISS_FIRST);
        return new Result(offered, rejected, cutShort);
    }

    /** The first wanted chain that neither fails nor leaves anything unchecked. */
    Optional<Review> smallestThatHolds(Chains chains, Predicate<Review> wanted) {
        boolean worthTrying = variants.rated();
        while (worthTrying && chains.hasNext() && variants.effort() <= MOST_EFFORT) {
            Tried tried = variants.best(chains.next(), Verdict.INCOMPLETE);
            if (tried != null && tried.review().verdict().holds() && wanted.test(tried.review())) {
                return Optional.of(tried.review());
            }
        }
        return Optional.empty();
    }

    /** Returns whether it is sure to have found the best. */
    private boolean searchPruning(Chains chains, int mostEffort) {
        Verdict bestPossible = null;
        while (chains.hasNext() && variants.effort() <= mostEffort && offered.size() < MOST_CHAINS_KEPT) {
            Chain chain = chains.next();
            bestPossible = bestPossible == null ? variants.bestPossible(chain) : bestPossible;
            Verdict toBeat = toBeat(chain);
            // Where the duty itself fails, one chain is still tried, to show why.
            boolean explained = bestPossible != Verdict.FAIL || !rejected.isEmpty();
            if (explained && bestPossible.compareTo(toBeat) >= 0) {
                return true;
            }
            Tried tried = variants.best(chain, toBeat);
            if (tried != null) {
                file(tried);
            } else if (toBeat == Verdict.FAIL) {
                insert(
                        new Dropped(chain, variants.leastOverload()),
                        nearestDropped,
                        Comparator.comparingDouble(Dropped::overload));
                nearestDropped
                        .subList(Math.min(MOST_PRUNED_SHOWN, nearestDropped.size()), nearestDropped.size())
                        .clear();
            }
        }
        return chains.exhausted();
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

    private void file(Tried tried) {
        Eligibility eligibility = rules.eligibility(new Candidate(tried.review().verdict(), tried.speedStatus()));
        if (eligibility == Eligibility.OFFERED) {
            // A pruning search keeps a chain beyond the limit only while it may be the smallest.
            insert(tried, offered, Tried.BEST_FIRST);
            if (prune && limit > 0 && offered.size() > limit + 1) {
                boolean firstIsLarger = offered.get(limit).chain().size()
                        > offered.get(limit + 1).chain().size();
                offered.remove(firstIsLarger ? limit : limit + 1);
            }
        } else if (eligibility == Eligibility.REJECTED && (!prune || rejected.size() < MOST_PRUNED_SHOWN)) {
            rejected.add(tried);
        }
    }

    /** Keeps a list in order; among equals the earlier stays ahead. */
    private static <T> void insert(T item, List<T> sorted, Comparator<T> order) {
        int missing = Collections.binarySearch(sorted, item, (one, other) -> order.compare(one, other) > 0 ? 1 : -1);
        sorted.add(-missing - 1, item);
    }
}
