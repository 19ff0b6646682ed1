package gearwise.advisor;

import gearwise.advisor.facts.Search;
import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Selection;
import gearwise.advisor.result.Status;
import gearwise.advisor.rules.RuleBook;
import gearwise.design.Design;
import gearwise.design.Stage;
import gearwise.family.RatioWindow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Searches each layout that a design allows, and gathers the results into one selection. */
final class Selector {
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
        List<List<Chain>> chains = all.stream()
                .map(layout -> Chains.of(layout, reviewer.families(), window -> window))
                .toList();
        loadRulesMeanwhile(all, chains);
        List<ChainSearch> searches = IntStream.range(0, all.size())
                .mapToObj(i -> search(all.get(i), chains.get(i), limit))
                .toList();
        boolean nothingFits =
                searches.stream().allMatch(search -> search.offered().isEmpty());
        List<Selection.Group> groups = new ArrayList<>();
        List<Finding> notes = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Selection.Group group = group(all.get(i), searches.get(i), limit, nothingFits);
            groups.add(group);
            // A family with no part near the speed has nothing to add while another has candidates.
            if (group.found() > 0 || group.closest() != null || nothingFits) {
                Search fact = new Search(
                        String.join(" ", group.families()),
                        group.found(),
                        searches.get(i).untried());
                String folder = group.families().size() == 1 ? fact.family() : RuleBook.SELECTION;
                reviewer.rules().judge(folder, fact).drafts().forEach(draft -> notes.add(draft.finding()));
            }
        }
        return new Selection(design, groups, notes);
    }

    /** While this thread searches the first layouts, another loads the rules of the last. */
    private static void loadRulesMeanwhile(List<Design> all, List<List<Chain>> chains) {
        List<String> folders = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            if (!chains.get(i).isEmpty()) {
                all.get(i).drive().forEach(stage -> folders.add(0, stage.family()));
            }
        }
        folders.add(0, RuleBook.SELECTION);
        RuleBook.loadMeanwhile(folders);
    }

    private ChainSearch search(Design layout, List<Chain> chains, int limit) {
        // A single stage is never pruned, because its result lists every rejected part.
        boolean prune = pruneChains && layout.drive().size() > 1;
        return new ChainSearch(reviewer, layout, limit, prune).run(chains);
    }

    private Selection.Group group(Design layout, ChainSearch search, int limit, boolean nothingFits) {
        List<Tried> offered = search.offered();
        List<Review> rejected = search.rejected().stream().map(Tried::review).toList();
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
        return new Selection.Group(families, candidates, smallest, offered.size(), rejected, closest);
    }

    /** Widens the speed tolerance step by step; of the parts nearest in speed, takes the one that fails least. */
    private @Nullable Review nearestInSpeed(Design layout) {
        for (double reach : new double[] {1.5, 3, 1e9}) {
            List<Chain> chains = Chains.of(layout, reviewer.families(), window -> widened(window, reach));
            OptionalDouble nearest =
                    chains.stream().mapToDouble(Chain::speedError).min();
            if (nearest.isPresent()) {
                return chains.stream()
                        .filter(chain -> chain.speedError() == nearest.getAsDouble())
                        .limit(12)
                        .map(chain -> reviewer.review(layout.withDrive(chain.stages().stream()
                                .map(part -> part.get(0).stage())
                                .toList())))
                        .min(Comparator.comparingLong(review -> review.findings().stream()
                                .filter(finding -> finding.status() == Status.FAIL)
                                .count()))
                        .orElseThrow();
            } else if (layout.drive().size() > 2 && reach > 2) {
                break;
            }
        }
        return null;
    }

    private static RatioWindow widened(RatioWindow window, double reach) {
        return new RatioWindow(window.least() / reach, window.most() * reach, window.ideal());
    }
}
