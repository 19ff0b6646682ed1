package gearwise.advisor.select;

import gearwise.advisor.facts.Candidate;
import gearwise.advisor.facts.Eligibility;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Verdict;
import gearwise.advisor.review.Reviewer;
import gearwise.advisor.rules.RuleBook;
import gearwise.design.Design;
import gearwise.family.RatioWindow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best drives of one layout. Combinations come smallest first. Once enough are found, a pruning search asks
 * of each further one only whether the order of preference could still put it ahead of the last of them.
 */
public final class LayoutSearch {
    /** Bounds a search to some seconds, counted in calculations; a rule reports a search that it cuts short. */
    static final int MOST_EFFORT = 1_000_000;

    /** Bounds the memory of a search for all drives, which keeps a review of each. */
    private static final int MOST_KEPT = 5000;

    private static final int MOST_PRUNED_SHOWN = 10;

    /**
     * What a search met.
     *
     * @param offered the best first
     * @param smallest of all that were offered, also where it is not among the best
     * @param rejected the drives whose speed suits and which fail, the nearest miss first; when pruning, only a few
     * @param madeToOrder whether what is offered stands in for stock parts, of which none fits
     * @param outdone whether drives were passed over because another layout has a better one
     */
    record Result(
            Design layout,
            List<RankedDrive> offered,
            @Nullable RankedDrive smallest,
            List<RankedDrive> rejected,
            boolean cutShort,
            boolean madeToOrder,
            boolean outdone) {}

    /**
     * How long a search may go on, counted in calculations.
     *
     * @param forItsOwnList after so much, a layout is searched only for what beats the rival
     */
    record Effort(int most, int forItsOwnList) {
        Effort(int most) {
            this(most, most);
        }
    }

    private record Dropped(Combination parts, double overload) {}

    private final RuleBook rules;
    private final Design layout;
    private final Preference preference;
    private final VariantSearch variants;
    private final int limit;
    private final Bar least;
    private final boolean mayBePreferred;
    private final List<RankedDrive> offered = new ArrayList<>();
    private final List<RankedDrive> rejected = new ArrayList<>();
    private final List<Dropped> nearestDropped = new ArrayList<>();
    private @Nullable RankedDrive smallest;
    private boolean outdone;

    /** A search for the {@code limit} best drives that clear a bar, or for all if that is 0. */
    LayoutSearch(Reviewer reviewer, Design layout, int limit, Bar least) {
        this.rules = reviewer.rules();
        this.layout = layout;
        this.preference = Preference.of(rules, layout.prefer());
        this.variants = new VariantSearch(reviewer, layout, preference);
        this.limit = limit;
        this.least = least;
        this.mayBePreferred = rules.mayPrefer();
    }

    /** The first wanted drive that neither fails nor leaves anything unchecked. */
    public static Optional<Review> smallestThatHolds(
            Reviewer reviewer, Design layout, UnaryOperator<RatioWindow> window, Predicate<Review> wanted) {
        VariantSearch variants = new VariantSearch(reviewer, layout, null);
        Combinations all = Combinations.of(layout, reviewer.families(), window);
        boolean worthTrying = variants.rated();
        while (worthTrying && all.hasNext() && variants.effort() <= MOST_EFFORT) {
            RankedDrive drive = variants.best(all.next(), Bar.HOLDS).best();
            if (drive != null && drive.holds() && wanted.test(drive.review())) {
                return Optional.of(drive.review());
            }
        }
        return Optional.empty();
    }

    Result tryAll(Combinations all) {
        all.forEachRemaining(parts -> file(variants.best(parts)));
        rejected.sort(RankedDrive.NEAREST_MISS_FIRST);
        return new Result(layout, offered, smallest, rejected, false, false, false);
    }

    /** The rival is the best drive of the layouts that were searched before. */
    Result prune(Combinations all, Effort effort, @Nullable RankedDrive rival) {
        boolean sure = search(all, effort, rival);
        // They are reviewed only to show why nothing is offered.
        nearestDropped.stream()
                .filter(dropped -> !outdone && (offered.isEmpty() || least.clearedBy(Verdict.INCOMPLETE, 0)))
                .map(dropped -> variants.best(dropped.parts()))
                .filter(RankedDrive::fails)
                .forEach(this::reject);
        rejected.sort(RankedDrive.NEAREST_MISS_FIRST);
        return new Result(
                layout,
                offered,
                smallest,
                rejected.subList(0, Math.min(MOST_PRUNED_SHOWN, rejected.size())),
                !sure,
                false,
                outdone);
    }

