package gearwise.family.spur;

import gearwise.family.StageFact;
import gearwise.family.atlanta.SpurMaterial;
import gearwise.family.atlanta.ToothRating;
import gearwise.family.common.ShaftBearings;
import org.jspecify.annotations.Nullable;

/**
 * A steel or cast spur pair under its load, in Nm, mm and m/s.
 *
 * @param fewerTeeth of the smaller gear
 * @param ownRatioFactor whether the engineer states KU
 * @param diagramTorque what the engineer has read from the maker's diagram
 * @param estimatedDiagramTorque what the DIN 3990 estimate puts in its place
 * @param coveredPeak the greatest peak at the output that the diagram reading covers, or without one the standard
 * @param standard null for teeth so odd that the standard gives no figure
 * @param life in h, where the duty states one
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
        @Nullable Double maxBacklash,
        double torque,
        @Nullable ToothRating standard,
        @Nullable Double life,
        ShaftBearings.@Nullable Rating bearings)
        implements StageFact {}
