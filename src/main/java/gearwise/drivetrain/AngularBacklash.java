package gearwise.drivetrain;

import gearwise.design.Duty;
import gearwise.design.Settings;
import gearwise.family.StageSheet;
import gearwise.family.Subject;
import gearwise.formulas.Rotation;
import gearwise.units.Rounding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * How far the driven shaft turns while the motor stands still, in degrees.
 *
 * @param angle of the stages whose backlash is known
 * @param unknown the other stages
 */
public record AngularBacklash(int stage, double angle, double allowed, List<Integer> unknown) implements Subject {
    /** Empty where the duty sets no such limit. A stage's play is reduced by the ratio of the stages after it. */
    public static Optional<AngularBacklash> of(Settings duty, List<StageSheet> stages) {
        Double allowed = duty.find(Duty.MAX_BACKLASH_ANGLE);
        if (allowed == null) {
            return Optional.empty();
        }
        double drivenSpeed = stages.get(stages.size() - 1).load().outputSpeed();
        double angle = 0;
        List<Integer> unknown = new ArrayList<>();
        for (StageSheet stage : stages) {
            Double play = stage.valueOf("backlash");
            Double diameter = stage.valueOf("outputDiameter");
            if (play == null || diameter == null) {
                unknown.add(stage.number());
            } else {
                angle += Rotation.angleAtRim(play, diameter)
                        * drivenSpeed
                        / stage.load().outputSpeed();
            }
        }
        return Optional.of(new AngularBacklash(stages.size(), Rounding.meeting(angle, allowed), allowed, unknown));
    }
}
