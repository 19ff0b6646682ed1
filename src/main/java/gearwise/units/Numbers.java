package gearwise.units;

import java.math.BigDecimal;

/** Prints numbers for people, with a decimal point and whatever the machine's locale. */
public final class Numbers {
    private static final int SHORT_DIGITS = 4;

    private Numbers() {}

    /** A short value as it is (25, 139.5, 22.62); any other to about three digits (28.0, 4143, 0.535). */
    public static String readable(double value) {
        return readable(value, 0);
    }

    /** As {@link #readable(double)}, with more decimals, to tell two close values apart. */
    public static String readable(double value, int moreDecimals) {
        double size = Math.abs(Rounding.settle(value));
        if (size == 0) {
            return "0";
        }
        int wholeDigits = (int) Math.floor(Math.log10(size)) + 1;
        int shortDecimals = Math.max(0, SHORT_DIGITS - wholeDigits);
        double shortDigits = shifted(size, shortDecimals);
        boolean isShort = shortDigits == Math.rint(shortDigits);
        int decimals = isShort ? shortDecimals : (wholeDigits > 3 ? 0 : Math.max(1, 3 - wholeDigits)) + moreDecimals;
        double digits = Math.floor(shifted(size, decimals) + 0.5);
        if (digits > Long.MAX_VALUE / 2.0) {
            return plain(Rounding.settle(value));
        }
        // A large batch prints a million numbers, and a long is far quicker to print than a double.
        long whole = (long) digits;
        while (isShort && decimals > 0 && whole % 10 == 0) {
            whole /= 10;
            decimals--;
        }
        return BigDecimal.valueOf(value < 0 ? -whole : whole, decimals).toPlainString();
    }

    /** Every digit that the value has, with no exponent and no trailing zero. */
    public static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static double shifted(double size, int decimals) {
        return Rounding.settle(size * Math.pow(10, decimals));
    }
}
