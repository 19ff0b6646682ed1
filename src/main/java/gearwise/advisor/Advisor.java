package gearwise.advisor;

import gearwise.advisor.fix.Fixer;
import gearwise.advisor.result.Advice;
import gearwise.advisor.result.Invalid;
import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Selection;
import gearwise.advisor.review.Families;
import gearwise.advisor.review.Headrooms;
import gearwise.advisor.review.Reviewer;
import gearwise.advisor.review.TorqueCurves;
import gearwise.advisor.rules.RuleBook;
import gearwise.advisor.select.Layouts;
import gearwise.advisor.select.Selector;
import gearwise.catalog.Catalog;
import gearwise.design.Design;
import gearwise.design.Entry;
import gearwise.design.Objection;
import gearwise.design.Problem;
import gearwise.design.Purpose;
import gearwise.design.Vocabulary;
import gearwise.family.Family;
import gearwise.text.Language;
import gearwise.text.Message;
import gearwise.text.Refusal;
import gearwise.text.Texts;
import gearwise.units.UnitSystem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Reviews designs and selects parts, by one catalogue and one book of rules. Thread-safe; keep one and share it. */
public final class Advisor {
    private final Catalog catalog;
    private final RuleBook rules;
    private final Families families;
    private final Vocabulary vocabulary;
    private final Reviewer reviewer;
    private final Layouts layouts;

    public Advisor(Catalog catalog, RuleBook rules) {
        this.catalog = catalog;
        this.rules = rules;
        this.families = new Families(catalog);
        this.layouts = new Layouts(families);
        this.vocabulary = new DesignVocabulary(families, layouts, rules);
        this.reviewer = new Reviewer(families, rules);
    }

    /** The advisor with the built-in catalogue and rules. */
    public static Advisor standard() {
        return new Advisor(Catalog.builtIn(), RuleBook.builtIn());
    }

    /**
     * Judges a design that names its parts.
     *
     * @throws Refusal if the design is not fit for a review
     */
    public Review review(Design design, Depth depth) {
        refuseObjections(design, Purpose.REVIEW);
        return advise(reviewer.review(design), depth);
    }

    /**
     * Ranks the parts that suit a duty.
     *
     * @param limit how many candidates to keep for each family or layout; 0 keeps all
     * @throws Refusal if the design is not fit for a selection
     */
    public Selection select(Design design, int limit) {
        refuseObjections(design, Purpose.SELECT);
        return new Selector(reviewer, layouts).select(design, limit);
    }

    /** Answers one entry that a reader gave for this purpose. A design that cannot be judged comes back invalid. */
    public Outcome judge(Entry entry, Purpose purpose, Depth depth, int limit) {
        if (entry instanceof Entry.Unreadable unreadable) {
            return new Invalid(unreadable.name(), unreadable.problems(), unreadable.extent());
        }
        Entry.Readable readable = (Entry.Readable) entry;
        Outcome outcome = judge(readable.design(), purpose, depth, limit);
        return readable.readings().isEmpty() ? outcome : withReadings(outcome, readable.readings());
    }

    private Outcome judge(Design design, Purpose purpose, Depth depth, int limit) {
        try {
            if (purpose == Purpose.REVIEW) {
                return advise(reviewer.review(design), depth);
            }
            Selection selection = new Selector(reviewer, layouts).select(design, limit);
            return depth == Depth.PICTURES ? withPictures(selection) : selection;
        } catch (Refusal refusal) {
            Message where = Message.of("design.where", "name", design.name());
            List<Problem> problems = refusal.reasons().stream()
                    .map(reason -> new Problem(where, "", "", reason))
                    .toList();
            return new Invalid(design.name(), problems, Entry.Extent.DESIGN);
        }
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    public List<Family> families() {
        return families.all();
    }

    public RuleBook rules() {
        return rules;
    }

    public Catalog catalog() {
        return catalog;
    }

    /** The wording for this advisor's results. */
    public Texts texts(Language language, UnitSystem units) {
        return rules.texts(language, units);
    }

    private void refuseObjections(Design design, Purpose purpose) {
        List<Objection> objections = vocabulary.objections(design, purpose);
        if (!objections.isEmpty()) {
            throw new Refusal(objections.stream().map(Objection::message).toList());
        }
    }

    /** In a selection, every review rests on how the duty was read. */
    private static Outcome withReadings(Outcome outcome, List<Message> readings) {
        if (!(outcome instanceof Selection selection)) {
            return outcome instanceof Review review ? review.withReadings(readings) : outcome;
        }
        UnaryOperator<Review> noted = review -> review.withReadings(readings);
        List<Selection.Group> groups = selection.groups().stream()
                .map(group -> new Selection.Group(
                        group.families(),
                        group.candidates().stream().map(noted).toList(),
                        Optional.ofNullable(group.smallest()).map(noted).orElse(null),
                        group.found(),
                        group.rejected().stream().map(noted).toList(),
                        Optional.ofNullable(group.closest()).map(noted).orElse(null)))
                .toList();
        return new Selection(
                selection.design(),
                groups,
                selection.notes(),
                selection.shortlist().map(noted));
    }

    private Review advise(Review review, Depth depth) {
        if (depth == Depth.VERDICT) {
            return review;
        }
        return review.with(new Advice(
                new Fixer(reviewer, layouts, review).fixes(),
                Headrooms.of(review, reviewer),
                depth == Depth.PICTURES ? TorqueCurves.of(review.design(), reviewer) : List.of()));
    }

    /** A report with pictures shows the short-listed drives, and each group's best candidate, in full. */
    private Selection withPictures(Selection selection) {
        Map<Design, Review> pictured = new HashMap<>();
        UnaryOperator<Review> inFull = review -> pictured.computeIfAbsent(
                review.design(),
                design -> review.with(
                        new Advice(List.of(), Headrooms.of(review, reviewer), TorqueCurves.of(design, reviewer))));
        List<Selection.Group> groups = new ArrayList<>();
        for (Selection.Group group : selection.groups()) {
            List<Review> candidates = new ArrayList<>(group.candidates());
            if (!candidates.isEmpty()) {
                candidates.set(0, inFull.apply(candidates.get(0)));
            }
            groups.add(new Selection.Group(
                    group.families(), candidates, group.smallest(), group.found(), group.rejected(), group.closest()));
        }
        return new Selection(
                selection.design(),
                groups,
                selection.notes(),
                selection.shortlist().map(inFull));
    }
}
