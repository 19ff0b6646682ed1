package gearwise.formulas;

/** What a housed gear's thermal rating comes to at another site and duty. */
public final class ThermalRating {
    private ThermalRating() {}

    /** The housing sheds heat in proportion to how much hotter than the air it may be. Cold air earns nothing. */
    public static double ambientFactor(double ambient, double ratedAmbient, double oil) {
        return Math.max(0, Math.min(1, (oil - ambient) / (oil - ratedAmbient)));
    }

    /** For short runs at a duty cycle in per cent: the root of what the mean loss alone would allow. */
    public static double pauseFactor(double dutyCycle) {
        return Math.sqrt(100 / dutyCycle);
    }
}
