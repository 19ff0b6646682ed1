package gearwise.units;

import java.text.Normalizer;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The fractions of the workshop: {@code 1/2}, {@code 1 1/2}, {@code 1-3/8}, {@code 1½}. */
final class Fractions {
    private static final String WHOLE = "(?:(\\d{1,4}+)[\\p{Zs}-]++)?";
    private static final Pattern WRITTEN = Pattern.compile(WHOLE + "([1-9]\\d?+)[/⁄]([1-9]\\d{0,2}+)(?![\\d.,/⁄])");
    private static final Pattern SIGN = Pattern.compile("(\\d{0,4}+)\\p{Zs}?+([¼-¾⅐-⅞])(?!\\d)");
    private static final Set<Integer> USUAL_DENOMINATORS = Set.of(3, 4, 8, 16, 32, 64);

    private Fractions() {}

    /** The fraction that the text starts with. Null also for what is more likely two figures: 50/60, 4/8, 24/7. */
    static @Nullable Numeral at(String text) {
        Matcher sign = SIGN.matcher(text);
        if (sign.lookingAt()) {
            String[] halves =
                    Normalizer.normalize(sign.group(2), Normalizer.Form.NFKC).split("⁄", -1);
            return of(sign.group(1), Integer.parseInt(halves[0]), Integer.parseInt(halves[1]), sign.end());
        }
        Matcher written = WRITTEN.matcher(text);
        if (!written.lookingAt()) {
            return null;
        }
        int above = Integer.parseInt(written.group(2));
        int below = Integer.parseInt(written.group(3));
        boolean usual = above == 1 || (USUAL_DENOMINATORS.contains(below) && (above % 2 == 1 || below == 3));
        return usual && above < below ? of(written.group(1), above, below, written.end()) : null;
    }

    private static Numeral of(@Nullable String whole, int above, int below, int end) {
        double value = (whole == null || whole.isEmpty() ? 0 : Integer.parseInt(whole)) + (double) above / below;
        return new Numeral(Double.toString(value), end, DecimalMark.UNKNOWN, Numeral.NO_MARK);
    }
}
