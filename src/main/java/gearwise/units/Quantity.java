package gearwise.units;

/** A value with its unit. */
public record Quantity(double value, Unit unit) {

    /** A time in s, in the unit in which it reads best. */
    public static Quantity duration(double seconds) {
        if (seconds < 120) {
            return new Quantity(seconds, Unit.SECONDS);
        }
        return seconds < 7200
                ? new Quantity(Rounding.settle(seconds / 60), Unit.MINUTES)
                : new Quantity(Rounding.settle(seconds / 3600), Unit.HOURS);
    }
}
