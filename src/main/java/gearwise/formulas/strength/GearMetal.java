package gearwise.formulas.strength;

import gearwise.formulas.Interpolation;

/**
 * The metal of a gear, and the stresses that it bears for a number of load cycles. Source: DIN 3990-11.
 *
 * @param flankLimit σHlim
 * @param rootLimit σFlim
 * @param yieldStress Rp0.2; it counts for soft steel only
 */
public record GearMetal(Kind kind, double flankLimit, double rootLimit, double modulus, double yieldStress) {
    /** The share of its limit that a root keeps when it is bent both ways. */
    private static final double ALTERNATING_SHARE = 0.7;

    public static final double POISSON = 0.3;

    private static final double STATIC_FLANK_CYCLES = 1e5;
    private static final double ENDURING_ROOT_CYCLES = 3e6;

    /** The classes that the standard tells apart, with the ends of their life curves and their size factors. */
    public enum Kind {
        SOFT(1.6, 5e7, 2.5, 1e4, 0.006),
        HARDENED(1.6, 5e7, 2.5, 1e3, 0.01),
        IRON(1.3, 2e6, 1.6, 1e3, 0.015);

        private final double staticFlank;
        private final double enduringFlankCycles;
        private final double staticRoot;
        private final double staticRootCycles;
        private final double lossPerModule;

        Kind(
                double staticFlank,
                double enduringFlankCycles,
                double staticRoot,
                double staticRootCycles,
                double lossPerModule) {
            this.staticFlank = staticFlank;
            this.enduringFlankCycles = enduringFlankCycles;
            this.staticRoot = staticRoot;
            this.staticRootCycles = staticRootCycles;
            this.lossPerModule = lossPerModule;
        }
    }

    public GearMetal withRootShare(double share) {
        return new GearMetal(kind, flankLimit, share * rootLimit, modulus, yieldStress);
    }

    /** σHG: log-log from σHlim · ZNT down to σHlim · ZLVR, with ZW = ZX = 1, which holds up to module 10. */
    public double flankStrength(double cycles, double filmFactor) {
        return Interpolation.logLog(
                new double[] {STATIC_FLANK_CYCLES, kind.enduringFlankCycles},
                new double[] {flankLimit * kind.staticFlank, flankLimit * filmFactor},
                cycles);
    }

    /** σFG: log-log from 2 · σFlim · YNT · Yδstat down to 2 · σFlim · Yδ · YX, with YR = 1. */
    public double rootStrength(double cycles, double module, ToothForm form, double contactRatio) {
        double size = Math.min(1, 1 - kind.lossPerModule * (module - 5));
        double enduring = 2 * rootLimit * (form.notch() >= 1.5 ? 1 : 0.95) * size;
        double once = 2 * rootLimit * kind.staticRoot * staticNotch(form.stressFactor() * (0.6 + 0.4 * contactRatio));
        return Interpolation.logLog(
                new double[] {kind.staticRootCycles, ENDURING_ROOT_CYCLES}, new double[] {once, enduring}, cycles);
    }

    /** yβ: the µm of a misalignment that running in removes, at a peripheral speed. */
    double runningIn(double misalignment, double speed) {
        return switch (kind) {
            case SOFT -> Math.min(misalignment, capped(320 * misalignment, speed, 25_600, 12_800) / flankLimit);
            case HARDENED -> Math.min(0.15 * misalignment, 6);
            case IRON -> capped(0.55 * misalignment, speed, 45, 22);
        };
    }

    private static double capped(double amount, double speed, double above5, double above10) {
        return speed > 5 ? Math.min(amount, speed > 10 ? above10 : above5) : amount;
    }

    /** Yδstat. */
    private double staticNotch(double stressFactor) {
        return switch (kind) {
            case SOFT -> {
                double support = 0.82 * StrictMath.pow(300 / yieldStress, 0.25);
                yield (1 + support * (stressFactor - 1)) / (1 + support);
            }
            case HARDENED -> 0.44 * stressFactor + 0.12;
            case IRON -> 1;
        };
    }

    /** YM = 1 / (1 + r · (1/0.7 − 1)), where the other flanks bear the share r of the load: Goodman's line through the standard's two ends. */
    public static double rootShare(double reversal) {
        return 1 / (1 + reversal * (1 / ALTERNATING_SHARE - 1));
    }
}
