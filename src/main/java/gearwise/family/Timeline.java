package gearwise.family;

import gearwise.design.Duty;
import gearwise.formulas.LoadProfile;
import gearwise.formulas.OperatingTime;
import gearwise.units.Rounding;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A shaft's torque and speed over one period of its duty, in Nm, rpm and s. The phases are the driven shaft's, which
 * every shaft shares; the scales turn them into this one's.
 *
 * @param stated whether the duty is a cycle, and not plain figures
 * @param reversal the greatest torque on the teeth's other flanks, as a share of the greatest on the working ones
 */
public record Timeline(List<Phase> phases, double torqueScale, double speedScale, boolean stated, double reversal) {
    /** Neither figure is negative, and a pause has no torque: the motor is off. */
    public record Phase(double torque, double speed, double time) {}

    /** One run and its pause. A drive that is never started is never stopped either. */
    public static Timeline steady(double torque, double speed, double dutyCycle, double startsPerHour) {
        double period = startsPerHour == 0 ? OperatingTime.DAY : OperatingTime.period(startsPerHour);
        double run = startsPerHour == 0 ? period : OperatingTime.run(dutyCycle, period);
        Phase running = new Phase(torque, speed, run);
        return new Timeline(
                dutyCycle < 100 && run < period ? List.of(running, new Phase(0, 0, period - run)) : List.of(running),
                1,
                1,
                false,
                0);
    }

    public Timeline scaled(double torqueFactor, double speedFactor) {
        return new Timeline(phases, torqueScale * torqueFactor, speedScale * speedFactor, stated, reversal);
    }

    public double[] torques() {
        return each(Phase::torque, torqueScale);
    }

    public double[] speeds() {
        return each(Phase::speed, speedScale);
    }

    public double[] times() {
        return each(Phase::time, 1);
    }

    public double period() {
        double period = 0;
        for (Phase phase : phases) {
            period += phase.time();
        }
        return period;
    }

    /** The longest time between two pauses; null where there is no pause. */
    public @Nullable Double longestRun() {
        double longest = new LoadProfile(speeds(), times()).longestAtOrAbove(Double.MIN_VALUE);
        return Double.isFinite(longest) ? Double.valueOf(Rounding.settle(longest)) : null;
    }

    /** Whether the torque is the same whenever the shaft turns. */
    public boolean even() {
        double level = -1;
        for (Phase phase : phases) {
            if (phase.speed() > 0) {
                if (level >= 0 && phase.torque() != level) {
                    return false;
                }
                level = phase.torque();
            }
        }
        return true;
    }

    private double[] each(ToDoubleFunction<Phase> figure, double scale) {
        double[] values = new double[phases.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = figure.applyAsDouble(phases.get(i)) * scale;
        }
        return values;
    }

    /** The hours of a day to which the duty cycle applies: a cycle of over an hour goes on round the clock. */
    public double hoursOfOperation(Worksheet sheet) {
        return stated && period() > OperatingTime.HOUR
                ? OperatingTime.DAY / OperatingTime.HOUR
                : sheet.duty(Duty.HOURS_PER_DAY);
    }

    /** Each phase's power, as a multiple of that of one torque and speed. */
    public double[] powers(double torque, double speed) {
        return each(
                phase -> Rounding.settle(phase.torque() * torqueScale * phase.speed() * speedScale / (torque * speed)),
                1);
    }

    public Timeline withReversal(double share) {
        return new Timeline(phases, torqueScale, speedScale, stated, share);
    }
}
