package gearwise.advisor.fix;

import gearwise.advisor.result.Advice;
import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.StageResult;
import gearwise.advisor.result.Status;
import gearwise.advisor.result.Verdict;
import gearwise.advisor.review.Reviewer;
import gearwise.advisor.select.Combinations;
import gearwise.advisor.select.LayoutSearch;
import gearwise.advisor.select.Layouts;
import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.Purpose;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.family.Family;
import gearwise.family.Housing;
import gearwise.family.RatioWindow;
import gearwise.text.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the smallest changes that make a design hold: first a brake, a soft start, another motor or a limiter, then its options, then another part of the same family, then
 * another maker's. Each is reviewed in full before it is offered, and none touches the load or the speed.
 */
public final class Fixer {
    private static final int MOST_FIXES = 6;
    private static final int MOST_OPTION_FIXES = 3;
    private static final double SAME_RATIO = 0.5;
    private static final String SEAT_RULE = "PINION-SEAT";
    private static final String JAM_RULE = "JAM";

    /** What tells two stages of one part name apart. */
    private static final List<String> IDENTIFYING_VALUES = List.of("ratio", "motorPower", "module", "outputDiameter");

    private final Reviewer reviewer;
    private final Layouts layouts;
    private final Review original;
    private final GrantedWaivers waivers;
    private final Map<List<Object>, Review> found = new LinkedHashMap<>();

    public Fixer(Reviewer reviewer, Layouts layouts, Review original) {
        this.reviewer = reviewer;
        this.layouts = layouts;
        this.original = original;
        this.waivers = new GrantedWaivers(original);
    }

    public List<Advice.Fix> fixes() {
        if (original.verdict().holds()) {
            return List.of();
        }
        Accessories aids = new Accessories(reviewer, this::fit);
        Review braked = aids.braked(original);
        if (!offer(braked)) {
            Review driven = aids.driven(braked);
            // Accessories that are enough by themselves are one fix, and the other fixes do without them.
            Review base = offer(driven) ? braked : driven;
            offer(aids.limited(braked));
            changeOptions(base);
            if (original.verdict() == Verdict.FAIL || original.stages().stream().anyMatch(StageResult::overloaded)) {
                changeParts(base);
            }
        }
        return found.values().stream()
                .limit(MOST_FIXES)
                .map(fixed -> new Advice.Fix(FixWording.between(original, fixed, reviewer.families()), fixed))
                .toList();
    }

    /** Offers the best value of each option that is enough by itself; failing that, the best pairs. */
    private void changeOptions(Review base) {
        Design design = base.design();
        List<List<UnaryOperator<Design>>> options = new OptionChanges(reviewer, this::fit).of(design);
        List<Review> enough = new ArrayList<>();
        options.forEach(values ->
                best(values.stream().map(tweak -> tweak.apply(design))).ifPresent(enough::add));
        boolean pairsNeeded = enough.isEmpty();
        for (int i = 0; pairsNeeded && i < options.size(); i++) {
            for (List<UnaryOperator<Design>> second : options.subList(i + 1, options.size())) {
                best(options.get(i).stream()
                                .flatMap(one -> second.stream().map(other -> other.apply(one.apply(design)))))
                        .ifPresent(enough::add);
            }
        }
        enough.stream()
                .sorted(Comparator.comparing(Review::verdict))
                .limit(MOST_OPTION_FIXES)
                .forEach(this::offer);
    }

    private void changeParts(Review base) {
        Design design = base.design();
        List<Integer> atFault = Accessories.blockers(base).stream()
                .map(Finding::stage)
                .distinct()
                .toList();
        List<Integer> all =
                IntStream.rangeClosed(1, design.drive().size()).boxed().toList();
        boolean mended = false;
        for (int number : all) {
            mended |= replace(design, List.of(number));
        }
        // Two open stages are as many as can be searched while the engineer waits.
        List<Integer> together = all.size() == 2 ? all : atFault;
        if (!mended && together.size() == 2) {
            replace(design, together);
        }
        for (int number : atFault) {
            Stage stage = design.drive().get(number - 1);
            // The engineer's own factors mean nothing in another maker's method, and must not be dropped.
            if (!Layouts.statesFactor(stage) && reviewer.families().of(stage).offered()) {
                layouts.of(design.withStage(number, Stage.OPEN)).stream()
                        .filter(layout ->
                                !layout.drive().get(number - 1).family().equals(stage.family()))
                        .filter(layout -> isRack(layout.drive().get(number - 1)) == isRack(stage))
                        .forEach(layout ->
                                smallestThatHolds(layout, this::keepingSpeed).ifPresent(this::offer));
            }
        }
    }

    /** Offers the smallest part that holds at the same ratio, and the smallest within the speed tolerance. */
    private boolean replace(Design design, List<Integer> stages) {
        boolean sameRatio = replace(design, stages, window -> Combinations.around(originalRatio(), SAME_RATIO));
        return replace(design, stages, this::keepingSpeed) || sameRatio;
    }

    /** The options stay as the engineer chose them, unless no part holds with those. */
    private boolean replace(Design design, List<Integer> stages, UnaryOperator<RatioWindow> window) {
        List<Design> attempts = Stream.of(opened(design, stages, true), opened(design, stages, false))
                .distinct()
                .toList();
        for (Design layout : attempts) {
            if (layouts.objections(layout, Purpose.SELECT).isEmpty()
                    && smallestThatHolds(layout, window).map(this::offer).orElse(false)) {
                return true;
            }
        }
        return false;
    }

