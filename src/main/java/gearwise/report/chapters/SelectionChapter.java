package gearwise.report.chapters;

import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Selection;
import gearwise.advisor.result.Shortlist;
import gearwise.advisor.result.Verdict;
import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.Settings;
import gearwise.report.Phrases;
import gearwise.report.Picks;
import gearwise.report.ReportOptions;
import gearwise.text.Message;
import gearwise.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parts that suit one duty, and why the others do not. */
final class SelectionChapter {
    /** How many rejected parts of a family are explained, unless the report is verbose. */
    private static final int NEARER_MISSES = 3;

    private static final List<Key<Double>> HEADLINE_KEYS =
            List.of(Duty.OUTPUT_TORQUE, Duty.OUTPUT_POWER, Duty.MASS, Duty.FORCE, Duty.OUTPUT_SPEED, Duty.LINEAR_SPEED);

    private final Page page;
    private final Texts texts;
    private final boolean verbose;
    private final boolean everyCandidate;
    private final ReviewChapter reviews;
    private final ShortlistSection shortlist;

    SelectionChapter(Page page, ReportOptions options, ReviewChapter reviews) {
        this.page = page;
        this.texts = options.texts();
        this.verbose = options.verbose();
        this.everyCandidate = options.listsEveryCandidate();
        this.reviews = reviews;
        this.shortlist = new ShortlistSection(page, texts, reviews);
    }

    /** What was asked for, and whether anything suits it. */
    void opening(Selection selection) {
        List<String> asked = new ArrayList<>();
        Settings duty = selection.design().duty().settings();
        Stream.concat(Stream.of(Duty.MECHANISM), HEADLINE_KEYS.stream()).forEach(key -> {
            Object stated = duty.stated().get(key.name());
            if (stated != null) {
                asked.add(key.show(stated, "", texts));
            }
        });
        int found = selection.groups().stream().mapToInt(Selection.Group::found).sum();
        String answer = selection.candidates().isEmpty()
                ? texts.of("report.nothingFits")
                : texts.of(selection.verdict().holds() ? "report.found" : "report.foundIncomplete", "count", found);
        page.paragraph(asked.isEmpty() ? answer : texts.of("report.asked", "duty", asked) + " " + answer);
        page.pairs(Phrases.pairs(selection.design().extras()));
    }

    void body(Selection selection) {
        Shortlist.Pick pick = Picks.leading(selection);
        if (pick != null) {
            shortlist.write(selection, pick);
        }
        if (pick == null || verbose || everyCandidate || !page.isScreen()) {
            appendix(selection);
        } else {
            page.list(notes(selection));
            shortlist.assumed(pick.review());
            page.paragraph(texts.of("report.next.verbose"));
        }
    }

    private void appendix(Selection selection) {
        List<Selection.Group> groups = selection.groups();
        Page.Table candidates = new CandidateTable(selection, texts).candidates(everyCandidate);
        if (!candidates.rows().isEmpty()) {
            page.heading(texts.of("report.candidates"));
            page.table(candidates);
            String copies = Picks.copies(selection, texts);
            if (!everyCandidate && !copies.isEmpty()) {
                page.paragraph(copies);
            }
        }
        page.section(texts.of("report.remarks"), remarks(selection));
        groups.forEach(this::concernsOfBest);
        if (selection.candidates().isEmpty()) {
            groups.forEach(this::closest);
        }
        page.section(texts.of("report.noCandidate"), emptyGroups(selection));
        groups.forEach(this::misses);
        reviews.assumed(Picks.assumed(selection), false);
        if (verbose) {
            Stream.concat(
                            selection.shortlist().picks().stream().map(Shortlist.Pick::review),
                            selection.candidates().stream())
                    .filter(review -> review.verdict() != Verdict.FAIL
                            && (everyCandidate || !selection.shortlist().isCopy(review)))
                    .collect(Collectors.toMap(
                            Review::design, review -> review, (first, again) -> first, LinkedHashMap::new))
                    .values()
                    .forEach(this::inFull);
        } else if (!selection.candidates().isEmpty()) {
            reviews.corrections(selection.candidates());
            page.section(texts.of("report.next"), List.of(texts.of("report.next.review")));
        }
    }

    private List<String> remarks(Selection selection) {
        List<String> remarks = new ArrayList<>();
        List<Message> factors = selection.serviceFactors();
        if (!factors.isEmpty()) {
            String each = factors.stream().map(texts::of).collect(Collectors.joining("; "));
            remarks.add(texts.of("report.serviceFactors", "factors", each));
        }
        remarks.addAll(notes(selection));
        return remarks;
    }

    private List<String> notes(Selection selection) {
        return selection.notes().stream()
                .map(note -> note.message(texts)
                        + Optional.ofNullable(note.remedy(texts))
                                .map(remedy -> " " + remedy)
                                .orElse("") + " (" + note.rule() + ")")
                .toList();
    }

    /** The table names what each candidate leaves open; for a family's best that is not proven, this says what to do about it. */
    private void concernsOfBest(Selection.Group group) {
        if (group.candidates().isEmpty() || verbose) {
            return;
        }
        Review best = group.candidates().get(0);
        List<Finding> concerns = Phrases.concerns(best);
        if (!concerns.isEmpty() && !best.verdict().holds()) {
            page.heading(texts.of("report.keepsFromPassing", "part", best.describe(texts)));
            page.checks(reviews.checks(concerns, best));
        }
    }

    private void closest(Selection.Group group) {
        Review closest = group.closest();
        if (closest != null) {
            page.heading(texts.of(
                    "report.closest", "family", group.label(texts), "part", Phrases.withSpeed(closest, texts)));
            page.checks(reviews.checks(Phrases.failures(closest), closest));
        }
    }

    /** Where other families have candidates, one that has none takes a line. */
    private List<String> emptyGroups(Selection selection) {
        List<String> lines = new ArrayList<>();
        List<String> silent = new ArrayList<>();
        for (Selection.Group group : selection.groups()) {
            Review closest = group.closest();
            if (group.candidates().isEmpty() && closest == null) {
                silent.add(group.label(texts));
            } else if (closest != null && !selection.candidates().isEmpty()) {
                lines.add(Phrases.closest(group, closest, texts));
            }
        }
        if (!silent.isEmpty()) {
            lines.add(texts.of("report.noPartAtSpeed", "families", String.join("; ", silent)));
        }
        return lines;
    }

    private void misses(Selection.Group group) {
        if (group.candidates().isEmpty() && !verbose) {
            return;
        }
        List<Review> rejected = group.rejected();
        int shown = verbose ? rejected.size() : Math.min(rejected.size(), NEARER_MISSES);
        List<String> lines = rejected.stream()
                .limit(shown)
                .map(review -> Phrases.miss(review, texts))
                .toList();
        String key = shown < rejected.size() ? "report.rejected.cut" : "report.rejected";
        page.section(texts.of(key, "family", group.label(texts), "shown", shown, "count", rejected.size()), lines);
    }

    private void inFull(Review candidate) {
        page.title(candidate.name() + ", " + candidate.parts(), candidate.verdict());
        reviews.opening(candidate);
        reviews.body(candidate);
    }
}
