package gearwise.advisor.select;

import gearwise.advisor.facts.Criterion;
import gearwise.advisor.facts.Search;
import gearwise.advisor.facts.SearchRound;
import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Selection;
import gearwise.advisor.result.Shortlist;
import gearwise.advisor.review.Reviewer;
import gearwise.advisor.rules.RuleBook;
import gearwise.advisor.select.LayoutSearch.Effort;
import gearwise.design.Design;
import gearwise.design.Settings;
import gearwise.design.Stage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Searches each layout that a design allows, then those that the rules add, and gathers them into one selection. */
public final class Selector {
    /** This many layouts each get a search's full effort; more must share it. */
    private static final int FULL_SEARCHES = 3;

    /** What those more share to rank their own drives, where another layout has a better one. */
    private static final int OUTDONE_EFFORT = 20_000;

    /** The effort that the layouts of one unasked round share: nobody waits long for what they did not ask. */
    private static final int UNASKED_EFFORT = 600_000;

    /** Alternatives come from so many of a layout's best chains, whatever the limit. */
    private static final int SHORTLISTED_CHAINS = 5;

    private final Reviewer reviewer;
    private final Layouts layouts;
    private final boolean prune;

    public Selector(Reviewer reviewer, Layouts layouts) {
        this(reviewer, layouts, true);
    }

    /** Without pruning, the search tries every chain: the measure that the pruning search is tested against. */
    Selector(Reviewer reviewer, Layouts layouts, boolean prune) {
        this.reviewer = reviewer;
        this.layouts = layouts;
        this.prune = prune;
    }

    public Selection select(Design design, int limit) {
        List<Design> first = layouts.of(design);
        Effort effort = first.size() <= FULL_SEARCHES
                ? new Effort(LayoutSearch.MOST_EFFORT)
                : new Effort(LayoutSearch.MOST_EFFORT / first.size() * FULL_SEARCHES, OUTDONE_EFFORT / first.size());
        List<LayoutSearch.Result> asked = search(first, limit, Bar.NO_FAILURE, effort);

        List<LayoutSearch.Result> all = new ArrayList<>(asked);
        for (int round = 1; ; round++) {
            List<Design> more = further(design, round, all);
            if (more.isEmpty()) {
                break;
            }
            // A rack pulls on loose gears, whose bearings are the engineer's: such an axis is worth showing although it
            // is incomplete.
            all.addAll(search(
                    more,
                    limit,
                    Layouts.needsRack(design) ? Bar.NO_FAILURE : Bar.HOLDS,
                    new Effort(UNASKED_EFFORT / more.size())));
        }
        for (int index = 0; index < asked.size() && !holds(all); index++) {
            all.set(index, orMadeToOrder(all.get(index), limit, effort));
        }
        return gather(design, all, asked.size(), limit);
    }

    /** The last resort for a single stage with nothing in stock: what its maker builds to order. */
    private LayoutSearch.Result orMadeToOrder(LayoutSearch.Result stock, int limit, Effort effort) {
        Design layout = stock.layout();
        Stage open = layout.drive().get(0);
        if (layout.drive().size() > 1 || open.part() != null || !stock.offered().isEmpty()) {
            return stock;
        }
        return reviewer.families().of(open).madeToOrder(open).stream()
                .flatMap(stage -> search(layouts.of(layout.withStage(1, stage)), limit, Bar.HOLDS, effort).stream())
                .filter(custom -> !custom.offered().isEmpty())
                .map(custom -> new LayoutSearch.Result(
                        layout, custom.offered(), custom.smallest(), stock.rejected(), false, true, false))
                .findFirst()
                .orElse(stock);
    }

    private static boolean holds(List<LayoutSearch.Result> results) {
        return whole(results).anyMatch(RankedDrive::holds);
    }

    private static Stream<RankedDrive> whole(List<LayoutSearch.Result> results) {
        return results.stream()
                .flatMap(result -> result.offered().stream())
                .filter(drive -> drive.figure(Criterion.WHOLE_DRIVE) == 1);
    }

    private List<Design> further(Design design, int round, List<LayoutSearch.Result> results) {
        SearchRound state = new SearchRound(
                round,
                !design.drive().isEmpty(),
                Layouts.needsRack(design),
                holds(results),
                whole(results).anyMatch(drive -> drive.holds() && drive.figure(Criterion.OVERRUN) == 0),
                whole(results).findAny().isPresent());
        return reviewer.rules().judge(RuleBook.SELECTION, state).layoutsFound().stream()
                .map(stages -> stages.stream()
                        .map(families -> new Stage(null, families, Settings.NONE, Map.of()))
                        .toList())
                .flatMap(stages -> layouts.of(design.withDrive(stages)).stream())
                .toList();
    }

