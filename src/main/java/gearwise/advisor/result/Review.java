package gearwise.advisor.result;

import gearwise.design.Design;
import gearwise.drivetrain.cases.Operation;
import gearwise.family.Assumption;
import gearwise.family.Figure;
import gearwise.family.OrderLine;
import gearwise.text.Message;
import gearwise.text.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A judged design.
 *
 * @param load the working from the machine to the driven shaft; empty where the duty states the torque itself
 * @param totals the whole drive's ratio, efficiency, motor power, starting torque and yearly loss, where known
 * @param readings where the result relies on a reading of a damaged or silent catalogue
 * @param operation the five operating cases, and the motor
 */
public record Review(
        Design design,
        Verdict verdict,
        List<Assumption> assumptions,
        List<Figure> load,
        List<StageResult> stages,
        List<Figure> totals,
        List<Finding> findings,
        List<Message> notChecked,
        List<Message> readings,
        Advice advice,
        Operation operation)
        implements Outcome {

    /** The gravest first; among equals, the one that uses most of its limit. */
    private static final Comparator<Finding> GRAVEST_FIRST = Comparator.comparing(Finding::status)
            .thenComparing(
                    finding -> Objects.requireNonNullElse(finding.measure().utilisation(), 0.0))
            .reversed();

    /** A review with no operating cases. */
    public Review(
            Design design,
            Verdict verdict,
            List<Assumption> assumptions,
            List<Figure> load,
            List<StageResult> stages,
            List<Figure> totals,
            List<Finding> findings,
            List<Message> notChecked,
            List<Message> readings,
            Advice advice) {
        this(
                design,
                verdict,
                assumptions,
                load,
                stages,
                totals,
                findings,
                notChecked,
                readings,
                advice,
                Operation.NONE);
    }

    @Override
    public String name() {
        return design.name();
    }

    public Review with(Advice found) {
        return new Review(
                design, verdict, assumptions, load, stages, totals, findings, notChecked, readings, found, operation);
    }

    public List<Finding> gravestFirst() {
        return findings.stream().sorted(GRAVEST_FIRST).toList();
    }

    /** The finding that decides the verdict; for a design that passes, the check with the least margin. */
    public Optional<Finding> deciding() {
        return findings.stream()
                .filter(finding -> finding.status() != Status.NOTE)
                .min(GRAVEST_FIRST);
    }

    /** The highest torque utilisation of any stage, or null where none is known. */
    public @Nullable Double utilisation() {
        Double highest = null;
        for (StageResult stage : stages) {
            Double own = stage.value("utilisation");
            if (own != null && (highest == null || own > highest)) {
                highest = own;
            }
        }
        return highest;
    }

    /** One of the totals by name, or null where it is not known. */
    public @Nullable Double total(String name) {
        return Figure.valueOf(name, totals);
    }

    /** The whole drive's behaviour under a driving load: that of the stage which holds best. */
    public Locking.Kind locking() {
        Locking.Kind firmest = stages.stream()
                .map(stage -> stage.locking().kind())
                .min(Comparator.naturalOrder())
                .orElseThrow();
        boolean unknown = stages.stream().anyMatch(stage -> stage.locking().kind() == Locking.Kind.UNKNOWN);
        return unknown && firmest.compareTo(Locking.Kind.DOUBTFUL) > 0 ? Locking.Kind.UNKNOWN : firmest;
    }

    /** What to buy: each stage's parts, then the motor and what goes with it. */
    public List<OrderLine> orderList() {
        List<OrderLine> lines = new ArrayList<>();
        stages.forEach(stage -> lines.addAll(stage.orderLines().get()));
        lines.addAll(operation.orderLines().get());
        return lines;
    }

    public StageResult lastStage() {
        return stages.get(stages.size() - 1);
    }

    /** The parts from the motor to the load: "NMS40-20 → 35 21 100". */
    public String parts() {
        return stages.stream().map(StageResult::part).collect(Collectors.joining(" → "));
    }

    /** As {@link #parts()}, each with its variant. */
    public String describe(Texts texts) {
        return stages.stream().map(stage -> stage.describe(texts)).collect(Collectors.joining(" → "));
    }

    @Override
    public List<Message> inputReadings() {
        return readings.stream()
                .filter(reading -> reading.key().startsWith("read."))
                .toList();
    }

    /** The review with what the reader of its design decided, before its own readings. */
    public Review withReadings(List<Message> ofInput) {
        List<Message> all = new ArrayList<>(ofInput);
        all.addAll(readings);
        return new Review(
                design, verdict, assumptions, load, stages, totals, findings, notChecked, all, advice, operation);
    }
}
