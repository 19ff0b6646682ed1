package gearwise.formulas.strength;

import gearwise.units.Rounding;

/** How often a tooth is loaded. */
public final class LoadCycles {
    private LoadCycles() {}

    /** N = 60 · n · L, for rpm and h. */
    public static double of(double speed, double life) {
        return 60 * speed * life;
    }

    /** The starts within a life of running hours, at a duty cycle in per cent. */
    public static double starts(double life, double startsPerHour, double dutyCycle) {
        return life * 100 / dutyCycle * startsPerHour;
    }

    /** The share of a cycle's turns that it makes above a torque. */
    public static double shareAbove(double level, double[] torques, double[] speeds, double[] times) {
        double above = 0;
        double all = 0;
        for (int i = 0; i < torques.length; i++) {
            double turns = speeds[i] * times[i];
            all += turns;
            above += Rounding.meeting(torques[i], level) > level ? turns : 0;
        }
        return above / all;
    }

    /** Teq = (Σ T^p · n · t / Σ n · t)^(1/p): the steady torque that does a cycle's damage, where life goes with T^−p. */
    public static double equivalent(double exponent, double[] torques, double[] speeds, double[] times) {
        double damage = 0;
        double all = 0;
        for (int i = 0; i < torques.length; i++) {
            double turns = speeds[i] * times[i];
            all += turns;
            damage += StrictMath.pow(torques[i], exponent) * turns;
        }
        return StrictMath.pow(damage / all, 1 / exponent);
    }
}