    /** Returns whether it is sure to have found the best. */
    private boolean search(Combinations all, Effort effort, @Nullable RankedDrive rival) {
        Verdict bestPossible = null;
        for (int met = 0;
                all.hasNext() && met + variants.effort() <= effort.most() && offered.size() < MOST_KEPT;
                met++) {
            Combination parts = all.next();
            bestPossible = bestPossible == null ? variants.bestPossible(parts) : bestPossible;
            if (!least.clearedBy(bestPossible, 0)) {
                // Where the duty itself stands in the way, one drive is still reviewed, to show why.
                file(variants.best(parts));
                return true;
            }
            RankedDrive last = toBeat(met + variants.effort() > effort.forItsOwnList() ? rival : null);
            if (last != null && !preference.ahead(atBest(parts, bestPossible, 0).andAllLarger(), last.merits())) {
                return true;
            }
            Bar bar = last == null
                    ? least
                    : (verdict, warnings) -> least.clearedBy(verdict, warnings)
                            && preference.ahead(atBest(parts, verdict, warnings), last.merits());
            if (bar.clearedBy(bestPossible, 0)) {
                attempt(parts, bar, all);
            }
        }
        return all.exhausted();
    }

    /** The drive that a further one must be ahead of; null while any would be listed. */
    private @Nullable RankedDrive toBeat(@Nullable RankedDrive rival) {
        if (limit == 0) {
            return null;
        }
        if (rival != null && (offered.isEmpty() || preference.compare(rival, offered.get(0)) <= 0)) {
            outdone = true;
            return rival;
        }
        return offered.size() >= limit ? offered.get(limit - 1) : null;
    }

    private void attempt(Combination parts, Bar bar, Combinations all) {
        VariantSearch.Outcome outcome = variants.best(parts, bar);
        if (outcome.best() != null) {
            file(outcome.best());
            offered.subList(Math.min(offered.size(), limit == 0 ? MOST_KEPT : limit), offered.size())
                    .clear();
            rejected.sort(RankedDrive.NEAREST_MISS_FIRST);
            rejected.subList(Math.min(MOST_PRUNED_SHOWN, rejected.size()), rejected.size())
                    .clear();
            return;
        }
        if (outcome.hopelessFrom() > 1) {
            all.abandon(parts, outcome.hopelessFrom());
        }
        if (limit == 0 || offered.size() < limit) {
            insert(
                    new Dropped(parts, outcome.overload()),
                    nearestDropped,
                    Comparator.comparingDouble(Dropped::overload));
            nearestDropped
                    .subList(Math.min(MOST_PRUNED_SHOWN, nearestDropped.size()), nearestDropped.size())
                    .clear();
        }
    }

    private Merits atBest(Combination parts, Verdict verdict, int warnings) {
        return Merits.atBest(
                parts,
                variants.whole(),
                verdict,
                verdict == Verdict.PASS ? warnings : Math.max(1, warnings),
                mayBePreferred);
    }

    private void file(RankedDrive drive) {
        if (eligibility(drive) != Eligibility.OFFERED) {
            reject(drive);
        } else if (least.clearedBy(drive.review().verdict(), 0)) {
            insert(drive, offered, preference);
            double smaller = smallest == null
                    ? 1
                    : smallest.parts().size() - drive.parts().size();
            if (smallest == null || smaller > 0 || (smaller == 0 && preference.compare(drive, smallest) < 0)) {
                smallest = drive;
            }
        }
    }

    private void reject(RankedDrive drive) {
        if (eligibility(drive) == Eligibility.REJECTED) {
            rejected.add(drive);
        }
    }

    private Eligibility eligibility(RankedDrive drive) {
        return rules.eligibility(new Candidate(drive.review().verdict(), drive.speedStatus()));
    }

    /** Keeps a list in order; among equals the earlier stays ahead. */
    private static <T> void insert(T item, List<T> sorted, Comparator<T> order) {
        int missing = Collections.binarySearch(sorted, item, (one, other) -> order.compare(one, other) > 0 ? 1 : -1);
        sorted.add(-missing - 1, item);
    }
}
