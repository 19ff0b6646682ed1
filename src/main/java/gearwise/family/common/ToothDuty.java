package gearwise.family.common;

import gearwise.design.Duty;
import gearwise.design.Mechanism;
import gearwise.family.Load;
import gearwise.family.StageSheet;
import gearwise.family.Timeline;
import gearwise.formulas.OperatingTime;
import gearwise.formulas.strength.GearMetal;
import gearwise.formulas.strength.LoadCycles;
import java.util.Objects;

/** What a duty asks of teeth over their life. */
public final class ToothDuty {
    private ToothDuty() {}

    /** The steady torque that tires a part as the duty does, where its life goes with this power of the torque. */
    public static double equivalentTorque(Load load, double exponent) {
        Timeline line = load.timeline();
        return line.even()
                ? load.torque()
                : Math.max(load.torque(), LoadCycles.equivalent(exponent, line.torques(), line.speeds(), line.times()));
    }

    /** The starts in the whole life. */
    public static double starts(StageSheet sheet) {
        return LoadCycles.starts(sheet.duty(Duty.LIFE), sheet.duty(Duty.STARTS_PER_HOUR), sheet.duty(Duty.DUTY_CYCLE));
    }

    /**
     * How often a tooth of a gear at this speed meets the peak: along each ramp and at least once a start, or whenever a
     * cycle runs above its equivalent torque.
     */
    public static double peakCycles(StageSheet sheet, double speed) {
        Load load = sheet.load();
        Timeline line = load.timeline();
        double ramp = Objects.requireNonNullElse(load.start().rampTime(), 0.0);
        double perStart = Math.max(1, LoadCycles.of(speed / 2, ramp / OperatingTime.HOUR));
        double share =
                line.even() ? 0 : LoadCycles.shareAbove(load.torque(), line.torques(), line.speeds(), line.times());
        double all = LoadCycles.of(speed, sheet.duty(Duty.LIFE));
        return Math.min(all, Math.max(starts(sheet) * perStart, share * all));
    }

    /** What bending both ways leaves of a metal root's limit. An axis that travels is always driven back. */
    public static double rootShare(StageSheet sheet) {
        boolean fully = sheet.duty(Duty.REVERSING) || sheet.statedDuty(Duty.MECHANISM) == Mechanism.TRAVELLING_AXIS;
        return GearMetal.rootShare(fully ? 1 : sheet.load().timeline().reversal());
    }

    /** As {@link #equivalentTorque}, with the turns that the shaft makes on its ramps up and down. */
    public static double withRamps(StageSheet sheet, double exponent) {
        Load.Start start = sheet.load().start();
        double steady = equivalentTorque(sheet.load(), exponent);
        Double ramp = start.rampTime();
        Double driving = start.drivingTorque();
        if (ramp == null || driving == null || driving <= steady) {
            return steady;
        }
        // Two ramps at half the speed make the turns of one at full speed.
        double share = Math.min(1, starts(sheet) * ramp / OperatingTime.HOUR / sheet.duty(Duty.LIFE));
        return LoadCycles.equivalent(
                exponent, new double[] {steady, driving}, new double[] {1, 1}, new double[] {1 - share, share});
    }
}
