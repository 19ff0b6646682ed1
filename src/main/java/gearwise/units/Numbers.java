package gearwise.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Prints numbers for people, with a decimal point and whatever the machine's locale. */
public final class Numbers {
    private static final MathContext SHORT = new MathContext(4, RoundingMode.HALF_UP);

    private Numbers() {}

    /** A short value as it is (25, 139.5, 22.62); any other to about three digits (28.0, 4143, 0.535). */
    public static String readable(double value) {
        return readable(value, 0);
    }

    /** As {@link #readable(double)}, with more decimals, to tell two close values apart. */
    public static String readable(double value, int moreDecimals) {
        BigDecimal exact = BigDecimal.valueOf(Rounding.settle(value));
        if (exact.round(SHORT).compareTo(exact) == 0) {
            return exact.stripTrailingZeros().toPlainString();
        }
        int wholeDigits = exact.precision() - exact.scale();
        int decimals = wholeDigits > 3 ? 0 : Math.max(1, 3 - wholeDigits);
        return exact.setScale(decimals + moreDecimals, RoundingMode.HALF_UP).toPlainString();
    }

    /** Every digit that the value has, with no exponent and no trailing zero. */
    public static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
