package gearwise.advisor.review;

import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.MotorKeys;
import gearwise.design.Stage;
import gearwise.drivetrain.Machine;
import gearwise.drivetrain.Motors;
import gearwise.drivetrain.cases.Gearing;
import gearwise.family.Family;
import gearwise.family.Limits;
import gearwise.family.Load;
import gearwise.family.Motor;
import gearwise.family.StageSheet;
import gearwise.units.Rounding;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A design's speeds, which run from the motor to the load, and its machine, from which the torques run back.
 *
 * @param stages the design's stages, with any ratio that it leaves open settled, and with its motor
 * @param speeds each shaft's speed in rpm, from the motor's to the driven one
 * @param wantedSpeed null where the duty wants none, or where no motor sets the real one
 * @param motor the one that the design states or that its first stage brings
 * @param motors null for a rack by itself with no motor
 */
public record Train(
        Design design,
        List<Stage> stages,
        List<Double> speeds,
        @Nullable Double wantedSpeed,
        Machine machine,
        @Nullable Motor motor,
        @Nullable Motors motors) {

    /** The torque is the driven shaft's, and counts only where the duty states no load. */
    public static Train of(Design design, Families families, Limits limits, double delivered) {
        List<Stage> drive = new ArrayList<>(design.drive());
        drive.set(0, families.withMotor(design));
        Double rackPinion = families.rackPinion(drive.get(drive.size() - 1));
        Double wanted = Machine.wantedSpeed(design.duty(), rackPinion);
        boolean bareRack = drive.size() == 1 && rackPinion != null;
        // A rack by itself has no motor: its pinion simply turns as the duty wants.
        boolean motorless = bareRack && wanted != null;
        double speed = motorless ? Objects.requireNonNull(wanted) : Motors.inputSpeed(design);
        Motors motors = bareRack && !MotorKeys.sized(design.motor())
                ? null
                : new Motors(families.standards(), design, speed, limits);
        Motor.BuiltIn builtIn = families.of(drive.get(0)).motor(drive.get(0), speed);
        Motor motor = motors == null ? null : motors.known(builtIn);
        List<Stage> stages = wanted == null ? drive : withRatios(drive, speed / wanted, families);
        List<Double> speeds = new ArrayList<>(stages.size() + 1);
        speeds.add(speed);
        for (Stage stage : stages) {
            speed /= families.of(stage).ratio(stage);
            speeds.add(Rounding.settle(speed));
        }
        boolean brake = design.motor().has(MotorKeys.BRAKE_TORQUE) || (builtIn != null && builtIn.brake());
        Machine machine = Machine.of(
                design.duty(),
                new Machine.Driver(
                        rackPinion, speeds.get(stages.size()), motor != null && motor.direct(), brake, delivered),
                limits);
        if (!motorless) {
            machine.sheet().duty(Duty.INPUT_SPEED.byDefault(speeds.get(0)));
        }
        if (!motorless && wanted != null) {
            machine.sheet().duty(Duty.SPEED_TOLERANCE);
        }
        return new Train(design, stages, speeds, motorless ? null : wanted, machine, motor, motors);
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

    /** The same train with other variants of its parts, which change neither a speed nor the motor. */
    public Train with(List<Stage> variants) {
        return new Train(design.withDrive(variants), variants, speeds, wantedSpeed, machine, motor, motors);
    }

    public int size() {
        return stages.size();
    }

    double realSpeed() {
        return speeds.get(size());
    }

    public Load lastLoad() {
        return machine.load(speeds.get(size() - 1), realSpeed(), size() > 1);
    }

    /** The load on the stage before a calculated one. An unknown efficiency counts as 1, and a rule says so. */
    public Load loadBefore(CalculatedStage after) {
        StageSheet sheet = after.sheet();
        Double pinion = after.family().pinionDiameter(sheet.stage());
        boolean movesAxis = sheet.load().axis() != null && after.family().position() == Family.Position.LAST;
        return Gearing.loadBefore(
                sheet,
                speeds.get(sheet.number() - 2),
                pinion == null ? null : new Load.Mounted(after.family().pinionKind(), pinion, movesAxis));
    }
}
