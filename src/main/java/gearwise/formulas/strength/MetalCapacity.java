package gearwise.formulas.strength;

import gearwise.units.Rounding;
import java.util.function.DoubleUnaryOperator;

/** The stresses in a metal pair, and the force that it carries. Each force is KA · Ft. Source: DIN 3990-11. */
public final class MetalCapacity {
    /** One figure for each flank and each root: a stress, or a strength. */
    public record Stresses(double pinionFlank, double wheelFlank, double pinionRoot, double wheelRoot) {
        /** SH = σHG / σH of the weaker gear, where this is the strength. */
        public double pittingSafety(Stresses stress) {
            return Math.min(pinionFlank / stress.pinionFlank, wheelFlank / stress.wheelFlank);
        }

        /** SF = σFG / σF of the weaker gear, where this is the strength. */
        public double rootSafety(Stresses stress) {
            return Math.min(pinionRoot / stress.pinionRoot, wheelRoot / stress.wheelRoot);
        }
    }

    /**
     * The forces that keep the safeties. The load factors drop at a step, so a pair that gives out below the step may
     * hold again above it.
     *
     * @param unbroken every force up to this one keeps them
     * @param greatest so does every force above the step and up to this one; else the same as {@code unbroken}
     */
    public record Forces(double unbroken, double step, double greatest) {
        /** The end of the range that a force lies in; for one in neither, the end of the lower. */
        public double around(double force) {
            return force > step && Rounding.meeting(force, greatest) <= greatest ? greatest : unbroken;
        }
    }

    private final MetalPair pair;
    private final double contactRatio;
    private final ToothForm pinionForm;
    private final ToothForm wheelForm;

    /** At 1 N, without load factors. */
    private final Stresses nominal;

    public MetalCapacity(MetalPair pair) {
        InvoluteMesh mesh = pair.mesh();
        this.pair = pair;
        this.contactRatio = mesh.contactRatio();
        this.pinionForm = ToothForm.of(mesh.pinion());
        this.wheelForm = ToothForm.of(mesh.wheel());
        double contact = mesh.contactStress(1, pair.width(), pair.elasticity());
        this.nominal = new Stresses(
                contact * mesh.singleContactFactor(),
                contact * mesh.swapped().singleContactFactor(),
                mesh.rootStress(1, pair.width(), pinionForm),
                mesh.rootStress(1, pair.width(), wheelForm));
    }

    public ToothForm pinionForm() {
        return pinionForm;
    }

    public ToothForm wheelForm() {
        return wheelForm;
    }

    public MetalPair.Factors factors(double force) {
        return pair.factors(force, light(force), contactRatio);
    }

    /** σH = ZB · σH0 · √(KA · KV · KHβ · KHα), and σF = σF0 · KA · KV · KFβ · KFα. */
    public Stresses stresses(double force) {
        return stresses(force, light(force));
    }

    /** σHG and σFG for each gear's load cycles. */
    public Stresses strengths(double pinionCycles, double wheelCycles) {
        double module = pair.mesh().module();
        return new Stresses(
                pair.pinion().flankStrength(pinionCycles, pair.filmFactor()),
                pair.wheel().flankStrength(wheelCycles, pair.filmFactor()),
                pair.pinion().rootStrength(pinionCycles, module, pinionForm, contactRatio),
                pair.wheel().rootStrength(wheelCycles, module, wheelForm, contactRatio));
    }

    /** Searches each side of the step by itself: there the safeties fall steadily with the force. */
    public Forces forces(Stresses strength, double leastPitting, double leastRoot) {
        DoubleUnaryOperator light = force -> reserve(strength, stresses(force, true), leastPitting, leastRoot);
        DoubleUnaryOperator heavy = force -> reserve(strength, stresses(force, false), leastPitting, leastRoot);
        double step = step();
        double below = Capacity.solve(light, step);
        double above = Capacity.solve(heavy, step);
        double greatest = above > step ? above : Math.min(below, step);
        return new Forces(below < step ? below : greatest, step, greatest);
    }

    private static double reserve(Stresses strength, Stresses stress, double leastPitting, double leastRoot) {
        double pitting = strength.pittingSafety(stress) / leastPitting;
        return Math.min(pitting * pitting, strength.rootSafety(stress) / leastRoot);
    }

    private double step() {
        return MetalPair.LIGHT_LOAD * pair.width();
    }

    private boolean light(double force) {
        return force <= step();
    }

    private Stresses stresses(double force, boolean light) {
        MetalPair.Factors factors = pair.factors(force, light, contactRatio);
        double flank = Math.sqrt(force) * factors.flank();
        double root = force * factors.root();
        return new Stresses(
                nominal.pinionFlank * flank,
                nominal.wheelFlank * flank,
                nominal.pinionRoot * root,
                nominal.wheelRoot * root);
    }
}
