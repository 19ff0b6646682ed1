package gearwise.family.gearbox;

import gearwise.design.Environment;
import gearwise.family.ShaftLoads;
import gearwise.family.StageFact;
import gearwise.family.common.TableRating;
import gearwise.text.Message;
import gearwise.text.Spelling;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A gearbox under its duty, as the rules see it. Torques are in Nm at the output, speeds in rpm and temperatures in °C.
 *
 * @param size null for a gearbox that is in no catalogue
 * @param designTorque the required torque times the duty factor
 * @param ratedTorque the data sheet's rating at this ratio and speed, where the design or the office gives it
 * @param table the office's rating; null where it has none, or the design states one
 */
public record Gearbox(
        int stage,
        String part,
        @Nullable GearboxSize size,
        double ratio,
        double inputSpeed,
        double outputSpeed,
        double designTorque,
        @Nullable Double peakTorque,
        @Nullable Double ratedTorque,
        ShaftLoads shaft,
        Climate climate,
        @Nullable Frame frame,
        @Nullable Integer arrangement,
        @Nullable TableRating table,
        Stated stated)
        implements StageFact {

    public Gearbox(
            int stage,
            String part,
            @Nullable GearboxSize size,
            double ratio,
            double inputSpeed,
            double outputSpeed,
            double designTorque,
            @Nullable Double peakTorque,
            @Nullable Double ratedTorque,
            ShaftLoads shaft,
            Climate climate,
            @Nullable Frame frame,
            @Nullable Integer arrangement) {
        this(
                stage,
                part,
                size,
                ratio,
                inputSpeed,
                outputSpeed,
                designTorque,
                peakTorque,
                ratedTorque,
                shaft,
                climate,
                frame,
                arrangement,
                null,
                new Stated(null, null));
    }

    /**
     * What the lubricant and the seals meet.
     *
     * @param hottest the higher of the ambient and the measured housing temperature
     * @param measured whether the housing temperature is known
     * @param fill the row of the lubricant table that is judged and ordered
     */
    public record Climate(
            double ambient,
            double hottest,
            Environment environment,
            Seals seals,
            Lubricants lubricants,
            boolean measured,
            Fill fill) {
        /** The grade and products of the fill. */
        public Message products() {
            return lubricants.named(Spelling.of(fill));
        }
    }

    /**
     * The motor's IEC frame.
     *
     * @param flange how the size takes it; null where the table has no such pair
     */
    public record Frame(int number, @Nullable Flange flange) {}

    /**
     * What the design states, beside what it is checked against.
     *
     * @param reachable the efficiency of the best single worm stage of this ratio; null for another build
     */
    public record Stated(
            @Nullable Double efficiency, @Nullable Double reachable) {}

    /** Whether the catalogue gives an oil quantity for the stated arrangement, and so shows that it is built. */
    public boolean arrangementListed() {
        return size != null && arrangement != null && size.oilQuantities().containsKey(arrangement);
    }

    /** The torque limit before any cautious bound for the speed. */
    public double listedLimit() {
        return table == null || size == null ? torqueLimit() : Math.min(table.listed(), size.torque());
    }

    /** The lower of the size's greatest torque and the stated rating. */
    public double torqueLimit() {
        if (size == null) {
            return Objects.requireNonNull(ratedTorque);
        }
        return ratedTorque == null ? size.torque() : Math.min(ratedTorque, size.torque());
    }
}
