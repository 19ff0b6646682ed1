package gearwise.advisor;

import gearwise.advisor.result.Advice;
import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Status;
import gearwise.advisor.result.Verdict;
import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.Purpose;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.family.Family;
import gearwise.family.RatioWindow;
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

/**
 * Finds the smallest changes that make a design hold: first its options, then another part of the same family, then
 * another maker's. Each is reviewed in full before it is offered, and none touches the load or the speed.
 */
final class Fixer {
    private static final int MOST_FIXES = 6;
    private static final int MOST_OPTION_FIXES = 3;
    private static final double SAME_RATIO = 0.5;
    private static final double DIAMETER_STEP = 5;

    private final Reviewer reviewer;
    private final Layouts layouts;
    private final Review original;
    private final Map<Design, Review> found = new LinkedHashMap<>();

    Fixer(Reviewer reviewer, Layouts layouts, Review original) {
        this.reviewer = reviewer;
        this.layouts = layouts;
        this.original = original;
    }

    List<Advice.Fix> fixes() {
        if (original.verdict().holds()) {
            return List.of();
        }
        Design base = withBrakeIfNeeded(original.design());
        Review braked = base.equals(original.design()) ? original : reviewer.review(base);
        if (!offer(braked)) {
            changeOptions(braked);
            if (original.verdict() == Verdict.FAIL) {
                changeParts(braked);
            }
        }
        return found.values().stream()
                .limit(MOST_FIXES)
                .map(fixed -> new Advice.Fix(Changes.between(original, fixed, reviewer.families()), fixed))
                .toList();
    }

    /** A brake is part of every fix where it alone clears a finding. */
    private Design withBrakeIfNeeded(Design design) {
        Design braked = design.with(design.duty().with(design.duty().settings().with(Duty.BRAKE, true)));
        return !braked.equals(design)
                        && blockers(reviewer.review(braked)).size()
                                < blockers(original).size()
                ? braked
                : design;
    }

    private void changeOptions(Review base) {
        List<UnaryOperator<Design>> tweaks = tweaks(base);
        List<UnaryOperator<Design>> notEnough = new ArrayList<>();
        List<Review> enough = new ArrayList<>();
        for (UnaryOperator<Design> tweak : tweaks) {
            holding(tweak.apply(base.design())).ifPresentOrElse(enough::add, () -> notEnough.add(tweak));
        }
        for (int i = 0; enough.isEmpty() && i < notEnough.size(); i++) {
            for (int j = i + 1; j < notEnough.size(); j++) {
                holding(notEnough.get(j).apply(notEnough.get(i).apply(base.design())))
                        .ifPresent(enough::add);
            }
        }
        enough.stream()
                .sorted(Comparator.comparing(Review::verdict))
                .limit(MOST_OPTION_FIXES)
                .forEach(this::offer);
    }

    private List<UnaryOperator<Design>> tweaks(Review base) {
        List<UnaryOperator<Design>> tweaks = new ArrayList<>();
        List<Stage> drive = base.design().drive();
        for (int i = 0; i < drive.size(); i++) {
            int index = i;
            Stage stage = drive.get(index);
            List<Key<?>> keys = reviewer.families().of(stage).keys();
            // A stated rating holds for the options that it was given for.
            if (keys.stream()
                    .anyMatch(key ->
                            key.role() == Key.Role.RATING && stage.settings().has(key))) {
                continue;
            }
            for (Key<?> key : keys) {
                Object current = stage.settings().stated().getOrDefault(key.name(), key.fallback());
                List<?> values = key.kind() == Key.Kind.FLAG ? List.of(true, false) : key.choices();
                for (Object value : key.role() == Key.Role.OPTION ? values : List.of()) {
                    if (!value.equals(current)) {
                        tweaks.add(design -> {
                            Stage now = design.drive().get(index);
                            return design.withStage(
                                    index + 1, now.with(now.settings().withStored(key.name(), value)));
                        });
                    }
                }
            }
        }
        tweaks.add(this::withLargerElement);
        return tweaks;
    }

    /** The design with its sprocket, gear or pulley enlarged to the least diameter, in steps that can be bought. */
    private Design withLargerElement(Design design) {
        Settings duty = design.duty().settings();
        Double stated = duty.find(Duty.ELEMENT_DIAMETER);
        Double least = stated == null || !fit(design)
                ? null
                : reviewer.review(design).lastStage().value("minimumElementDiameter");
        if (stated == null || least == null || least <= stated) {
            return design;
        }
        return design.with(
                design.duty().with(duty.with(Duty.ELEMENT_DIAMETER, Math.ceil(least / DIAMETER_STEP) * DIAMETER_STEP)));
    }

    private void changeParts(Review base) {
        Design design = base.design();
        List<Integer> atFault =
                blockers(base).stream().map(Finding::stage).distinct().toList();
        List<Integer> all =
                IntStream.rangeClosed(1, design.drive().size()).boxed().toList();
        boolean mended = false;
        for (int number : all) {
            mended |= replace(opened(design, List.of(number), true)) || replace(opened(design, List.of(number), false));
        }
        // Two open stages are as many as can be searched while the engineer waits.
        List<Integer> together = all.size() == 2 ? all : atFault;
        if (!mended && together.size() == 2) {
            replace(opened(design, together, false));
        }
        for (int number : atFault) {
            Stage stage = design.drive().get(number - 1);
            // The engineer's own factors mean nothing in another maker's method, and must not be dropped.
            if (stage.factors().isEmpty()) {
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
    private boolean replace(Design layout) {
        if (!layouts.objections(layout, Purpose.SELECT).isEmpty()) {
            return false;
        }
        Optional<Review> sameRatio = smallestThatHolds(layout, window -> Chains.around(originalRatio(), SAME_RATIO));
        Optional<Review> sameSpeed = smallestThatHolds(layout, this::keepingSpeed);
        sameRatio.ifPresent(this::offer);
        sameSpeed.ifPresent(this::offer);
        return sameRatio.isPresent() || sameSpeed.isPresent();
    }

    /** A duty that states no speed still has one: that of the design under review. */
    private RatioWindow keepingSpeed(RatioWindow byDuty) {
        return byDuty.ideal() != null
                ? byDuty
                : Chains.around(
                        originalRatio(), original.design().duty().settings().get(Duty.SPEED_TOLERANCE));
    }

    private Optional<Review> smallestThatHolds(Design layout, UnaryOperator<RatioWindow> window) {
        return new ChainSearch(reviewer, layout, 1, true)
                .smallestThatHolds(Chains.of(layout, reviewer.families(), window));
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

    private Optional<Review> holding(Design design) {
        return fit(design)
                ? Optional.of(reviewer.review(design))
                        .filter(review -> review.verdict().holds())
                : Optional.empty();
    }

    private boolean offer(Review review) {
        if (review.verdict().holds() && fit(review.design())) {
            found.putIfAbsent(review.design(), review);
            return true;
        }
        return false;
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

    private static List<Finding> blockers(Review review) {
        return review.findings().stream()
                .filter(finding -> finding.status() == Status.FAIL || finding.status() == Status.UNCHECKED)
                .toList();
    }
}
