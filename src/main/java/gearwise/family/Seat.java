package gearwise.family;

import org.jspecify.annotations.Nullable;

/**
 * A pinion on the shaft that drives it, in mm.
 *
 * @param shaftDiameter where the design states it
 * @param stockBore where the pinion is a stock part that comes bored
 */
public record Seat(
        double module,
        double pitchDiameter,
        boolean keyed,
        @Nullable Double shaftDiameter,
        @Nullable Double stockBore) {
    /** A stage's output shaft: its diameter as the maker gives it, or else a typical one. */
    public record Shaft(double diameter, boolean known) {}
}
