package gearwise.family.plasticspur;

import org.jspecify.annotations.Nullable;

/**
 * What VDI 2736 says of a POM pair, as the rules see it, in Nm at the output and °C. Each figure is the worse of the
 * plastic gears'.
 *
 * @param decides whether the design lacks a reading of the maker's diagrams
 * @param leastRootSafety the one for this share of running time
 * @param wearSafety null unless the pair runs dry on smooth steel
 * @param wearOpen whether the pair runs dry and neither the guideline nor a reading rates its wear
 * @param widthInModules b / m
 */
public record PomRating(
        boolean decides,
        double flankTemperature,
        double rootSafety,
        double leastRootSafety,
        double deflectionSafety,
        @Nullable Double wearSafety,
        boolean wearOpen,
        double permissibleTorque,
        double bearablePeak,
        double loadCycles,
        double widthInModules,
        boolean widthAssumed) {}
