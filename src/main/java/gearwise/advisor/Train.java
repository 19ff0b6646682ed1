package gearwise.advisor;

import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Element;
import gearwise.design.Stage;
import gearwise.drivetrain.Machine;
import gearwise.family.Family;
import gearwise.family.Limits;
import gearwise.family.Load;
import gearwise.family.StageSheet;
import gearwise.units.Rounding;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A design's speeds, which run from the motor to the load, and its machine, from which the torques run back.
 *
 * @param stages the design's stages, with any ratio that it leaves open settled
 * @param speeds each shaft's speed in rpm, from the motor's to the driven one
 * @param wantedSpeed null where the duty wants none, or where no motor sets the real one
 */
record Train(
        Design design,
        List<Stage> stages,
        List<Double> speeds,
        @Nullable Double wantedSpeed,
        Machine machine) {

    static Train of(Design design, Families families, Limits limits) {
        List<Stage> drive = design.drive();
        Double rackPinion = families.rackPinion(drive.get(drive.size() - 1));
        Double wanted = Machine.wantedSpeed(design.duty(), rackPinion);
        // A rack by itself has no motor: its pinion simply turns as the duty wants.
        boolean motorless = drive.size() == 1 && rackPinion != null && wanted != null;
        double speed = motorless
                ? Objects.requireNonNull(wanted)
                : design.duty().settings().get(Duty.INPUT_SPEED);
        List<Stage> stages = wanted == null ? drive : withRatios(drive, speed / wanted, families);
        List<Double> speeds = new ArrayList<>(stages.size() + 1);
        speeds.add(speed);
        for (Stage stage : stages) {
            speed /= families.of(stage).ratio(stage);
            speeds.add(Rounding.settle(speed));
        }
        Machine machine = Machine.of(design.duty(), rackPinion, speeds.get(stages.size()), limits);
        if (!motorless) {
            machine.sheet().duty(Duty.INPUT_SPEED);
        }
        if (!motorless && wanted != null) {
            machine.sheet().duty(Duty.SPEED_TOLERANCE);
        }
        return new Train(design, stages, speeds, motorless ? null : wanted, machine);
    }

    /** Shares what the fixed stages leave of the whole ratio among the stages whose ratio is open. */
    private static List<Stage> withRatios(List<Stage> drive, double whole, Families families) {
        double rest = whole;
        int open = 0;
        for (Stage stage : drive) {
            Family family = families.of(stage);
            if (family.withRatio(stage, whole).equals(stage)) {
                rest /= family.ratio(stage);
            } else {
                open++;
            }
        }
        if (open == 0) {
            return drive;
        }
        double each = Rounding.settle(StrictMath.pow(rest, 1.0 / open));
        return drive.stream()
                .map(stage -> families.of(stage).withRatio(stage, each))
                .toList();
    }

    /** The same train with other variants of its parts, which change no speed. */
    Train with(List<Stage> variants) {
        return new Train(design.withDrive(variants), variants, speeds, wantedSpeed, machine);
    }

    int size() {
        return stages.size();
    }

    double realSpeed() {
        return speeds.get(size());
    }

    Load lastLoad() {
        return machine.load(speeds.get(size() - 1), realSpeed(), size() > 1);
    }

    /** The load on the stage before a calculated one. An unknown efficiency counts as 1, and a rule says so. */
    Load loadBefore(Calculated after) {
        StageSheet sheet = after.sheet();
        Load load = sheet.load();
        double gain =
                load.inputSpeed() / load.outputSpeed() * Objects.requireNonNullElse(after.value("efficiency"), 1.0);
        Double pinion = after.family().pinionDiameter(sheet.stage());
        return new Load(
                Rounding.settle(load.torque() / gain),
                reduced(load.peakTorque(), gain),
                reduced(load.drivingTorque(), gain),
                reduced(load.restingTorque(), gain),
                speeds.get(sheet.number() - 2),
                load.inputSpeed(),
                null,
                null,
                null,
                pinion == null
                        ? null
                        : new Load.Mounted(
                                Element.GEAR,
                                pinion,
                                load.axis() != null && after.family().position() == Family.Position.LAST),
                null,
                null);
    }

    private static @Nullable Double reduced(@Nullable Double torque, double gain) {
        return torque == null ? null : Rounding.settle(torque / gain);
    }
}
