package gearwise.family.wormset;

import gearwise.formulas.strength.GearOil;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a standard says of a worm pair that no maker rates, in Nm and °C. AGMA knows only wear and the root.
 *
 * @param wearSafety null where the flanks slide too slowly for the wear fit
 * @param permissibleTorque null where the wear is unknown
 * @param life in h
 */
public record WormStrength(
        @Nullable Double pittingSafety,
        @Nullable Double wearSafety,
        double rootSafety,
        @Nullable Double deflectionSafety,
        @Nullable Double permissibleTorque,
        double bearablePeak,
        int teeth,
        double ratio,
        double life,
        @Nullable Sump sump) {

    /**
     * The oil bath.
     *
     * @param safety its limit over its temperature
     * @param guessed whether the temperature rests on a housing of typical size
     * @param inLargeHousing the temperature in the largest housing that is plausible
     */
    public record Sump(
            GearOil.Base oil,
            double temperature,
            double limit,
            double safety,
            boolean guessed,
            double inLargeHousing) {}

    /** The lowest of the safeties that are known. */
    public double leastSafety() {
        return Stream.of(pittingSafety, wearSafety, rootSafety, deflectionSafety)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .min()
                .orElseThrow();
    }
}