    /** A duty that states no speed still has one: that of the design under review. */
    private RatioWindow keepingSpeed(RatioWindow byDuty) {
        return byDuty.ideal() != null
                ? byDuty
                : Combinations.around(
                        originalRatio(), original.design().duty().settings().get(Duty.SPEED_TOLERANCE));
    }

    /** Waivers would let the search run down to a part that is far more overloaded, so it first does without them. */
    private Optional<Review> smallestThatHolds(Design layout, UnaryOperator<RatioWindow> window) {
        Design strict = waivers.withoutOverloads(layout);
        return search(strict, window).or(() -> strict.equals(layout) ? Optional.empty() : search(layout, window));
    }

    private Optional<Review> search(Design layout, UnaryOperator<RatioWindow> window) {
        return LayoutSearch.smallestThatHolds(reviewer, layout, window, this::keepsRatings);
    }

    /** Forgetting what a part's own data sheet says does not mend that part. */
    private boolean keepsRatings(Review fixed) {
        for (StageResult now : fixed.stages()) {
            int index = now.number() - 1;
            StageResult earlier = original.stages().get(index);
            Stage stated = original.design().drive().get(index);
            Settings kept = fixed.design().drive().get(index).settings();
            boolean samePart = now.part().equals(earlier.part())
                    && IDENTIFYING_VALUES.stream()
                            .allMatch(name -> Objects.equals(now.value(name), earlier.value(name)));
            if (samePart
                    && reviewer.families().of(stated).keys().stream()
                            .anyMatch(key -> (key.role() == Key.Role.RATING || key.role() == Key.Role.SIZE)
                                    && stated.settings().has(key)
                                    && !kept.has(key))) {
                return false;
            }
        }
        return true;
    }

    private Design opened(Design design, List<Integer> numbers, boolean keepOptions) {
        Design opened = design;
        for (int number : numbers) {
            Stage stage = design.drive().get(number - 1);
            Set<String> kept = reviewer.families().of(stage).keys().stream()
                    .filter(key -> key.role() == Key.Role.CONDITION || (keepOptions && key.role() == Key.Role.OPTION))
                    .map(Key::name)
                    .collect(Collectors.toSet());
            opened = opened.withStage(
                    number, stage.withPart(null).with(stage.settings().keeping(kept::contains)));
        }
        return opened;
    }

    /** Of the designs that hold, the first with the best verdict. */
    private Optional<Review> best(Stream<Design> designs) {
        return designs.filter(this::fit)
                .map(reviewer::review)
                .filter(this::holds)
                .min(Comparator.comparing(Review::verdict));
    }

    private boolean offer(Review tried) {
        Review review = withoutStaleMeasurements(tried);
        if (holds(review) && fit(review.design())) {
            found.putIfAbsent(essence(review), review);
            return true;
        }
        return false;
    }

    /** A measured temperature can rule out another part, but must not vouch for it. */
    private Review withoutStaleMeasurements(Review fixed) {
        Design design = fixed.design();
        for (StageResult result : fixed.stages()) {
            Stage stage = design.drive().get(result.number() - 1);
            boolean otherPart = !result.part()
                    .equals(original.stages().get(result.number() - 1).part());
            if (otherPart && stage.settings().has(Housing.TEMPERATURE)) {
                design = design.withStage(
                        result.number(), stage.with(stage.settings().without(Housing.TEMPERATURE)));
            }
        }
        return design.equals(fixed.design()) ? fixed : reviewer.review(design);
    }

    /** What tells one fix from another: the duty, the parts and their options, however the design spells them. */
    private List<Object> essence(Review review) {
        List<Object> essence = new ArrayList<>(
                List.of(review.design().duty(), review.design().motor(), review.describe(Texts.english())));
        for (Stage stage : review.design().drive()) {
            reviewer.families().of(stage).keys().stream()
                    .filter(key -> key.role() == Key.Role.OPTION)
                    .forEach(key ->
                            essence.add(Optional.ofNullable(stage.settings().stored(key))));
        }
        return essence;
    }

    private boolean holds(Review review) {
        return review.verdict().holds()
                && waivers.cover(review)
                && notByFriction(review)
                && review.findings().stream().noneMatch(this::stillPastItsLimit);
    }

    /** A failure that only sinks to a warning, because less is known of the new part, is not mended. */
    private boolean stillPastItsLimit(Finding finding) {
        Double used = finding.measure().utilisation();
        return finding.status() == Status.WARN
                && finding.rule().equals(SEAT_RULE)
                && (used == null || used > 1)
                && Accessories.blockers(original).stream()
                        .anyMatch(blocker -> blocker.rule().equals(finding.rule()));
    }

    /** More friction softens a jam, but is no protection: it falls as the gears run in. */
    private boolean notByFriction(Review fixed) {

        Double now = fixed.total("efficiency");
        return now == null
                || !fixed.parts().equals(original.parts())
                || now >= Objects.requireNonNullElse(original.total("efficiency"), 0.0)
                || Accessories.blockers(original).stream()
                        .noneMatch(blocker -> blocker.rule().equals(JAM_RULE));
    }

    private boolean fit(Design design) {
        return layouts.objections(design, Purpose.REVIEW).isEmpty();
    }

    private boolean isRack(Stage stage) {
        return reviewer.families().of(stage).position() == Family.Position.LAST;
    }

    private double originalRatio() {
        return Objects.requireNonNull(original.total("ratio"));
    }
}
