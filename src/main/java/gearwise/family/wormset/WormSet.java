package gearwise.family.wormset;

import gearwise.family.StageFact;
import gearwise.family.common.ShaftBearings;
import gearwise.formulas.strength.GearOil;
import gearwise.text.Message;
import gearwise.text.Phrase;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A worm set under its duty, as the rules see it, in Nm, rpm, mm, °C and degrees.
 *
 * @param permissibleTorque 0 where it is unknown, as is the breaking torque
 * @param greatestTorque the greater of the output torque and the peak
 * @param breakingSafety the breaking torque over the greatest torque
 * @param startingTorque what the worm needs to break the load away
 * @param housingTemperature the measured one, else the estimate
 * @param backlash the table's maximum; null outside the table
 * @param cooling what would hold the housing at its limit
 * @param temperatureInLargeHousing the estimate for the largest housing that is plausible
 * @param slowReverseEfficiency at the table's lowest speed
 * @param restReverseEfficiency the same before the lubricant film forms
 * @param centreDistanceOffset for a described set, the modules between its centre distance and the one that its teeth give
 * @param strength what a standard says; null where the maker rates the set, or nothing does
 * @param baseOil where the design states it
 */
public record WormSet(
        int stage,
        String part,
        double centreDistance,
        Lubricant lubricant,
        Wheel wheel,
        List<String> footnotes,
        double inputSpeed,
        double startsPerHour,
        boolean reversing,
        boolean startsUnderLoad,
        double outputTorque,
        double permissibleTorque,
        double greatestTorque,
        double breakingTorque,
        double breakingSafety,
        double startingTorque,
        double leadAngle,
        double efficiency,
        double reverseEfficiency,
        double slidingSpeed,
        double ambient,
        double housingTemperature,
        @Nullable Double measuredTemperature,
        @Nullable Double statedHousingArea,
        @Nullable Double backlash,
        @Nullable Double maxBacklash,
        Message cooling,
        Phrase baseOils,
        List<Message> otherMaterials,
        double temperatureInLargeHousing,
        double slowReverseEfficiency,
        double restReverseEfficiency,
        @Nullable Double centreDistanceOffset,
        Method method,
        @Nullable WormStrength strength,
        GearOil.@Nullable Base baseOil,
        boolean madeToOrder,
        ShaftBearings.@Nullable Rating bearings,
        WormClaims claims)
        implements StageFact {}
