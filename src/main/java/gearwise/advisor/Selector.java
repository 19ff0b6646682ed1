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
        List<Selection.Group> groups = new ArrayList<>();
        List<Finding> notes = new ArrayList<>();
        for (Design layout : layouts.of(design)) {
            // A single stage is never pruned, because its result lists every rejected part.
            boolean prune = pruneChains && layout.drive().size() > 1;
            ChainSearch search = new ChainSearch(reviewer, layout, limit, prune)
                    .run(Chains.of(layout, reviewer.families(), window -> window));
            Selection.Group group = group(layout, search, limit);
            groups.add(group);
            Search fact = new Search(String.join(" ", group.families()), group.found(), search.untried());
            String folder = layout.drive().size() == 1 ? fact.family() : RuleBook.SELECTION;
            reviewer.rules().judge(folder, fact).drafts().forEach(draft -> notes.add(draft.finding()));
        }
        return new Selection(design, groups, notes);
    }

    private Selection.Group group(Design layout, ChainSearch search, int limit) {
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
        Review closest = !offered.isEmpty() ? null : rejected.isEmpty() ? nearestInSpeed(layout) : rejected.get(0);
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
