package gearwise.family;

import org.jspecify.annotations.Nullable;

/**
 * The short torque that a stage bears at its output, in Nm. A figure is null where its maker is silent.
 *
 * @param teeth what the teeth are sure to bear
 * @param breaking what they are known not to bear
 */
public record PeakRating(@Nullable Double teeth, @Nullable Double breaking, Bearings bearings) {
    /** The forces on the output shaft, and the N that its bearings bear for a moment. */
    public record Bearings(
            @Nullable Force radial,
            @Nullable Double radialLimit,
            @Nullable Force axial,
            @Nullable Double axialLimit) {
        /** The torque at which a force reaches its limit; null where none that is rated grows with the torque. */
        public @Nullable Double torque() {
            return lesser(
                    radial == null || radialLimit == null ? null : radial.torqueAt(radialLimit),
                    axial == null || axialLimit == null ? null : axial.torqueAt(axialLimit));
        }
    }

    /** What both the teeth and the bearings bear; null where the teeth's rating is unknown. */
    public @Nullable Double torque() {
        return teeth == null ? null : lesser(teeth, bearings.torque());
    }

    /** Up to where nothing is known to give way. */
    public @Nullable Double ceiling() {
        return breaking == null ? torque() : lesser(breaking, bearings.torque());
    }

    private static @Nullable Double lesser(@Nullable Double one, @Nullable Double other) {
        return one == null || (other != null && other < one) ? other : one;
    }
}
