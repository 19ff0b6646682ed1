package gearwise.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Removes the noise of binary arithmetic, so that a value exactly at a limit compares as equal to it. */
public final class Rounding {
    private static final int DIGITS = 12;
    private static final double NOISE = 1e-10;
    private static final double[] POWERS_OF_TEN =
            IntStream.rangeClosed(0, 22).mapToDouble(n -> Math.pow(10, n)).toArray();

    private Rounding() {}

    /** The value to twelve significant digits: 3 × 0.7 becomes 2.1, not 2.0999999999999996. */
    public static double settle(double value) {
        if (value == Math.rint(value) || !Double.isFinite(value)) {
            return value + 0.0;
        }
        int decimals = DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
        if (decimals < 0 || decimals >= POWERS_OF_TEN.length) {
            return value;
        }
        return Math.rint(value * POWERS_OF_TEN[decimals]) / POWERS_OF_TEN[decimals];
    }

    /**
     * The limit where the value differs from it by rounding alone, else the value. Two figures that were rounded along
     * different ways can differ in their last digits although they are equal.
     */
    public static double meeting(double value, @Nullable Double limit) {
        return limit != null && Math.abs(value - limit) <= NOISE * Math.abs(limit) ? limit : value;
    }

    /** Up to three digits, so that a least figure which is copied from a remedy passes. */
    public static double up(double value) {
        return toThreeDigits(value, RoundingMode.UP);
    }

    /** Down to three digits, for a greatest figure. */
    public static double down(double value) {
        return toThreeDigits(value, RoundingMode.DOWN);
    }

    private static double toThreeDigits(double value, RoundingMode side) {
        return BigDecimal.valueOf(settle(value)).round(new MathContext(3, side)).doubleValue();
    }
}
