package gearwise.family.spur;

import gearwise.family.StageFact;
import gearwise.family.atlanta.SpurMaterial;
import org.jspecify.annotations.Nullable;

/**
 * A steel or cast spur pair under its load, in Nm, mm and m/s.
 *
 * @param fewerTeeth of the smaller gear
 * @param ownRatioFactor whether the engineer states KU
 * @param diagramTorque what the engineer has read from the maker's diagram
 * @param estimatedDiagramTorque what the DIN 3990 estimate puts in its place
 * @param coveredPeak the greatest peak at the output that the diagram reading covers
 */
public record SpurPair(
        int stage,
        String part,
        SpurMaterial material,
        double module,
        int fewerTeeth,
        double ratio,
        boolean ownRatioFactor,
        double peripheralSpeed,
        double safetyFactor,
        double requiredDiagramTorque,
        @Nullable Double diagramTorque,
        double estimatedDiagramTorque,
        @Nullable Double peakTorque,
        @Nullable Double coveredPeak,
        @Nullable Double backlash,
        @Nullable Double maxBacklash)
        implements StageFact {}
