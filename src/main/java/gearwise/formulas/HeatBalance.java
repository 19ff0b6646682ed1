package gearwise.formulas;

import gearwise.units.Imperial;

/** The AGMA heat balance of a worm drive's housing (Shigley, chapter 15), in SI units. */
public final class HeatBalance {
    private static final double SQUARE_INCH = Imperial.INCH * Imperial.INCH;

    /** One ft·lbf/(min·in²·°F), the unit of the published coefficients, in W/(m²·K). */
    public static final double COEFFICIENT_UNIT = Imperial.FOOT * Imperial.POUND_FORCE / 60 / SQUARE_INCH * 9 / 5;

    private HeatBalance() {}

    /** The worm speed in rpm that adds one unit to the coefficient. */
    public static double speedDivisor(boolean fan) {
        return fan ? 3939 : 6494;
    }

    /** h = n1/6494 + 0.13, or n1/3939 + 0.13 with a fan on the worm shaft; returned in W/(m²·K). */
    public static double coefficient(double wormSpeed, boolean fan) {
        return (wormSpeed / speedDivisor(fan) + 0.13) * COEFFICIENT_UNIT;
    }

    /** A = 43.2 · a^1.7 in inches: the least housing area that AGMA recommends, in m² from a centre distance in mm. */
    public static double leastArea(double centreDistance) {
        return 43.2 * StrictMath.pow(centreDistance / 1000 / Imperial.INCH, 1.7) * SQUARE_INCH;
    }

    /** ϑ = ϑa + P / (h · A): the steady temperature in °C for a mean loss in W. */
    public static double temperature(double ambient, double loss, double coefficient, double area) {
        return ambient + loss / (coefficient * area);
    }

    /** A = P / (h · Δϑ): the m² that shed a loss in W at a rise in K above zero. */
    public static double area(double loss, double coefficient, double rise) {
        return loss / (coefficient * rise);
    }
}
