package gearwise.units;

import org.jspecify.annotations.Nullable;

/**
 * The number at the start of a text, as people write it: {@code 1 500}, {@code 1.400,5}, {@code −2,5e3}.
 *
 * @param plain as Java spells it; a doubtful mark is taken as the decimal point
 * @param end where the rest of the text begins
 * @param shown the decimal mark that the digits prove
 * @param doubtful the only mark, where it could as well group thousands; else {@link #NO_MARK}
 */
record Numeral(String plain, int end, DecimalMark shown, char doubtful) {
    static final char NO_MARK = 0;

    private static final int GROUP = 3;
    private static final String MINUS_SIGNS = "-−–‐‑‒﹣－";

    /** The numeral that the text starts with, or null. */
    static @Nullable Numeral at(String text) {
        int at = 0;
        boolean negative = !text.isEmpty() && isMinus(text.charAt(0));
        if (negative || text.startsWith("+")) {
            at++;
        }
        StringBuilder body = new StringBuilder();
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            if (Character.isDigit(c)) {
                body.append(Character.forDigit(Character.digit(c, 10), 10));
            } else if (c == '.' || c == ',') {
                body.append(c);
            } else if (c == '．' || c == '，') {
                body.append(c == '．' ? '.' : ',');
            } else if (isGap(c) && !body.isEmpty() && digitsFrom(text, at + 1) == GROUP) {
                body.append(' ');
            } else {
                break;
            }
        }
        Numeral fraction = at < text.length() && mayBeFraction(text, at) ? Fractions.at(text) : null;
        if (fraction != null) {
            return fraction;
        }
        int end = at + exponentLength(text, at);
        String exponent = end == at ? "" : text.substring(at, end).replace('−', '-');
        return of(negative ? "-" : "", body.toString(), exponent, end);
    }

    static boolean isMinus(char c) {
        return MINUS_SIGNS.indexOf(c) >= 0;
    }

    /** The value where a doubtful mark is decimal. */
    double asDecimal() {
        return Double.parseDouble(plain);
    }

    /** The value where a doubtful mark groups thousands. */
    double asGrouped() {
        return Double.parseDouble(plain.replace(".", ""));
    }

    private static @Nullable Numeral of(String sign, String body, String exponent, int end) {
        int last = Math.max(body.lastIndexOf('.'), body.lastIndexOf(','));
        if (last < 0) {
            String whole = ungrouped(body);
            return whole == null || whole.isEmpty()
                    ? null
                    : new Numeral(sign + whole + exponent, end, DecimalMark.UNKNOWN, NO_MARK);
        }
        char mark = body.charAt(last);
        if (body.indexOf(mark) < last) {
            String whole = ungrouped(body);
            DecimalMark other = mark == '.' ? DecimalMark.COMMA : DecimalMark.POINT;
            return whole == null ? null : new Numeral(sign + whole + exponent, end, other, NO_MARK);
        }
        String whole = ungrouped(body.substring(0, last));
        String fraction = body.substring(last + 1);
        if (whole == null || fraction.contains(" ") || (whole.isEmpty() && fraction.isEmpty())) {
            return null;
        }
        String plain = sign + whole + "." + fraction + exponent;
        if (exponent.isEmpty() && ungrouped(body) != null) {
            return new Numeral(plain, end, DecimalMark.UNKNOWN, mark);
        }
        DecimalMark shown = mark == '.' ? DecimalMark.POINT : DecimalMark.COMMA;
        return new Numeral(plain, end, fraction.isEmpty() ? DecimalMark.UNKNOWN : shown, NO_MARK);
    }

    /** The digits of a whole number, or null unless one kind of separator stands before each group of three. */
    private static @Nullable String ungrouped(String whole) {
        int first = digitsFrom(whole, 0);
        if (first == whole.length()) {
            return whole;
        }
        if (first == 0 || first > GROUP || whole.charAt(0) == '0') {
            return null;
        }
        char separator = whole.charAt(first);
        for (int at = first; at < whole.length(); at += GROUP + 1) {
            if (whole.charAt(at) != separator || digitsFrom(whole, at + 1) != GROUP) {
                return null;
            }
        }
        return whole.replace(String.valueOf(separator), "");
    }

    /** Spares the figures of a long file the search for a fraction. */
    private static boolean mayBeFraction(String text, int from) {
        return text.chars().skip(from).anyMatch(c -> c == '/' || c >= '¼');
    }

    private static boolean isGap(char c) {
        return Character.isSpaceChar(c) || c == '\'' || c == '’';
    }

    private static int digitsFrom(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at - from;
    }

    private static int exponentLength(String text, int at) {
        if (at + 1 >= text.length() || (text.charAt(at) != 'e' && text.charAt(at) != 'E')) {
            return 0;
        }
        int sign = "+-−".indexOf(text.charAt(at + 1)) >= 0 ? 1 : 0;
        int digits = digitsFrom(text, at + 1 + sign);
        return digits == 0 ? 0 : 1 + sign + digits;
    }
}
