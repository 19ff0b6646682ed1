package gearwise.advisor.review;

import gearwise.advisor.facts.Drive;
import gearwise.advisor.result.Locking;
import gearwise.design.Duty;
import gearwise.design.SelfLocking;
import gearwise.drivetrain.Machine;
import gearwise.drivetrain.cases.Hold;
import gearwise.family.Family;
import gearwise.text.Message;
import gearwise.units.Rounding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Builds the fact that the rules on a whole drive match. */
public final class DriveFacts {
    private DriveFacts() {}

    public static Drive of(Train train, List<JudgedStage> stages) {
        Double wanted = train.wantedSpeed();
        List<Integer> efficiencyUnknown = new ArrayList<>();
        List<Integer> backlashUnknown = new ArrayList<>();
        for (JudgedStage stage : stages) {
            if (stage.sheet().number() > 1 && stage.calculated().value("efficiency") == null) {
                efficiencyUnknown.add(stage.sheet().number());
            }
        }
        boolean chainBacklash = stages.size() > 1 && train.machine().duty().has(Duty.MAX_BACKLASH);
        Double backlash = chainBacklash ? backlash(stages, backlashUnknown) : null;
        return fact(
                train,
                wanted == null ? null : new Drive.Speed(train.realSpeed(), wanted),
                backlash,
                backlashUnknown,
                efficiencyUnknown);
    }

    /** The drive as far as its duty alone settles it: whatever the rules find here, they find at least for any parts. */
    public static List<Object> ofDutyAlone(Train train) {
        Locking firmest = new Locking(1, Locking.Kind.DYNAMIC, Message.of("SELF-LOCKING.because.unknown"), "", null);
        Drive drive = fact(train, null, null, List.of(), List.of());
        // A stage that locks is the best that a load at rest can get, but the worst where it must turn the drive.
        return drive.selfLocking() == SelfLocking.BACK_DRIVABLE
                ? List.of(drive, Hold.of(train.machine(), train.size()))
                : List.of(drive, Hold.of(train.machine(), train.size()), firmest);
    }

    private static Drive fact(
            Train train,
            Drive.@Nullable Speed speed,
            @Nullable Double backlash,
            List<Integer> backlashUnknown,
            List<Integer> efficiencyUnknown) {
        Machine machine = train.machine();
        Double top = machine.value("topSpeed");
        Double mean = machine.value("outputSpeed");
        Double excess = top == null || mean == null ? null : new Drive.Speed(top, mean).deviation();
        List<String> ownFactors = new ArrayList<>();
        train.stages().forEach(stage -> ownFactors.addAll(stage.factors().keySet()));
        return new Drive(
                train.design().name(),
                train.size(),
                machine.duty(),
                speed,
                machine.torque(),
                machine.value("backDrivingTorque"),
                excess,
                backlash,
                backlashUnknown,
                efficiencyUnknown,
                ownFactors,
                train.design().extras(),
                machine.threadLocks());
    }

    /** Each stage's play is an angle at its output shaft, which the stages after it reduce. */
    private static double backlash(List<JudgedStage> stages, List<Integer> unknown) {
        CalculatedStage last = stages.get(stages.size() - 1).calculated();
        Double lastDiameter = Optional.ofNullable(last.value("outputDiameter"))
                .orElseGet(() -> last.family().position() == Family.Position.LAST
                        ? last.family().pinionDiameter(last.sheet().stage())
                        : null);
        double sum = 0;
        for (JudgedStage stage : stages) {
            Double play = stage.calculated().value("backlash");
            Double diameter = stage.calculated().value("outputDiameter");
            if (play == null || diameter == null || lastDiameter == null) {
                unknown.add(stage.sheet().number());
            } else {
                sum += play
                        * lastDiameter
                        / diameter
                        * last.sheet().load().outputSpeed()
                        / stage.sheet().load().outputSpeed();
            }
        }
        return Rounding.settle(sum);
    }
}
