package gearwise.advisor.fix;

import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Status;
import gearwise.advisor.review.Reviewer;
import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.MotorKeys;
import gearwise.design.Settings;
import gearwise.design.Starter;
import gearwise.drivetrain.Motors;
import gearwise.drivetrain.cases.Case;
import gearwise.drivetrain.load.Travel;
import gearwise.family.Figure;
import gearwise.family.Motor;
import gearwise.units.Rounding;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a fix may add around the gears: a brake, another motor, a soft start or a limiter. */
final class Accessories {
    /** How many standard sizes up a fix looks for a motor. */
    private static final int LARGER_MOTORS = 6;

    /** Ramps in s that are worth trying, the shortest first. */
    private static final List<Double> RAMPS = List.of(0.5, 1.0, 2.0, 3.0, 5.0, 10.0, 15.0);

    private final Reviewer reviewer;
    private final Predicate<Design> fit;

    /** {@code fit} says whether a changed design can still be reviewed. */
    Accessories(Reviewer reviewer, Predicate<Design> fit) {
        this.reviewer = reviewer;
        this.fit = fit;
    }

    /** With a brake, and one of the right size, where that clears a finding. */
    Review braked(Review review) {
        return helped(helped(review, Accessories::brakes), Accessories::brakeTorques);
    }

    /** With each of a soft start, another motor and a limiter that clears a finding. */
    Review driven(Review review) {
        return helped(helped(helped(review, Accessories::softStarts), this::motors), Accessories::limiters);
    }

    static List<Finding> blockers(Review review) {
        return review.findings().stream()
                .filter(finding -> finding.status() == Status.FAIL || finding.status() == Status.UNCHECKED)
                .toList();
    }

    /** The first of the changes that leaves the fewest blockers, unless none leaves fewer than there are. */
    private Review helped(Review review, Function<Review, List<Design>> changes) {
        Review best = review;
        for (Design changed : blockers(review).isEmpty() ? List.<Design>of() : changes.apply(review)) {
            Review tried = fit.test(changed) ? reviewer.review(changed) : best;
            best = blockers(tried).size() < blockers(best).size() ? tried : best;
        }
        return best;
    }

    private static List<Design> brakes(Review review) {
        Design design = review.design();
        Settings duty = design.duty().settings();
        return Boolean.TRUE.equals(duty.find(Duty.BRAKE))
                ? List.of()
                : List.of(design.with(design.duty().with(duty.with(Duty.BRAKE, true))));
    }

    private static List<Design> brakeTorques(Review review) {
        Design design = review.design();
        Double required = review.operation().value(Case.HOLD, "requiredBrakeTorque");
        return !design.motor().has(MotorKeys.BRAKE_TORQUE)
                ? List.of()
                : Stream.of(
                                required == null ? null : Rounding.up(required),
                                review.operation().value(Case.STOP, "greatestBrakeTorque"))
                        .filter(Objects::nonNull)
                        .map(torque -> design.withMotor(design.motor().with(MotorKeys.BRAKE_TORQUE, torque)))
                        .toList();
    }

    /** A ramp that the duty asks for is part of the load, and stays. */
    private static List<Design> softStarts(Review review) {
        Design design = review.design();
        Settings duty = design.duty().settings();
        Motor motor = review.operation().motor();
        if (motor == null || !motor.direct() || Figure.valueOf("inertia", review.load()) == null) {
            return List.of();
        }
        Design fed = design.withMotor(design.motor().with(MotorKeys.STARTER, Starter.INVERTER));
        return Travel.statesRamp(duty) || duty.has(Duty.DISTANCE)
                ? List.of(fed)
                : RAMPS.stream()
                        .map(ramp -> fed.with(design.duty().with(duty.with(Duty.ACCELERATION_TIME, ramp))))
                        .toList();
    }

    /** The figures of the motor's data sheet do not hold for another one, and go. */
    private List<Design> motors(Review review) {
        Design design = review.design();
        Motor motor = review.operation().motor();
        Motors standard =
                MotorKeys.sized(design.motor()) ? reviewer.train(design).motors() : null;
        if (motor == null || standard == null) {
            return List.of();
        }
        Settings kept = design.motor()
                .without(MotorKeys.TORQUE)
                .without(MotorKeys.INERTIA)
                .without(MotorKeys.STARTING_TORQUE_RATIO)
                .without(MotorKeys.BREAKDOWN_TORQUE_RATIO);
        return Stream.concat(
                        standard.powers().stream()
                                .filter(power -> power > motor.power())
                                .limit(LARGER_MOTORS),
                        standard.powers().stream()
                                .filter(power -> power < motor.power())
                                .sorted(Comparator.reverseOrder()))
                .map(power -> design.withMotor(kept.with(MotorKeys.POWER, power)))
                .toList();
    }

    private static List<Design> limiters(Review review) {
        Design design = review.design();
        Double setting = review.operation().value(Case.JAM, "limiterSetting");
        boolean asked = design.motor().has(MotorKeys.TORQUE_LIMIT)
                || Boolean.TRUE.equals(design.duty().settings().find(Duty.CAN_JAM));
        return setting == null || !asked
                ? List.of()
                : List.of(design.withMotor(design.motor().with(MotorKeys.TORQUE_LIMIT, setting)));
    }
}
