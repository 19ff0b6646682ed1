package gearwise.advisor.select;

import gearwise.advisor.facts.Criterion;
import gearwise.advisor.result.Status;
import gearwise.advisor.result.Verdict;
import gearwise.advisor.review.CalculatedStage;
import gearwise.advisor.review.DriveFacts;
import gearwise.advisor.review.JudgedStage;
import gearwise.advisor.review.Reviewer;
import gearwise.advisor.review.Train;
import gearwise.advisor.review.Waivers;
import gearwise.advisor.rules.Draft;
import gearwise.advisor.rules.RuleBook;
import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Stage;
import gearwise.drivetrain.Machine;
import gearwise.family.Family;
import gearwise.family.Load;
import gearwise.family.Option;
import gearwise.units.Rounding;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best variant of a combination, such as each stage's lubricant, and counts the effort that takes.
 *
 * <p>Given a bar, it drops a variant as soon as one stage is overloaded, which needs no rules, or the stages' findings
 * put the bar out of reach. That only ever skips work: what it returns has been through all the rules.
 */
final class VariantSearch {
    /** About how many calculations one run of the rules costs. */
    private static final int RULE_EFFORT = 5;

    private static final int MOST_REMEMBERED = 4000;

    /**
     * What came of one combination.
     *
     * @param best null where the stages alone show that no variant clears the bar
     * @param overload how near it came, where every variant was dropped: 1 or more
     * @param hopelessFrom the stage that, with those after it, clears the bar behind no other parts either; 0 for none
     */
    record Outcome(@Nullable RankedDrive best, double overload, int hopelessFrom) {}

    private record LastStage(Stage stage, Load load) {}

    /** A calculated stage that goes to the rules only when it must. */
    private static final class Pending {
        private final CalculatedStage calculated;
        private @Nullable JudgedStage judged;

        Pending(CalculatedStage calculated) {
            this.calculated = calculated;
        }
    }

    private final Reviewer reviewer;
    private final Design layout;
    private final boolean whole;

    /** The overload that no other speed within the tolerance can undo: a torque goes at most with the speed squared. */
    private final double hopelessOverload;

    /** Only the last stage meets the same load again and again. */
    private final Map<LastStage, Pending> lastStages = new HashMap<>();

    /** Null for a fix, which takes the best verdict and keeps the listed motor. */
    private final @Nullable Preference preference;

    private int effort;

    VariantSearch(Reviewer reviewer, Design layout, @Nullable Preference preference) {
        this.reviewer = reviewer;
        this.layout = layout;
        this.preference = preference;
        this.whole = reviewer.families().of(layout.drive().get(0)).position() != Family.Position.LAST;
        double tolerance = layout.duty().settings().get(Duty.SPEED_TOLERANCE) / 100;
        double spread = (1 + tolerance) / Math.max(0, 1 - tolerance);
        this.hopelessOverload = spread * spread;
    }

    /** The work so far, counted in calculations. */
    int effort() {
        return effort;
    }

    /** Whether the layout reaches from the motor to the load. */
    boolean whole() {
        return whole;
    }

    /** The best variant, even one that fails. */
    RankedDrive best(Combination parts) {
        return Objects.requireNonNull(best(parts, Bar.NONE).best());
    }

