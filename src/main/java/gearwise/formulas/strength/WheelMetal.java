package gearwise.formulas.strength;

/**
 * A worm wheel's metal in one base oil, against a case-hardened, ground worm in an oil bath. Source: DIN 3996 (1998).
 *
 * @param frictionFactor YW
 * @param flankLimit σHlimT
 * @param shearLimit τFlimT
 * @param wearFactor WML
 */
public record WheelMetal(
        Kind kind,
        double modulus,
        double poisson,
        double frictionFactor,
        double flankLimit,
        double shearLimit,
        double wearFactor) {

    /** The metals that share their fits for friction and wear. */
    public enum Kind {
        TIN_BRONZE,
        ALUMINIUM_BRONZE,
        IRON
    }

    /** Ered = 2 / ((1 − ν1²) / E1 + (1 − ν2²) / E2), for a steel worm. */
    double reducedModulus(double wormModulus) {
        double elasticity = InvoluteMesh.elasticity(wormModulus, GearMetal.POISSON, modulus, poisson);
        return 2 * Math.PI * elasticity * elasticity;
    }

    /** µ0T = min(A + B / (vg + C)^D, cap). */
    double baseFriction(GearOil.Base oil, double slidingSpeed) {
        if (kind == Kind.IRON) {
            return oil == GearOil.Base.POLYGLYCOL
                    ? friction(slidingSpeed, 0.034, 0.015, 0.19, 0.97, 0.1)
                    : friction(slidingSpeed, 0.055, 0.015, 0.2, 0.87, 0.1);
        }
        return switch (oil) {
            case MINERAL -> friction(slidingSpeed, 0.033, 0.079, 0.2, 1.55, 0.1);
            case PAO -> friction(slidingSpeed, 0.027, 0.0056, 0.15, 1.63, 0.096);
            case POLYGLYCOL -> friction(slidingSpeed, 0.024, 0.0032, 0.1, 1.71, 0.094);
        };
    }

    /** J0T · WML, with J0T = A · (hmin · WS · WH)^−B, for a film in µm and a viscosity in Pa·s. */
    double wearIntensity(GearOil.Base oil, double film, double viscosity, double stress) {
        boolean mineral = oil == GearOil.Base.MINERAL;
        boolean glycol = oil == GearOil.Base.POLYGLYCOL;
        boolean iron = kind == Kind.IRON;
        double structure = mineral || (iron && !glycol) ? 1 : StrictMath.pow(viscosity, -0.35);
        double pressure = iron ? StrictMath.pow(300 / stress, 1.4) : Math.min(1, StrictMath.pow(450 / stress, 4.5));
        double k = film * structure * pressure;
        double intensity = switch (kind) {
            case TIN_BRONZE -> mineral ? fit(k, 6.5e-11, 2.68) : fit(k, glycol ? 223e-12 : 558e-12, 1.91);
            case ALUMINIUM_BRONZE -> mineral ? fit(k, 5.45e-9, 1.23) : fit(k, 16.6e-9, 1.17);
            case IRON -> glycol ? fit(k, 58e-12, 1.58) : fit(k, 0.09e-9, 3.7);
        };
        return wearFactor * (mineral ? Math.min(intensity, 4e-7) : intensity);
    }

    private static double friction(double speed, double a, double b, double c, double d, double cap) {
        return Math.min(a + b / StrictMath.pow(speed + c, d), cap);
    }

    private static double fit(double k, double factor, double exponent) {
        return factor * StrictMath.pow(k, -exponent);
    }
}
