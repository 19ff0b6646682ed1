package gearwise.advisor.review;

import gearwise.advisor.result.Advice;
import gearwise.advisor.result.Status;
import gearwise.design.Design;
import gearwise.family.Load;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Each stage's permissible torque at other speeds, as far as its maker's method covers them. A rating that the design
 * states holds at one speed only, and gives no curve.
 */
public final class TorqueCurves {
    /** Multiples of the duty's speed; those close to 1 keep a curve for a part that is rated at one speed only. */
    private static final double[] SPEEDS = {
        0.1, 0.14, 0.2, 0.28, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 1, 1.05, 1.1, 1.25, 1.4, 1.6, 1.8, 2
    };

    private TorqueCurves() {}

    public static List<Advice.TorqueCurve> of(Design design, Reviewer reviewer) {
        Train train = reviewer.train(design);
        List<Advice.TorqueCurve> curves = new ArrayList<>();
        for (JudgedStage stage : reviewer.judgeStages(train)) {
            if (stage.calculated().family().statesRating(stage.sheet().stage())) {
                continue;
            }
            Load load = stage.sheet().load();
            int number = stage.sheet().number();
            List<Advice.Point> points = new ArrayList<>();
            for (double multiple : SPEEDS) {
                JudgedStage other = reviewer.judge(train, reviewer.calculate(train, number, load.atSpeed(multiple)));
                Double torque = mostTorque(other.calculated());
                if (torque != null && unchecked(stage).containsAll(unchecked(other))) {
                    points.add(new Advice.Point(load.outputSpeed() * multiple, torque));
                }
            }
            if (points.size() > 1) {
                curves.add(new Advice.TorqueCurve(
                        number, points, new Advice.Point(load.outputSpeed(), required(stage.calculated()))));
            }
        }
        return curves;
    }

    private static double required(CalculatedStage stage) {
        return Objects.requireNonNullElse(
                stage.value("requiredTorque"), stage.sheet().load().torque());
    }

    /** The permissible torque, or less where something else binds first, as a gearmotor's motor can. */
    private static @Nullable Double mostTorque(CalculatedStage stage) {
        Double permissible = stage.value("permissibleTorque");
        Double utilisation = stage.value("utilisation");
        return permissible == null || utilisation == null
                ? permissible
                : Double.valueOf(Math.min(permissible, required(stage) / utilisation));
    }

    private static List<String> unchecked(JudgedStage stage) {
        return stage.drafts().stream()
                .filter(draft -> draft.status() == Status.UNCHECKED)
                .map(draft -> draft.clause().id())
                .toList();
    }
}
