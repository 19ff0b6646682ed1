package gearwise.formulas;

/**
 * A simplified DIN 3990 estimate of the torque that two straight 20° gears carry, in Nm at the driving gear. Lengths are
 * mm and stresses N/mm². It holds for external gears of 12 teeth or more without profile shift.
 *
 * <p>The dynamic and load distribution factors are 1, and the root stress is the nominal one, without the notch, that
 * goes with ATLANTA's root limits. So the estimate errs on the high side.
 */
public final class ToothStrength {
    private static final double SINE = StrictMath.sin(SpurGears.PRESSURE_ANGLE);
    private static final double COSINE = StrictMath.cos(SpurGears.PRESSURE_ANGLE);

    /** ZH = √(2 / (sin α · cos α)). */
    public static final double ZONE_FACTOR = StrictMath.sqrt(2 / (SINE * COSINE));

    private static final double POISSON_RATIO = 0.3;

    private ToothStrength() {}

    /** εα = (√(ra1² − rb1²) + √(ra2² − rb2²) − a · sin α) / (π · m · cos α): the teeth in mesh on average. */
    public static double contactRatio(int teeth, int matingTeeth) {
        return (pathOfContact(teeth) + pathOfContact(matingTeeth)) / (Math.PI * COSINE);
    }

    /** ZE = √(E / (2π · (1 − ν²))) in √(N/mm²), for two gears with the same modulus of elasticity E. */
    public static double elasticityFactor(double modulus) {
        return StrictMath.sqrt(modulus / (2 * Math.PI * (1 - POISSON_RATIO * POISSON_RATIO)));
    }

    /** Zε = √((4 − εα) / 3). */
    public static double flankContactFactor(double contactRatio) {
        return StrictMath.sqrt((4 - contactRatio) / 3);
    }

    /** Yε = 0.25 + 0.75 / εα. */
    public static double rootContactFactor(double contactRatio) {
        return 0.25 + 0.75 / contactRatio;
    }

    /** YFa ≈ 2.06 + 15 / z: a fit to the form factor for a load at the tip, good to about 5 % from 12 teeth up. */
    public static double formFactor(int teeth) {
        return 2.06 + 15.0 / teeth;
    }

    /**
     * T = (σHlim / Z)² · b · d1² · u / (u + 1) / 2000: the torque at which the flanks reach their limit.
     *
     * @param factors Z = ZH · ZE · Zε
     */
    public static double flankTorque(double limit, double factors, double faceWidth, double diameter, double ratio) {
        double stress = limit / factors;
        return stress * stress * faceWidth * diameter * diameter * ratio / (ratio + 1) / 2000;
    }

    /**
     * T = σFlim · b · m · d1 / (2000 · Y): the torque at which the roots reach their limit.
     *
     * @param factors Y = YFa · Yε, for the gear with fewer teeth
     */
    public static double rootTorque(double limit, double factors, double faceWidth, double module, double diameter) {
        return limit * faceWidth * module * diameter / (2000 * factors);
    }

    /** One gear's share of the path of contact, in modules. */
    private static double pathOfContact(int teeth) {
        double radius = teeth / 2.0;
        double tip = radius + 1;
        double base = radius * COSINE;
        return StrictMath.sqrt(tip * tip - base * base) - radius * SINE;
    }
}
