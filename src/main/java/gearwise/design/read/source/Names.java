package gearwise.design.read.source;

import gearwise.text.Bundles;
import gearwise.text.Language;
import gearwise.text.Spelling;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Compares and quotes what users type. */
public final class Names {
    public static final char NO_BREAK_SPACE = 0xA0;

    private static final int LONGEST_QUOTED = 100;

    private Names() {}

    /** The letters and digits alone, in lower case, with umlauts written out. */
    public static String fold(String typed) {
        String lower = Normalizer.normalize(typed, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        StringBuilder folded = new StringBuilder(lower.length());
        for (int i = 0; i < lower.length(); i++) {
            char c = lower.charAt(i);
            switch (c) {
                case 'ä' -> folded.append("ae");
                case 'ö' -> folded.append("oe");
                case 'ü' -> folded.append("ue");
                case 'ß' -> folded.append("ss");
                default -> {
                    if (Character.isLetterOrDigit(c)) {
                        folded.append(c);
                    }
                }
            }
        }
        return folded.toString();
    }

    /** The name that was typed, exactly or else in another case or spacing. */
    public static @Nullable String match(String typed, Collection<String> names) {
        if (names.contains(typed)) {
            return typed;
        }
        String folded = fold(typed);
        for (String name : names) {
            if (fold(name).equals(folded)) {
                return name;
            }
        }
        return null;
    }

    public static String nearest(String typed, Collection<String> names) {
        return Spelling.nearest(typed, names, Names::fold).orElse("");
    }

    /** The name that was mistyped. A word with a meaning of its own, such as "lift" beside "life", is no slip. */
    public static Optional<String> slipOf(String typed, Collection<String> names) {
        return foldedSynonyms("read.words.no-slip").contains(fold(typed))
                ? Optional.empty()
                : Spelling.slipOf(typed, names, Names::fold);
    }

    /** A user's text, short enough to repeat in a message, and on one line. */
    public static String quoted(String typed) {
        boolean fits = typed.codePointCount(0, typed.length()) <= LONGEST_QUOTED;
        String shown = fits ? typed : typed.substring(0, typed.offsetByCodePoints(0, LONGEST_QUOTED)) + "…";
        return shown.replaceAll("\\p{Cc}+", " ");
    }

    /** Free text in one spelling, however the user's system writes accents, spaces and line ends. */
    public static String text(String typed) {
        return Normalizer.normalize(typed, Normalizer.Form.NFC)
                .replace("\r\n", "\n")
                .replace(NO_BREAK_SPACE, ' ');
    }

    /** A bundle entry in every language that has it. */
    public static List<String> labels(String bundleKey) {
        List<String> labels = new ArrayList<>();
        for (Language language : Language.values()) {
            String label = Bundles.of(language).get(bundleKey);
            if (label != null) {
                labels.add(label);
            }
        }
        return labels;
    }

    /** The words of a comma-separated bundle entry, in all languages. */
    public static List<String> synonyms(String bundleKey) {
        return labels(bundleKey).stream()
                .flatMap(list -> Arrays.stream(list.split(",")))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    public static List<String> foldedSynonyms(String bundleKey) {
        return synonyms(bundleKey).stream().map(Names::fold).toList();
    }
}
