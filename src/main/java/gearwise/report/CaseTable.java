package gearwise.report;

import gearwise.advisor.result.Review;
import gearwise.design.Duty;
import gearwise.design.MotorKeys;
import gearwise.drivetrain.cases.Case;
import gearwise.drivetrain.cases.Operation;
import gearwise.family.Figure;
import gearwise.family.Motor;
import gearwise.text.Spelling;
import gearwise.text.Texts;
import gearwise.units.Quantity;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a machine runs, starts, holds, stops and jams: a row for each case, also for one that does not apply. */
public final class CaseTable {
    private static final List<String> TIMES = List.of("runTime", "startingTime", "stoppingTime");

    private final Review review;
    private final Operation operation;
    private final Texts texts;

    private CaseTable(Review review, Texts texts) {
        this.review = review;
        this.operation = review.operation();
        this.texts = texts;
    }

    /** It has no rows for a review without operating cases. */
    public static PlainTable of(Review review, Texts texts) {
        List<String> heads = Stream.of("case", "outputTorque", "motorTorque", "time", "remark")
                .map(name -> texts.of("report.case.head." + name))
                .toList();
        List<Case> moments = review.operation().cases().isEmpty() ? List.of() : List.of(Case.values());
        return new PlainTable(
                heads,
                Set.of(1, 2, 3),
                moments.stream().map(new CaseTable(review, texts)::row).toList());
    }

    /** The motor that the cases were worked out with, and the brake: stated, or what the load asks for. */
    public static List<Pair> motorAndBrake(Review review, Texts texts) {
        List<Pair> pairs = new ArrayList<>();
        Motor motor = review.operation().motor();
        if (motor != null) {
            Quantity torque = new Quantity(motor.ratedTorque(), Unit.NM);
            pairs.add(new Pair(
                    texts.of("report.motor." + Spelling.of(motor.origin())),
                    Figure.named("power", review.operation().motorValues()) == null
                            ? texts.term(torque)
                            : texts.of(
                                    "report.motor.size",
                                    "power",
                                    new Quantity(motor.power(), Unit.KW),
                                    "poles",
                                    motor.poles())));
        }
        Double stated = review.design().motor().find(MotorKeys.BRAKE_TORQUE);
        Double required = brakeToOrder(review);
        if (stated != null) {
            pairs.add(new Pair(texts.of("motor.key.brakeTorque"), texts.quantity(stated, Unit.NM)));
        } else if (required != null) {
            pairs.add(new Pair(
                    texts.of("report.brake"),
                    texts.of("report.brake.least", "torque", new Quantity(required, Unit.NM))));
        }
        return pairs;
    }

    /** Rounded up, so that a brake of the figure shown passes. */
    public static @Nullable Double brakeToOrder(Review review) {
        Double required = review.operation().value(Case.HOLD, "requiredBrakeTorque");
        return required == null ? null : Double.valueOf(Rounding.up(required));
    }

    private List<String> row(Case moment) {
        String time = TIMES.stream()
                .flatMap(name -> Stream.ofNullable(operation.value(moment, name)))
                .map(seconds -> texts.term(Quantity.duration(seconds)))
                .findFirst()
                .orElse(Figures.UNKNOWN);
        return List.of(
                texts.of("report.case." + moment.id()),
                torque(moment, "outputTorque"),
                torque(moment, "motorTorque"),
                time,
                operation.cases().containsKey(moment) ? remark(moment) : absence(moment));
    }

    private String torque(Case moment, String name) {
        Double torque = operation.value(moment, name);
        return torque == null ? Figures.UNKNOWN : texts.quantity(torque, Unit.NM);
    }

    private String remark(Case moment) {
        return switch (moment) {
            case RUN -> said(moment, "outputSpeed", "motorPower");
            case START -> start();
            case HOLD -> hold();
            case STOP -> said(moment, "stoppingDistance", "stoppingAngle");
            case JAM -> jam();
        };
    }

    private String start() {
        if (operation.value(Case.START, "motorAcceleration") != null) {
            return texts.of("report.case.start.direct");
        }
        return texts.of(
                operation.value(Case.START, "startingTime") == null
                        ? "report.case.start.loaded"
                        : "report.case.start.ramp");
    }

    private String hold() {
        Double brake = brakeToOrder(review);
        return brake == null
                ? texts.of("report.case.hold.friction")
                : texts.of("report.case.hold.brake", "figure", new Quantity(brake, Unit.NM));
    }

    private String jam() {
        Double bearable = operation.value(Case.JAM, "limiterSetting");
        Double torque = operation.value(Case.JAM, "outputTorque");
        if (bearable == null || torque == null) {
            return texts.of("report.case.jam.unrated");
        }
        return texts.of(
                torque > bearable ? "report.case.jam.over" : "report.case.jam.within",
                "figure",
                new Quantity(bearable, Unit.NM));
    }

    private String absence(Case moment) {
        boolean denied = moment == Case.JAM
                && Boolean.FALSE.equals(review.design().duty().settings().find(Duty.CAN_JAM));
        return texts.of("report.case." + moment.id() + (denied ? ".denied" : ".none"));
    }

    /** A phrase for each of the values that the case has. */
    private String said(Case moment, String... names) {
        return Stream.of(names)
                .flatMap(name ->
                        Stream.ofNullable(Figure.named(name, operation.cases().getOrDefault(moment, List.of()))))
                .map(figure ->
                        texts.of("report.case." + moment.id() + "." + figure.name(), "figure", figure.quantity()))
                .collect(Collectors.joining(", "));
    }
}
