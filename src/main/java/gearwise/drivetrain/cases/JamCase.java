package gearwise.drivetrain.cases;

import gearwise.design.Duty;
import gearwise.design.MotorKeys;
import gearwise.drivetrain.Machine;
import gearwise.family.Motor;
import gearwise.family.StageSheet;
import gearwise.family.Worksheet;
import gearwise.units.Rounding;
import gearwise.units.Span;
import gearwise.units.Unit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The motor's breakdown torque on a blocked machine, as far as a limiter lets it through. */
final class JamCase {
    private JamCase() {}

    static void write(Cases cases) {
        Gearing gearing = cases.gearing.atPeak();
        Motor motor = cases.motor();
        Boolean canJam = cases.machine.duty().find(Duty.CAN_JAM);
        Double limit = cases.design.motor().find(MotorKeys.TORQUE_LIMIT);
        Motor own = motor == null || motor.origin() == Motor.Origin.PROPOSED ? null : motor;
        Span torque = Boolean.FALSE.equals(canJam) ? null : torque(cases, limit == null ? motor : own, limit);
        int weakest = cases.lastStage();
        double bearable = Double.POSITIVE_INFINITY;
        boolean rated = true;
        for (StageSheet stage : gearing.stages()) {
            Double peak = stage.peakRating().torque();
            rated &= peak != null;
            if (peak != null && gearing.delivered(stage.number(), peak) < bearable) {
                bearable = gearing.delivered(stage.number(), peak);
                weakest = stage.number();
            }
        }
        // A later stage of unknown losses would pass less on, so the setting is safe only with known ones.
        boolean settable = torque != null
                && rated
                && Double.isFinite(bearable)
                && (cases.lastStage() == 1 || gearing.efficiencyKnown());
        Double setting =
                settable ? cases.sheet(Case.JAM).value("limiterSetting", Unit.NM, Rounding.down(bearable)) : null;
        boolean bounded = own != null || limit != null;
        cases.add(new Jam(
                weakest,
                canJam,
                bounded,
                torque == null ? null : torque.typical(),
                setting,
                limit,
                needed(cases),
                held(cases)));
        if (torque == null) {
            return;
        }
        for (StageSheet stage : gearing.stages()) {
            Span here = torque.map(each -> gearing.driving(stage.number(), each));
            cases.writePeak(Case.JAM, stage, here.typical());
            if (bounded && (canJam != null || limit != null)) {
                cases.judgePeak(
                        Case.JAM,
                        stage,
                        here,
                        canJam != null,
                        setting != null && setting >= needed(cases) ? setting : null);
            } else if (own != null && (stage.number() > 1 || own.origin() != Motor.Origin.BUILT_IN)) {
                reach(cases, stage, own);
            }
        }
    }

    private static @Nullable Span torque(Cases cases, @Nullable Motor motor, @Nullable Double limit) {
        if (motor == null) {
            return limit == null ? null : Span.exactly(cases.sheet(Case.JAM).value("outputTorque", Unit.NM, limit));
        }
        Gearing gearing = cases.gearing.atPeak();
        Worksheet sheet = cases.sheet(Case.JAM);
        cases.assume(MotorKeys.BREAKDOWN_TORQUE_RATIO, motor.breakdownRatio().typical());
        double breakdown = motor.breakdownTorque().typical();
        double free = gearing.delivered(0, breakdown);
        if (limit != null && limit < free) {
            sheet.value("outputTorque", Unit.NM, limit);
            sheet.value("motorTorque", Unit.NM, gearing.driving(0, limit));
        } else {
            sheet.formula(
                    "outputTorque",
                    Unit.NM,
                    free,
                    "MK · i · η",
                    "{} · {} · {}",
                    breakdown,
                    gearing.ratio(),
                    gearing.efficiency());
            sheet.value("motorTorque", Unit.NM, breakdown);
        }
        return motor.breakdownTorque().map(each -> cases.limited(gearing.delivered(0, each)));
    }

    private static void reach(Cases cases, StageSheet stage, Motor motor) {
        Double permissible = stage.valueOf("permissibleTorque");
        if (permissible != null) {
            double torque = cases.gearing
                    .atPeak()
                    .driving(stage.number(), cases.gearing.atPeak().delivered(0, motor.ratedTorque()));
            cases.add(new Jam.Reach(stage.number(), torque, permissible, Rounding.settle(torque / permissible)));
        }
    }

    private static double needed(Cases cases) {
        Machine machine = cases.machine;
        return Math.max(
                Math.max(machine.torque(), held(cases)),
                Math.max(
                        Objects.requireNonNullElse(machine.driven().drivingTorque(), 0.0),
                        Objects.requireNonNullElse(machine.breakaway(), 0.0)));
    }

    /** A limiter sits between the brake and the load, so it must hold as surely as the brake. */
    private static double held(Cases cases) {
        return Rounding.settle(cases.limits.value("leastBrakeSafety")
                * Math.max(0, cases.machine.rest().torque()));
    }
}
