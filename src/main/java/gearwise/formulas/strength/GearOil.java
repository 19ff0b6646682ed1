package gearwise.formulas.strength;

/**
 * The oil in a worm drive. Source: DIN 3996 (1998).
 *
 * @param viscosity40 in mm²/s at 40 °C, the ISO VG
 * @param density in kg/dm³ at 15 °C
 */
public record GearOil(Base base, double viscosity40, double viscosity100, double density) {
    private static final double TYPICAL_GRADE = 220;

    /** The base oils, with Zoil, cα in m²/N, kρ in 1/K and the sump's c; then a typical oil's ν100, its rise with the grade, and ρ15. */
    public enum Base {
        MINERAL(0.89, 1.7e-8, 7.0e-4, 9, 19, 0.62, 0.89),
        PAO(0.94, 1.4e-8, 7.6e-4, 5, 26, 0.75, 0.86),
        POLYGLYCOL(1, 1.3e-8, 7.7e-4, 0, 37, 0.88, 1.02);

        final double pittingFactor;
        final double pressureViscosity;
        final double expansion;
        final double sumpTerm;
        private final double viscosity100;
        private final double gradeExponent;
        private final double density;

        Base(
                double pittingFactor,
                double pressureViscosity,
                double expansion,
                double sumpTerm,
                double viscosity100,
                double gradeExponent,
                double density) {
            this.pittingFactor = pittingFactor;
            this.pressureViscosity = pressureViscosity;
            this.expansion = expansion;
            this.sumpTerm = sumpTerm;
            this.viscosity100 = viscosity100;
            this.gradeExponent = gradeExponent;
            this.density = density;
        }
    }

    /** A typical oil of an ISO VG. */
    public static GearOil typical(Base base, double grade) {
        return new GearOil(
                base,
                grade,
                base.viscosity100 * StrictMath.pow(grade / TYPICAL_GRADE, base.gradeExponent),
                base.density);
    }

    /** ν in mm²/s: log log(ν + 0.7) is linear in the logarithm of the absolute temperature. */
    public double viscosity(double temperature) {
        double at40 = walther(viscosity40);
        double slope = (at40 - walther(viscosity100)) / StrictMath.log10(313.0 / 373);
        return StrictMath.pow(10, StrictMath.pow(10, at40 + slope * StrictMath.log10((temperature + 273) / 313))) - 0.7;
    }

    /** η = ν · ρ15 / (1 + kρ · (θ − 15)) / 1000, in Pa·s. */
    double dynamicViscosity(double temperature) {
        return viscosity(temperature) * density / (1 + base.expansion * (temperature - 15)) / 1000;
    }

    /**
     * The K by which the oil bath of a ribbed iron housing runs above the air: (a1 · T2 / (a/63)³ + a0) · a2. The fit
     * holds for a from 63 to 400 mm, 60 to 3000 rpm and ratios of 10 to 40, to about 10 K.
     */
    public double sumpRise(double torque, double centreDistance, double speed, double ratio, boolean fan) {
        double f = speed / 60;
        double k = viscosity40 / 100;
        double a = centreDistance;
        double loaded = fan
                ? 0.039 * power(f + 2, 0.34) * power(k, -0.17) * power(ratio, -0.22) * power(a - 48, 0.34)
                : 0.034
                        * power(f + 0.22, 0.43)
                        * power(10.8 - k, -0.0636)
                        * power(ratio, -0.18)
                        * power(a - 20.4, 0.26);
        // Without a fan the fit has a false zero just above VG 220.
        double idle = fan
                ? 0.081 * power(f - 0.23, 0.7) * power(k, 0.41) * power(a + 32, 0.63)
                : 0.0523
                        * power(f + 0.28, 0.68)
                        * power(Math.max(0.003, Math.abs(k - 2.203)), 0.0237)
                        * power(a + 22.36, 0.915);
        double oil = 1 + base.sumpTerm / ((0.012 * ratio + 0.092) * Math.sqrt(speed) - 0.745 * ratio + 82.877);
        return (loaded * torque / power(a / 63, 3) + idle) * oil;
    }

    private static double power(double value, double exponent) {
        return StrictMath.pow(value, exponent);
    }

    private static double walther(double viscosity) {
        return StrictMath.log10(StrictMath.log10(viscosity + 0.7));
    }
}
