package gearwise.formulas.strength;

import gearwise.formulas.Interpolation;
import gearwise.formulas.ToothStrength;

/**
 * Two metal gears as they are made and run. Source: DIN 3990-11, for the grades 6 to 12.
 *
 * @param grade the DIN accuracy grade of the coarser gear; outside the tables the nearest counts
 * @param filmFactor ZLVR
 * @param offset K′ · l · s / d1² · (d1 / dsh)⁴; 0 for a pinion midway between its bearings
 * @param speed at the pitch circle
 */
public record MetalPair(
        InvoluteMesh mesh,
        double width,
        int grade,
        GearMetal pinion,
        GearMetal wheel,
        double filmFactor,
        double offset,
        double speed) {

    /** In N/mm. Up to this load the teeth are taken to share it badly, so the factors drop as the load passes it. */
    public static final double LIGHT_LOAD = 100;

    private static final int FINEST_GRADE = 6;
    private static final double[] K1 = {9.6, 15.3, 24.5, 34.5, 53.6, 76.6, 122.5};
    private static final double[] WIDTHS = {20, 40, 100, Double.POSITIVE_INFINITY};
    private static final double[][] HELIX_ERRORS = {
        {8, 11, 16, 25, 36, 56, 90},
        {9, 13, 18, 28, 40, 63, 100},
        {10, 14, 20, 28, 45, 71, 110},
        {11, 16, 22, 32, 50, 80, 125}
    };

    /** KHα = KFα above the light load, by grade; coarser grades count as lightly loaded. */
    private static final double[] HARD_SHARING = {1, 1, 1.1, 1.2};

    private static final double[] SOFT_SHARING = {1, 1, 1, 1.1, 1.2};

    /** KV, KHβ, KFβ, KHα and KFα. */
    public record Factors(double dynamic, double flankFace, double rootFace, double flankSharing, double rootSharing) {
        /** √(KV · KHβ · KHα). */
        double flank() {
            return Math.sqrt(dynamic * flankFace * flankSharing);
        }

        /** KV · KFβ · KFα. */
        double root() {
            return dynamic * rootFace * rootSharing;
        }
    }

    /** K′ · l · s / d1² · (d1 / dsh)⁴, with K′ = 0.8 between the bearings and 1.33 beyond them. */
    public static double offset(boolean overhung, double span, double fromMiddle, double diameter, double shaft) {
        return (overhung ? 1.33 : 0.8)
                * span
                * fromMiddle
                / (diameter * diameter)
                * StrictMath.pow(diameter / shaft, 4);
    }

    /** z1 · v / 100 · √(u² / (1 + u²)): how near the mesh runs to its resonance, in m/s. */
    public double speedFigure() {
        double ratio = mesh.ratio();
        return mesh.pinion().teeth() * speed / 100 * ratio / Math.sqrt(1 + ratio * ratio);
    }

    /** ZE. */
    public double elasticity() {
        return InvoluteMesh.elasticity(pinion.modulus(), GearMetal.POISSON, wheel.modulus(), GearMetal.POISSON);
    }

    /** The factors at the force KA · Ft, on the light or on the heavy side of the step. */
    Factors factors(double force, boolean light, double contactRatio) {
        int column = Math.max(0, Math.min(grade - FINEST_GRADE, K1.length - 1));
        double dynamic = 1 + (K1[column] / Math.max(force / width, LIGHT_LOAD) + 0.0193) * speedFigure();
        double face = faceFactor(Math.max(dynamic * force / width, LIGHT_LOAD), column);
        double depth = Math.min((1 + InvoluteGear.DEDENDUM) * mesh.module() / width, 1.0 / 3);
        double rootFace = StrictMath.pow(face, 1 / (1 + depth + depth * depth));
        boolean hard = pinion.kind() == GearMetal.Kind.HARDENED || wheel.kind() == GearMetal.Kind.HARDENED;
        double[] sharing = hard ? HARD_SHARING : SOFT_SHARING;
        if (!light && column < sharing.length) {
            return new Factors(dynamic, face, rootFace, sharing[column], sharing[column]);
        }
        return new Factors(
                dynamic,
                face,
                rootFace,
                unshared(ToothStrength.flankContactFactor(contactRatio)),
                unshared(ToothStrength.rootContactFactor(contactRatio)));
    }

    /** KHβ = 1 + 10 · (Fβx − yβ) / wm, and above 2 √(40 · (Fβx − yβ) / wm), with Fβx = 1.33 · fsh + fHβ. */
    private double faceFactor(double lineLoad, int column) {
        double aspect = width
                / (mesh.module() * Math.min(mesh.pinion().teeth(), mesh.wheel().teeth()));
        double bending = 0.023 * lineLoad * (1 + offset) * aspect * aspect;
        double misalignment = 1.33 * bending + HELIX_ERRORS[Interpolation.nextAtOrAbove(WIDTHS, width)][column];
        double worn = (pinion.runningIn(misalignment, speed) + wheel.runningIn(misalignment, speed)) / 2;
        double rise = 10 * (misalignment - worn) / lineLoad;
        return rise > 1 ? Math.sqrt(4 * rise) : 1 + rise;
    }

    private static double unshared(double contactFactor) {
        return Math.max(1.2, 1 / (contactFactor * contactFactor));
    }
}
