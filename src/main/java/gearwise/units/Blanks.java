package gearwise.units;

/** The characters that show as nothing: spaces of every width, and the marks that copying leaves behind. */
public final class Blanks {
    private static final char ZERO_WIDTH_SPACE = 0x200B;
    private static final char LEFT_TO_RIGHT_MARK = 0x200E;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private Blanks() {}

    /** The text without blanks at either end; unlike {@link String#strip()}, also without no-break spaces. */
    public static String strip(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (to > from && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c)
                || Character.isSpaceChar(c)
                || c == ZERO_WIDTH_SPACE
                || c == LEFT_TO_RIGHT_MARK
                || c == BYTE_ORDER_MARK;
    }
}