    private List<LayoutSearch.Result> search(List<Design> all, int limit, Bar least, Effort effort) {
        Deque<Combinations> due = new ArrayDeque<>();
        List<String> folders = new ArrayList<>();
        for (Design layout : all) {
            Combinations combinations = Combinations.of(layout, reviewer.families(), window -> window);
            due.add(combinations);
            if (layout.drive().size() > 1 || combinations.hasNext()) {
                layout.drive()
                        .forEach(stage ->
                                folders.add(0, reviewer.families().of(stage).rules()));
            }
        }
        // While this thread searches the first layouts, another loads the rules of the last.
        RuleBook.loadMeanwhile(folders);
        List<LayoutSearch.Result> results = new ArrayList<>();
        for (Design layout : all) {
            LayoutSearch search =
                    new LayoutSearch(reviewer, layout, limit == 0 ? 0 : Math.max(limit, SHORTLISTED_CHAINS), least);
            // A single stage is never pruned, because its result lists every rejected part.
            results.add(
                    prune && layout.drive().size() > 1
                            ? search.prune(due.remove(), effort, best(results, layout))
                            : search.tryAll(due.remove()));
        }
        return results;
    }

    private @Nullable RankedDrive best(List<LayoutSearch.Result> results, Design design) {
        return results.stream()
                .flatMap(result -> result.offered().stream().limit(1))
                .min(Preference.of(reviewer.rules(), design.prefer()))
                .orElse(null);
    }

    /** A layout that nobody asked for, or that another outdoes, is shown only where it has something to offer. */
    private Selection gather(Design design, List<LayoutSearch.Result> results, int asked, int limit) {
        boolean nothingFits =
                results.stream().allMatch(result -> result.offered().isEmpty());
        NearestMiss misses = new NearestMiss(reviewer);
        List<Selection.Group> groups = new ArrayList<>();
        List<RankedDrive> nearest = new ArrayList<>();
        Map<String, Finding> notes = new LinkedHashMap<>();
        for (int i = 0; i < results.size(); i++) {
            LayoutSearch.Result result = results.get(i);
            if (result.outdone() && result.offered().isEmpty() && !result.cutShort()) {
                continue;
            }
            RankedDrive closest = result.offered().isEmpty() ? misses.of(result, nothingFits && i < asked) : null;
            if (closest != null) {
                nearest.add(closest);
            }
            if (i < asked || !result.offered().isEmpty()) {
                Selection.Group group = group(result, limit, closest);
                groups.add(group);
                // A family with no part near the speed has nothing to add while another has candidates.
                if (group.found() > 0 || closest != null || nothingFits || result.cutShort()) {
                    addNotes(group, result, notes);
                }
            }
        }
        return new Selection(
                design, groups, List.copyOf(notes.values()), shortlist(design, results, asked, limit, nearest));
    }

    private Shortlist shortlist(
            Design design, List<LayoutSearch.Result> results, int asked, int limit, List<RankedDrive> nearest) {
        List<RankedDrive> drives =
                results.stream().flatMap(Selector::shortlisted).toList();
        if (drives.stream().anyMatch(RankedDrive::holds)) {
            List<RankedDrive> listed =
                    results.stream().flatMap(result -> listed(result, limit)).toList();
            boolean stagesAdded = !holds(results.subList(0, asked)) && holds(results.subList(asked, results.size()));
            return new Recommender(reviewer, design, drives).shortlist(listed, stagesAdded);
        }
        return drives.stream()
                .min(Preference.of(reviewer.rules(), design.prefer()))
                .or(() -> nearest.stream().min(RankedDrive.NEAREST_MISS_FIRST))
                .map(drive -> new Shortlist(null, List.of(), new NearestMiss(reviewer).explained(drive), Set.of()))
                .orElse(Shortlist.NONE);
    }

    private static Stream<RankedDrive> shortlisted(LayoutSearch.Result result) {
        return result.layout().drive().size() == 1
                ? result.offered().stream()
                : Stream.concat(
                        listed(result, SHORTLISTED_CHAINS),
                        Stream.ofNullable(result.smallest())
                                .filter(smallest -> listed(result, SHORTLISTED_CHAINS)
                                        .noneMatch(drive -> drive.parts().equals(smallest.parts()))));
    }

    private static Stream<RankedDrive> listed(LayoutSearch.Result result, int limit) {
        return result.offered().stream().limit(limit == 0 ? Long.MAX_VALUE : limit);
    }

    private static Selection.Group group(LayoutSearch.Result result, int limit, @Nullable RankedDrive closest) {
        List<Review> candidates = listed(result, limit).map(RankedDrive::review).toList();
        RankedDrive smallest = result.smallest();
        boolean smallestLeads = smallest == null
                || smallest.parts().size() >= result.offered().get(0).parts().size();
        List<String> families =
                result.layout().drive().stream().map(Stage::family).toList();
        // A chain search stops once it has the best, so it cannot say how many more there are.
        return new Selection.Group(
                families,
                candidates,
                smallest == null || smallestLeads ? null : smallest.review(),
                families.size() == 1 ? result.offered().size() : candidates.size(),
                result.rejected().stream().map(RankedDrive::review).toList(),
                closest == null ? null : closest.review());
    }

    private void addNotes(Selection.Group group, LayoutSearch.Result result, Map<String, Finding> notes) {
        Search fact = new Search(
                String.join(" ", group.families()), result.madeToOrder() ? 0 : group.found(), result.cutShort());
        reviewer.rules()
                .judge(
                        group.families().size() == 1
                                ? reviewer.families().get(fact.family()).rules()
                                : RuleBook.SELECTION,
                        fact)
                .drafts()
                .forEach(draft -> notes.putIfAbsent(draft.clause().id(), draft.finding()));
    }
}
