package gearwise.advisor;

import gearwise.advisor.facts.Search;
import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Selection;
import gearwise.advisor.rules.RuleBook;
import gearwise.design.Design;
import gearwise.design.Stage;
import gearwise.family.RatioWindow;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Searches each layout that a design allows, and gathers the results into one selection. */
final class Selector {
    /** This many layouts each get a search's full effort; more must share it. */
    private static final int FULL_SEARCHES = 3;

    private static final int MOST_CHAINS_SCANNED = 50_000;
    private static final int MOST_NEAREST_REVIEWED = 12;

    private final Reviewer reviewer;
    private final Layouts layouts;
    private final boolean pruneChains;

    Selector(Reviewer reviewer, Layouts layouts) {
        this(reviewer, layouts, true);
    }

    /** Without pruning, the search tries every chain: the measure that the pruning search is tested against. */
    Selector(Reviewer reviewer, Layouts layouts, boolean pruneChains) {
        this.reviewer = reviewer;
        this.layouts = layouts;
        this.pruneChains = pruneChains;
    }

    Selection select(Design design, int limit) {
        List<Design> all = layouts.of(design);
        List<ChainSearch.Result> results = search(all, limit);
        boolean nothingFits =
                results.stream().allMatch(result -> result.offered().isEmpty());
        List<Selection.Group> groups = new ArrayList<>();
        Map<String, Finding> notes = new LinkedHashMap<>();
        for (int i = 0; i < all.size(); i++) {
            Selection.Group group = group(all.get(i), results.get(i), limit, nothingFits);
            groups.add(group);
            // A family with no part near the speed has nothing to add while another has candidates.
            if (group.found() > 0
                    || group.closest() != null
                    || nothingFits
                    || results.get(i).cutShort()) {
                Search fact = new Search(
                        String.join(" ", group.families()),
                        group.found(),
                        results.get(i).cutShort());
                String folder = group.families().size() == 1
                        ? reviewer.families().get(fact.family()).rules()
                        : RuleBook.SELECTION;
                reviewer.rules()
                        .judge(folder, fact)
                        .drafts()
                        .forEach(draft -> notes.putIfAbsent(draft.clause().id(), draft.finding()));
            }
        }
        return new Selection(design, groups, List.copyOf(notes.values()));
    }

    private List<ChainSearch.Result> search(List<Design> all, int limit) {
        Deque<Chains> due = new ArrayDeque<>();
        List<String> folders = new ArrayList<>();
        for (Design layout : all) {
            Chains chains = Chains.of(layout, reviewer.families(), window -> window);
            due.add(chains);
            if (layout.drive().size() > 1 || chains.hasNext()) {
                layout.drive()
                        .forEach(stage ->
                                folders.add(0, reviewer.families().of(stage).rules()));
            }
        }
        // While this thread searches the first layouts, another loads the rules of the last.
        folders.add(0, RuleBook.SELECTION);
        RuleBook.loadMeanwhile(folders);
        int effort = ChainSearch.MOST_EFFORT / Math.max(FULL_SEARCHES, all.size()) * FULL_SEARCHES;
        List<ChainSearch.Result> results = new ArrayList<>();
        for (Design layout : all) {
            // A single stage is never pruned, because its result lists every rejected part.
            boolean prune = pruneChains && layout.drive().size() > 1;
            results.add(new ChainSearch(reviewer, layout, limit, prune).run(due.remove(), effort));
        }
        return results;
    }

    private Selection.Group group(Design layout, ChainSearch.Result result, int limit, boolean nothingFits) {
        List<Tried> offered = result.offered();
        List<Review> rejected = result.rejected().stream().map(Tried::review).toList();
        List<Review> candidates = offered.stream()
                .limit(limit == 0 ? offered.size() : limit)
                .map(Tried::review)
                .toList();
        Review smallest = offered.stream()
                .min(Comparator.comparingDouble(tried -> tried.chain().size()))
                .filter(tried -> tried.chain().size() < offered.get(0).chain().size())
                .map(Tried::review)
                .orElse(null);
        Review closest = null;
        if (offered.isEmpty() && !rejected.isEmpty()) {
            closest = rejected.get(0);
        } else if (nothingFits) {
            closest = nearestInSpeed(layout);
        }
        List<String> families = layout.drive().stream().map(Stage::family).toList();
        // A chain search stops once it has the best, so it cannot say how many more there are.
        int found = families.size() == 1 ? offered.size() : candidates.size();
        return new Selection.Group(families, candidates, smallest, found, rejected, closest);
    }

    /** Widens the speed tolerance step by step; of the parts nearest in speed, takes the one that fails least. */
    private @Nullable Review nearestInSpeed(Design layout) {
        for (double reach : new double[] {1.5, 3, 1e9}) {
            Chains widened = Chains.of(
                    layout,
                    reviewer.families(),
                    window -> new RatioWindow(window.least() / reach, window.most() * reach, window.ideal()));
            List<Chain> chains = new ArrayList<>();
            while (widened.hasNext() && chains.size() < MOST_CHAINS_SCANNED) {
                chains.add(widened.next());
            }
            OptionalDouble nearest =
                    chains.stream().mapToDouble(Chain::speedError).min();
            if (nearest.isPresent()) {
                return chains.stream()
                        .filter(chain -> chain.speedError() == nearest.getAsDouble())
                        .limit(MOST_NEAREST_REVIEWED)
                        .map(chain -> new Tried(chain, reviewer.review(chain.plainest(layout))))
                        .min(Tried.NEAREST_MISS_FIRST)
                        .orElseThrow()
                        .review();
            }
        }
        return null;
    }
}
