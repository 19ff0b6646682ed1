package gearwise.report.html;

import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.StageResult;
import gearwise.advisor.result.Status;
import gearwise.family.Figure;
import gearwise.report.CaseTable;
import gearwise.report.Figures;
import gearwise.report.Pair;
import gearwise.text.Texts;
import gearwise.units.Quantity;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The figures that every drive has, whatever its families; a dash stands for one that is not known. */
public final class Columns {

    private Columns() {}

    /** The few figures that a reader looks for first. */
    public static List<Pair> headline(Review review, Texts texts) {
        List<Pair> pairs = new ArrayList<>(torques(review, texts));
        String speed = review.total("linearSpeed") == null ? "value.outputSpeed" : "value.linearSpeed";
        pairs.add(new Pair(texts.of(speed), speed(review, texts)));
        pairs.add(new Pair(texts.of("value.efficiency"), efficiency(review, texts)));
        pairs.add(new Pair(texts.of("key.selfLocking"), review.locking().label(texts)));
        return pairs;
    }

    /** What a reader looks for next: the utilisation, the motor and the brake, and the reserve as each maker counts it. */
    public static List<Pair> secondLine(Review review, Texts texts) {
        List<Pair> pairs = new ArrayList<>(CaseTable.motorAndBrake(review, texts));
        Double utilisation = review.utilisation();
        if (review.stages().size() == 1 && utilisation != null) {
            pairs.add(0, new Pair(texts.of("value.utilisation"), texts.percent(utilisation)));
        }
        for (String name : List.of("achievedServiceFactor", "expectedYears")) {
            review.stages().stream()
                    .flatMap(stage -> Stream.ofNullable(Figure.named(name, stage.values())))
                    .min(Comparator.comparingDouble(Figure::value))
                    .ifPresent(least ->
                            pairs.add(new Pair(texts.of("report.figure." + name), texts.term(least.quantity()))));
        }
        return pairs;
    }

    /** Each stage's size, from the motor to the load. The column's head names the unit. */
    public static String size(Review review, Texts texts) {
        return review.stages().stream()
                .map(stage -> stage.value("size"))
                .map(size -> size == null ? Figures.UNKNOWN : texts.number(Unit.MM.in(texts.units(), size)))
                .collect(Collectors.joining(" → "));
    }

    public static String speed(Review review, Texts texts) {
        Quantity speed = Figures.speed(review);
        return speed == null ? Figures.UNKNOWN : texts.term(speed);
    }

    public static String efficiency(Review review, Texts texts) {
        Double efficiency = Figures.efficiency(review);
        return efficiency == null ? Figures.UNKNOWN : texts.percent(efficiency);
    }

    public static String inputPower(Review review, Texts texts) {
        return show(Figures.inputPower(review), Unit.KW, texts);
    }

    /** How each stage is built or run, from the motor to the load; empty where no stage says. */
    public static String variants(Review review, Texts texts) {
        return review.stages().stream()
                .flatMap(stage -> Stream.ofNullable(stage.variant()))
                .map(texts::of)
                .collect(Collectors.joining(" → "));
    }

    /** The findings that need attention, then those that pass, then the notes. */
    public static List<Finding> findings(Review review) {
        return review.gravestFirst().stream()
                .sorted(Comparator.comparing(finding -> finding.status() == Status.NOTE))
                .toList();
    }

    /** The rules that a design fails, each once. */
    public static String failedRules(Review review) {
        return review.gravestFirst().stream()
                .filter(finding -> finding.status() == Status.FAIL)
                .map(Finding::rule)
                .distinct()
                .collect(Collectors.joining(", "));
    }

    /** The torque that is judged, and what it is judged against. No single stage's rating holds for a chain. */
    private static List<Pair> torques(Review review, Texts texts) {
        StageResult last = review.lastStage();
        boolean chain = review.stages().size() > 1;
        String judged = chain || last.value("requiredTorque") == null ? "outputTorque" : "requiredTorque";
        Pair torque =
                new Pair(texts.scoped(last.family(), "value." + judged), show(last.value(judged), Unit.NM, texts));
        if (chain) {
            Double highest = review.utilisation();
            return List.of(
                    torque,
                    new Pair(
                            texts.of("html.highestUtilisation"),
                            highest == null ? Figures.UNKNOWN : texts.percent(highest)));
        }
        return List.of(
                torque,
                new Pair(texts.of("value.permissibleTorque"), show(last.value("permissibleTorque"), Unit.NM, texts)));
    }

    private static String show(@Nullable Double value, Unit unit, Texts texts) {
        return value == null ? Figures.UNKNOWN : texts.quantity(value, unit);
    }
}