    Outcome best(Combination parts, Bar bar) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the caller has gone");
        }
        // What a motor delivers depends on each variant's losses, so no stage can be ruled out by itself.
        Attempt attempt = new Attempt(parts, Machine.loaded(layout.duty()) ? bar : Bar.NONE);
        attempt.tryStage(parts.stages().size(), attempt.train.lastLoad());
        return new Outcome(
                attempt.best == null ? null : withSmallestMotor(attempt.best, attempt.smallerMotors),
                attempt.leastOverload,
                attempt.firstInReach > 1 ? attempt.firstInReach - 1 : 0);
    }

    /** Whether every stage has a rating to be judged by, from the catalogue or from the design. */
    boolean rated() {
        return layout.drive().stream().allMatch(stage -> {
            Family family = reviewer.families().of(stage);
            return family.ratesParts() || family.statesRating(stage);
        });
    }

    /** The best verdict that the duty and the layout allow, whatever the parts. */
    Verdict bestPossible(Combination any) {
        List<Object> facts = DriveFacts.ofDutyAlone(reviewer.train(any.plainest(layout)));
        Set<Status> statuses = EnumSet.noneOf(Status.class);
        tally(
                reviewer.rules()
                        .judge(RuleBook.COMMON, facts, stage -> name -> null)
                        .drafts(),
                statuses);
        Verdict byDuty = reviewer.rules().verdict(statuses);
        return byDuty.holds() && !rated() ? Verdict.INCOMPLETE : byDuty;
    }

    /** Adds the findings' statuses as the waivers leave them, and returns how many count as warnings. */
    private int tally(List<Draft> drafts, Set<Status> statuses) {
        int warnings = 0;
        for (Draft draft : drafts) {
            boolean waived = draft.status().needsAttention()
                    && Waivers.find(layout, draft.clause().id()) != null;
            Status status = waived ? Status.WAIVED : draft.status();
            statuses.add(status);
            warnings += Merits.counts(status) ? 1 : 0;
        }
        return warnings;
    }

    /** The first smaller motor with which the drive ranks no lower. */
    private RankedDrive withSmallestMotor(RankedDrive listed, List<Stage> smaller) {
        if (preference == null || !Machine.loaded(layout.duty())) {
            return listed;
        }
        for (Stage stage : smaller) {
            effort += RULE_EFFORT * (1 + listed.parts().stages().size());
            RankedDrive drive = new RankedDrive(
                    listed.parts(), reviewer.review(listed.review().design().withStage(1, stage)), whole);
            if (!drive.fails() && preference.compare(drive, listed) <= 0) {
                return drive;
            }
        }
        return listed;
    }

    private boolean better(RankedDrive one, RankedDrive other) {
        if (one.fails() && other.fails()) {
            return RankedDrive.NEAREST_MISS_FIRST.compare(one, other) < 0;
        } else if (one.fails() || other.fails()) {
            return other.fails();
        } else if (preference != null) {
            return preference.compare(one, other) < 0;
        }
        int byVerdict = one.review().verdict().compareTo(other.review().verdict());
        return byVerdict != 0 ? byVerdict < 0 : one.figure(Criterion.EFFICIENCY) > other.figure(Criterion.EFFICIENCY);
    }

    /** The search through one combination's variants, from the load to the motor. */
    private final class Attempt {
        private final Combination parts;
        private final Bar bar;
        private final boolean keepsFailures;
        private final boolean keepsOpen;
        private final Train train;
        private final Stage[] stages;
        private final Pending[] results;
        private @Nullable RankedDrive best;
        private List<Stage> smallerMotors = List.of();
        private double leastOverload = Double.POSITIVE_INFINITY;

        /** The stage nearest the motor of which a variant was not hopeless. */
        private int firstInReach;

        Attempt(Combination parts, Bar bar) {
            this.parts = parts;
            this.bar = bar;
            this.keepsFailures = bar.clearedBy(Verdict.FAIL, 0);
            this.keepsOpen = bar.clearedBy(Verdict.INCOMPLETE, 0);
            this.train = reviewer.train(parts.plainest(layout));
            this.stages = train.stages().toArray(Stage[]::new);
            this.results = new Pending[stages.length];
            this.firstInReach = stages.length + 1;
        }

        void tryStage(int number, Load load) {
            for (Option option : parts.stages().get(number - 1)) {
                stages[number - 1] = option.stage();
                Pending stage = calculate(number, load);
                results[number - 1] = stage;
                double overload = overload(stage);
                if (overload > 1) {
                    leastOverload = Math.min(leastOverload, overload);
                    // At another speed this variant might bear its load, and nothing is known of the stages before it.
                    firstInReach = overload > hopelessOverload ? firstInReach : 1;
                } else if (number == 1
                        && stages.length > 1
                        && !stage.calculated.family().housed()
                        && unanswerable(stage)) {
                    // No loose gear has bearings, so none would answer for what the later stages put on it.
                    return;
                } else if (number == 1) {
                    firstInReach = 1;
                    conclude();
                } else if (!unanswerable(stage)) {
                    firstInReach = Math.min(firstInReach, number);
                    if (stage.judged == null || inReach(number)) {
                        tryStage(number - 1, train.loadBefore(stage.calculated));
                    } else {
                        firstInReach = 1;
                    }
                }
            }
        }

        private Pending calculate(int number, Load load) {
            effort++;
            Supplier<Pending> anew = () -> new Pending(reviewer.calculate(train.with(List.of(stages)), number, load));
            if (number == 1 || number < stages.length) {
                return anew.get();
            }
            if (lastStages.size() > MOST_REMEMBERED) {
                lastStages.clear();
            }
            return lastStages.computeIfAbsent(new LastStage(stages[number - 1], load), key -> anew.get());
        }

        /** The utilisation that rules the stage out where it is over 1; else 0. */
        private double overload(Pending stage) {
            if (keepsFailures || !layout.waivers().isEmpty()) {
                return 0;
            }
            Double kindest = keepsOpen ? stage.calculated.value("leastUtilisation") : null;
            Double utilisation = kindest != null ? kindest : stage.calculated.value("utilisation");
            if (utilisation != null) {
                return utilisation;
            }
            // Above what a standard permits, a stage is unchecked at best; a worm pair may still only warn.
            Double permissible = keepsOpen || stage.calculated.value("meshEfficiency") != null
                    ? null
                    : stage.calculated.value("permissibleTorque");
            return permissible == null
                    ? 0
                    : Rounding.settle(stage.calculated.sheet().load().torque() / permissible);
        }

        /** Whether the duty asks the stage for something that its maker is silent on, at any speed, and that will not do. */
        private boolean unanswerable(Pending stage) {
            boolean open = !keepsOpen
                    && layout.waivers().isEmpty()
                    && judged(stage).drafts().stream()
                            .anyMatch(draft -> draft.status() == Status.UNCHECKED
                                    && draft.clause().folder().equals(RuleBook.COMMON)
                                    && draft.get("limit") == null);
            leastOverload = open ? 1 : leastOverload;
            return open;
        }

        /** Whether the findings from this stage to the load leave the bar in reach. */
        private boolean inReach(int from) {
            Set<Status> statuses = EnumSet.noneOf(Status.class);
            int warnings = 0;
            for (int number = results.length; number >= from && !keepsFailures; number--) {
                warnings += tally(judged(results[number - 1]).drafts(), statuses);
                if (!bar.clearedBy(reviewer.rules().verdict(statuses), warnings)) {
                    leastOverload = 1;
                    return false;
                }
            }
            return true;
        }

        private JudgedStage judged(Pending stage) {
            if (stage.judged == null) {
                effort += RULE_EFFORT;
                stage.judged = reviewer.judge(train, stage.calculated);
            }
            return stage.judged;
        }

        private void conclude() {
            if (!inReach(1)) {
                return;
            }
            effort += RULE_EFFORT;
            Train varied = train.with(List.of(stages));
            RankedDrive drive = new RankedDrive(
                    parts,
                    Machine.loaded(layout.duty())
                            ? reviewer.conclude(
                                    varied,
                                    Arrays.stream(results).map(this::judged).toList())
                            : reviewer.review(varied.design()),
                    whole);
            if (best == null || better(drive, best)) {
                best = drive;
                smallerMotors = results[0].calculated.family().withSmallerMotors(results[0].calculated.sheet());
            }
        }
    }
}
