package gearwise.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes text fit for a terminal. */
public final class Terminal {
    /** The columns that text is wrapped to. */
    public static final int WIDTH = 100;

    private static final char REPLACEMENT = '\uFFFD';

    /** A blank between words; one between a number and a unit's symbol is none, so that "80 °C" stays on one line. */
    private static final Pattern BREAK = Pattern.compile(
            "(?<!\\d) +| +(?!(?:%|°[CF]|Nm|N|kW|W|kWh|h|s|rpm|mm|m|kg|lbf|lb|hp|in|ft|psi|min⁻¹|1/h|1/min)(?![\\p{L}-]))");

    private Terminal() {}

    /**
     * The text on one line, with nothing that could move the cursor, change colours or turn the reading order round.
     * Line breaks and tabs become blanks; any other such code shows as the replacement character. The result is also
     * legal in XML.
     */
    public static String clean(String text) {
        int plain = 0;
        while (plain < text.length() && isPlain(text.charAt(plain))) {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        StringBuilder cleaned = new StringBuilder(text.length());
        text.replace("\r\n", " ").codePoints().forEach(code -> cleaned.appendCodePoint(shown(code)));
        return cleaned.toString();
    }

    /** As {@link #clean}, for text of several lines. */
    public static String cleanLines(String text) {
        return Arrays.stream(text.replace("\r\n", "\n").split("\n", -1))
                .map(Terminal::clean)
                .collect(Collectors.joining("\n"));
    }

    /** The cleaned text in lines of at most {@link #WIDTH} columns, each after its indent. */
    public static List<String> wrap(String text, String firstIndent, String nextIndent) {
        String cleaned = clean(text).strip();
        if (width(firstIndent) + width(cleaned) <= WIDTH) {
            return List.of(firstIndent + cleaned);
        }
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder(firstIndent);
        int used = width(firstIndent);
        boolean begun = false;
        for (String word : words(cleaned, WIDTH - Math.max(used, width(nextIndent)))) {
            if (begun && used + 1 + width(word) > WIDTH) {
                lines.add(line.toString());
                line = new StringBuilder(nextIndent);
                used = width(nextIndent);
            } else if (begun) {
                line.append(' ');
                used++;
            }
            line.append(word);
            used += width(word);
            begun = true;
        }
        lines.add(line.toString());
        return lines;
    }

    /** The columns that cleaned text takes: none for an accent, two for an ideograph or an emoji. */
    public static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); ) {
            int code = text.codePointAt(i);
            width += columns(code);
            i += Character.charCount(code);
        }
        return width;
    }

    /** The words of a text; one that no line could hold is cut into pieces. */
    private static List<String> words(String text, int room) {
        List<String> words = new ArrayList<>();
        for (String word : BREAK.split(text, -1)) {
            int from = 0;
            int used = 0;
            for (int i = 0; i < word.length(); i = word.offsetByCodePoints(i, 1)) {
                int columns = columns(word.codePointAt(i));
                if (used > 0 && used + columns > room) {
                    words.add(word.substring(from, i));
                    from = i;
                    used = 0;
                }
                used += columns;
            }
            words.add(word.substring(from));
        }
        return words;
    }

    private static int columns(int code) {
        if (code < 0x300) {
            return 1;
        }
        int type = Character.getType(code);
        if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
            return 0;
        }
        boolean wide = Character.isIdeographic(code)
                || (code >= 0x3000 && code <= 0x30FF)
                || (code >= 0xAC00 && code <= 0xD7A3)
                || (code >= 0xFF01 && code <= 0xFF60)
                || (code >= 0x1F300 && code <= 0x1FAFF);
        return wide ? 2 : 1;
    }

    /** The quick test that nearly all text passes: Latin and Greek letters, and the signs of formulas. */
    private static boolean isPlain(char code) {
        return (code >= ' ' && code < 0x7F) || (code >= 0xA0 && code < 0x600) || (code >= 0x2070 && code < 0xD800);
    }

    private static int shown(int code) {
        int type = Character.getType(code);
        if (code == '\n'
                || code == '\r'
                || code == '\t'
                || type == Character.LINE_SEPARATOR
                || type == Character.PARAGRAPH_SEPARATOR) {
            return ' ';
        }
        return isHazard(code) ? REPLACEMENT : code;
    }

    /** Whether the code steers a terminal or the reading order, or is no character at all. */
    public static boolean isHazard(int code) {
        int type = Character.getType(code);
        return type == Character.CONTROL
                || type == Character.SURROGATE
                || code == 0x061C
                || code == 0x200E
                || code == 0x200F
                || (code >= 0x2028 && code <= 0x202E)
                || (code >= 0x2066 && code <= 0x2069)
                || code == 0xFFFE
                || code == 0xFFFF;
    }
}
