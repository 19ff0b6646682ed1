package gearwise.drivetrain.cases;

import gearwise.family.Load;
import gearwise.family.StageSheet;
import gearwise.formulas.Dynamics;
import gearwise.units.Rounding;
import gearwise.units.Span;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The calculated stages as one gear train, from the motor to the load. An unknown efficiency counts as 1. */
public final class Gearing {
    private final List<StageSheet> stages;

    private final boolean atPeak;

    public Gearing(List<StageSheet> stages) {
        this(stages, false);
    }

    private Gearing(List<StageSheet> stages, boolean atPeak) {
        this.stages = stages;
        this.atPeak = atPeak;
    }

    /** The train under a torque that the motor or the brake sets. No-load losses then spare the gears nothing. */
    public Gearing atPeak() {
        return new Gearing(stages, true);
    }

    /**
     * The load on the stage before a calculated one.
     *
     * @param pinion what the calculated stage puts on that shaft
     */
    public static Load loadBefore(StageSheet after, double inputSpeed, Load.@Nullable Mounted pinion) {
        Load load = after.load();
        double ratio = ratio(after);
        double efficiency = efficiency(after);
        DoubleUnaryOperator driving = torque -> Dynamics.inputTorque(torque, ratio, efficiency);
        Load.Start start = load.start();
        return new Load(
                inputSpeed,
                load.inputSpeed(),
                Rounding.settle(driving.applyAsDouble(load.torque())),
                load.timeline().scaled(driving.applyAsDouble(1), ratio),
                through(load.peakTorque(), driving),
                new Load.Start(
                        breakawayBefore(after),
                        through(start.drivingTorque(), driving),
                        through(start.inertia(), inertia -> Dynamics.reflectedInertia(inertia, ratio)),
                        start.rampTime()),
                through(load.restingTorque(), torque -> Dynamics.heldTorque(torque, ratio, efficiency)),
                new Load.Forces(null, null, pinion),
                null,
                null);
    }

    public double ratio() {
        return ratioAfter(0);
    }

    public double efficiency() {
        return efficiencyAfter(0);
    }

    public boolean efficiencyKnown() {
        for (StageSheet stage : stages) {
            if (stage.valueOf("efficiency") == null) {
                return false;
            }
        }
        return true;
    }

    List<StageSheet> stages() {
        return stages;
    }

    StageSheet last() {
        return stages.get(stages.size() - 1);
    }

    double motorSpeed() {
        return stages.get(0).load().inputSpeed();
    }

    /** What the motor must give to break the load away; null for an idle start. */
    @Nullable
    Span breakaway() {
        return breakawayBefore(stages.get(0));
    }

    /** The torque at a stage's output that drives one at the driven shaft; stage 0 is the motor. */
    double driving(int stage, double torque) {
        return Rounding.settle(Dynamics.inputTorque(torque, ratioAfter(stage), efficiencyAfter(stage)));
    }

    /** The torque at the driven shaft that one at a stage's output gives. */
    double delivered(int stage, double torque) {
        return Rounding.settle(Dynamics.outputTorque(torque, ratioAfter(stage), efficiencyAfter(stage)));
    }

    /** The torque at a stage's output while the load drives. */
    double held(int stage, double torque) {
        return Rounding.settle(Dynamics.heldTorque(torque, ratioAfter(stage), efficiencyAfter(stage)));
    }

    private double ratioAfter(int stage) {
        return stage == stages.size()
                ? 1
                : Rounding.settle(
                        stages.get(stage).load().inputSpeed() / last().load().outputSpeed());
    }

    private double efficiencyAfter(int stage) {
        double product = 1;
        for (int index = stage; index < stages.size(); index++) {
            Double mesh = atPeak ? stages.get(index).valueOf("meshEfficiency") : null;
            product *= mesh != null ? mesh : efficiency(stages.get(index));
        }
        return product;
    }

    private static @Nullable Span breakawayBefore(StageSheet stage) {
        Span breakaway = stage.load().start().breakaway();
        return breakaway == null
                ? null
                : breakaway.over(stage.startingEfficiency().times(ratio(stage)));
    }

    private static double ratio(StageSheet stage) {
        return stage.load().inputSpeed() / stage.load().outputSpeed();
    }

    private static double efficiency(StageSheet stage) {
        return Objects.requireNonNullElse(stage.valueOf("efficiency"), 1.0);
    }

    private static @Nullable Double through(@Nullable Double figure, DoubleUnaryOperator stage) {
        return figure == null ? null : Rounding.settle(stage.applyAsDouble(figure));
    }
}
