package gearwise.family.rack;

import gearwise.design.Environment;
import gearwise.family.StageFact;
import gearwise.family.atlanta.PinionKind;
import gearwise.family.atlanta.ToothRating;
import org.jspecify.annotations.Nullable;

/** A rack and pinion under its load, in Nm, mm, m/s, N/mm² and °C. */
public record RackDrive(
        int stage,
        String part,
        @Nullable RackKind rack,
        @Nullable PinionKind pinion,
        @Nullable String pinionCode,
        double dutyCycle,
        double ambient,
        Environment environment,
        Strength strength,
        Run run,
        Guide guide,
        Hub hub,
        @Nullable Double restingTorque)
        implements StageFact {

    /** Where the table torque comes from, or why there is none. */
    public enum Rating {
        CATALOGUE,
        STATED,
        /** The catalogue prints one, and the scan has lost it. */
        LOST,
        UNLISTED
    }

    /**
     * The load on the teeth and what they carry.
     *
     * @param permissibleTorque null where the rating or the life factor is unknown
     * @param mostFavourableTorque the most that an unknown permissible torque can be, where the tables bound it
     * @param ownLifeFactor whether the engineer states fn
     * @param assuredTorque what a pair with no rating is sure to carry: by a smaller pinion's rating, or by the standard
     * @param standard what DIN 3990-11 says; it decides only for a module that has no load table
     * @param life in h, where the duty states one
     */
    public record Strength(
            Rating rating,
            double requiredTorque,
            @Nullable Double permissibleTorque,
            @Nullable Double mostFavourableTorque,
            double peripheralSpeed,
            double safetyFactor,
            Lubrication lubrication,
            boolean ownLifeFactor,
            @Nullable Double assuredTorque,
            @Nullable ToothRating standard,
            @Nullable Double life) {}

    /**
     * The rack's length and accuracy; each figure is null where the design or the catalogue does not give it.
     *
     * @param fittingLength the stock length of this profile that covers the travel, else the longest
     * @param round whether the rack slides, with no bed that would keep two pieces in line
     */
    public record Run(
            @Nullable Double neededLength,
            @Nullable Double rackLength,
            @Nullable Double fittingLength,
            @Nullable Double pitchError,
            @Nullable Double maxPitchError,
            boolean round) {}

    /**
     * The guide bushes.
     *
     * @param used whether the design runs the rack in them
     * @param bush the order code of the one that fits, if any
     */
    public record Guide(
            boolean used, @Nullable String bush, @Nullable Double pressure) {}

    /**
     * The joint between pinion and shaft.
     *
     * @param torque the required torque with its load and safety factors
     * @param discTorque what the shrink disc carries on this shaft, where both are known
     */
    public record Hub(Joint joint, double torque, @Nullable Double discTorque) {}
}
