package gearwise.formulas.strength;

import gearwise.formulas.LoadProfile;
import java.util.Arrays;

/** Spur teeth of POM, each formula for the pinion of its mesh. Source: VDI 2736 part 2 (2014). */
public final class PomTeeth {
    public static final double POISSON = 0.35;

    private static final double RUNNING_EXPONENT = 0.64;

    private PomTeeth() {}

    /** HV = π · (1/z1 + 1/z2) · (1 − ε1 − ε2 + ε1² + ε2²). */
    public static double lossFactor(InvoluteMesh mesh) {
        double own = mesh.pinionContact();
        double mate = mesh.swapped().pinionContact();
        return Math.PI
                * (1.0 / mesh.pinion().teeth() + 1.0 / mesh.wheel().teeth())
                * (1 - own - mate + own * own + mate * mate);
    }

    /**
     * (k / (b · z · (v · m)^0.75) + R / A) · ED^0.64: the K that the teeth warm by for each W of the loss P · µ · HV.
     *
     * @param housing R / A, in K/W
     * @param runningShare ED, within ten minutes
     */
    public static double warming(
            InvoluteMesh mesh, double k, double width, double speed, double housing, double runningShare) {
        double own = k / (width * mesh.pinion().teeth() * StrictMath.pow(speed * mesh.module(), 0.75));
        return (own + housing) * runningFactor(runningShare);
    }

    /** σFG = 2 · (26 − 0.0025 · θ² + 400 · N^−0.2), from 20 °C and 10⁵ cycles up; it holds to 120 °C and 10⁸. */
    public static double rootStrength(double temperature, double cycles) {
        double warm = Math.max(20, temperature);
        return 2 * Math.max(0, 26 - 0.0025 * warm * warm + 400 * StrictMath.pow(Math.max(1e5, cycles), -0.2));
    }

    /** E = 2800 − 14 · (θ − 23), held outside 20 to 120 °C: a typical figure, not the guideline's. */
    public static double modulus(double temperature) {
        return 2800 - 14 * (Math.max(20, Math.min(temperature, 120)) - 23);
    }

    /** λ = 7.5 · Ft / b · (1/E1 + 1/E2), at the tip. */
    public static double deformation(double force, double width, double modulus, double mateModulus) {
        return 7.5 * force / width * (1 / modulus + 1 / mateModulus);
    }

    /** lFl = (da² − dNf²) / (4 · db): the length of the flank that the mate touches. */
    public static double flankLength(InvoluteMesh mesh) {
        double base = mesh.pinion().baseDiameter();
        double tip = mesh.pinion().tipDiameter();
        double roll = mesh.centreDistance() / mesh.module() * StrictMath.sin(mesh.workingAngle())
                - mesh.wheel().tipRoll() * mesh.wheel().baseDiameter() / 2;
        return mesh.module() * (tip * tip - base * base - 4 * roll * roll) / (4 * base);
    }

    /** Wm = 2π · T · N · HV · kW / (b · z · lFl), running dry, with kW in mm³/(N·m). */
    public static double wear(InvoluteMesh mesh, double torque, double cycles, double coefficient, double width) {
        return 2
                * Math.PI
                * torque
                * cycles
                * lossFactor(mesh)
                * coefficient
                / (width * mesh.pinion().teeth() * flankLength(mesh));
    }

    /** In m²: the surface of a box that just holds both gears, and is three times as wide. */
    public static double boxArea(InvoluteMesh mesh, double width) {
        double length =
                mesh.module() * (mesh.pinion().tipDiameter() + mesh.wheel().tipDiameter());
        double height = mesh.module()
                * Math.max(mesh.pinion().tipDiameter(), mesh.wheel().tipDiameter());
        return 2 * (length * height + 3 * width * (length + height)) / 1e6;
    }

    /**
     * (mean of P^(1/0.64))^0.64 over the worst window: the unbroken power that warms the teeth as a cycle does. For one
     * power with pauses this is the guideline's P · ED^0.64.
     */
    public static double heatingPower(double[] powers, double[] times, double window) {
        double[] levels = Arrays.stream(powers)
                .map(power -> StrictMath.pow(power, 0.5 / RUNNING_EXPONENT))
                .toArray();
        return StrictMath.pow(new LoadProfile(levels, times).greatestRootMeanSquare(window), 2 * RUNNING_EXPONENT);
    }

    /** ED^0.64. */
    public static double runningFactor(double runningShare) {
        return StrictMath.pow(runningShare, RUNNING_EXPONENT);
    }
}
