package gearwise.family.gearbox;

import gearwise.formulas.OutputBearing;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One size of gearbox, in mm, rpm and Nm. An office's own size may lack all but its ratios and its torque.
 *
 * @param slowestSpeed the ends of the range of output speeds
 * @param torque the greatest at any ratio
 * @param frames the IEC motor frames that it takes, ascending; empty where the catalogue does not say
 * @param oilQuantities litres by arrangement, where the table is clear
 */
public record GearboxSize(
        String name,
        double centreDistance,
        double leastRatio,
        double greatestRatio,
        @Nullable Double slowestSpeed,
        @Nullable Double fastestSpeed,
        double torque,
        @Nullable OutputBearing bearing,
        Map<Integer, Flange> frames,
        Map<Integer, Double> oilQuantities,
        Construction construction) {

    /**
     * How a size is built, in kg, mm and litres. Words are spelt as in the table, and empty where it has none.
     *
     * @param stages the centre distances of a two-stage size, where the catalogue gives them
     */
    public record Construction(
            String build,
            List<Double> stages,
            @Nullable Double weight,
            String lubricant,
            @Nullable Double greaseQuantity,
            String casing,
            String coupling,
            String inputBearing,
            String positions) {}

    public List<Integer> frameNumbers() {
        return List.copyOf(frames.keySet());
    }

    /** Whether the input shaft slips onto the motor's, so that there is none to take a coupling. */
    public boolean slipOn() {
        return construction.coupling().equals("slip-on");
    }

    boolean covers(double ratio) {
        return ratio >= leastRatio && ratio <= greatestRatio;
    }
}
