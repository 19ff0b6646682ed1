package gearwise.advisor.review;

import gearwise.advisor.result.Advice;
import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Status;
import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.Segment;
import gearwise.design.Settings;
import gearwise.design.Waiver;
import gearwise.units.Rounding;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the most torque that a design holds, by reviewing it again with its load scaled. */
public final class Headrooms {
    private static final double REACH = 1e4;
    private static final double PRECISION = 1 + 1e-6;
    private static final List<Key<Double>> LOADS =
            List.of(Duty.OUTPUT_TORQUE, Duty.OUTPUT_POWER, Duty.MASS, Duty.FORCE, Duty.INERTIA);

    private Headrooms() {}

    /** Null where no load lets the design hold, or where no rule ever binds. */
    public static Advice.@Nullable Headroom of(Review review, Reviewer reviewer) {
        Design design = withoutStaleWaivers(review);
        boolean holds = review.verdict().holds();
        double low = holds ? 1 : 1 / REACH;
        double high = holds ? REACH : 1;
        Review under = holds ? review : null;
        Review over = holds ? null : review;
        // Most designs are bound by their rated torque, so that guess and a step past it usually end the search.
        double guess = 1 / Objects.requireNonNullElse(review.utilisation(), 1.0) / Math.sqrt(Math.sqrt(PRECISION));
        Deque<Double> guesses = new ArrayDeque<>(List.of(guess, guess * Math.sqrt(PRECISION)));
        while (high > low * PRECISION) {
            Double next = guesses.poll();
            double unproven = under == null ? low : over == null ? high : Math.sqrt(low * high);
            double factor = next != null && next > low && next < high ? next : unproven;
            Review trial = reviewer.review(scaled(design, factor));
            if (trial.verdict().holds()) {
                low = factor;
                under = trial;
            } else {
                high = factor;
                over = trial;
            }
        }
        if (under == null || over == null) {
            return null;
        }
        Finding binding = over.deciding().orElseThrow();
        double torque = Objects.requireNonNull(under.lastStage().value("outputTorque"));
        return new Advice.Headroom(torque, Rounding.settle(low), binding.rule(), binding.stage());
    }

    /** A waiver that the design does not need was not given for a higher load either. */
    private static Design withoutStaleWaivers(Review review) {
        Design design = review.design();
        List<Waiver> used = design.waivers().stream()
                .filter(waiver -> review.findings().stream()
                        .anyMatch(finding -> finding.status() == Status.WAIVED
                                && finding.rule().equals(waiver.rule())))
                .toList();
        return design.withWaivers(used);
    }

    /** The design with its steady load scaled; a stated peak and stated shaft loads stay as they are. */
    private static Design scaled(Design design, double factor) {
        Settings settings = design.duty().settings();
        for (Key<Double> key : LOADS) {
            Double stated = settings.find(key);
            settings = stated == null ? settings : settings.with(key, Rounding.settle(stated * factor));
        }
        List<Segment> cycle = design.duty().cycle().stream()
                .map(segment -> new Segment(segment.outputTorque() * factor, segment.outputSpeed(), segment.time()))
                .toList();
        return design.with(new Duty(settings, cycle));
    }
}
