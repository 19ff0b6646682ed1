package gearwise.family.plasticspur;

import gearwise.design.Environment;
import gearwise.family.StageFact;
import gearwise.family.common.ShaftBearings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A spur pair with POM teeth under its load, in Nm at the output and °C.
 *
 * @param fewerTeeth of the smaller gear
 * @param teethNotInStock the tooth counts of its plastic gears that series 22 does not have
 * @param flankTemperature null without the thermal value or the face width
 * @param standstillShare the torque that remains at rest, in per cent of the running torque
 * @param standard null for teeth so odd that VDI 2736 gives no figure
 */
public record PlasticPair(
        int stage,
        String part,
        Mate mate,
        int fewerTeeth,
        List<Integer> teethNotInStock,
        double ambient,
        Environment environment,
        @Nullable Double flankTemperature,
        double torque,
        @Nullable Double peakTorque,
        double standstillShare,
        Strength strength,
        @Nullable PomRating standard,
        ShaftBearings.@Nullable Rating bearings)
        implements StageFact {

    /**
     * What the teeth carry.
     *
     * @param permissibleTorque null while anything is missing
     * @param mostFavourableTorque the most that an unknown permissible torque can be
     * @param coveredPeak the bending strength, where the permissible torque is known
     * @param missingReadings the drive keys that would settle the strength
     * @param missingFactors the factors whose tables end before this duty
     */
    public record Strength(
            @Nullable Double permissibleTorque,
            @Nullable Double mostFavourableTorque,
            @Nullable Double coveredPeak,
            List<String> missingReadings,
            List<String> missingFactors) {}
}
