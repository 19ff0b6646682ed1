package gearwise.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Names as design files spell them, and the nearest valid name to a mistyped one. */
public final class Spelling {
    /** Longer text is no slip of the keyboard, and measuring it would be slow. */
    private static final int LONGEST_COMPARED = 60;

    private static final int SHORT_NAME = 4;
    private static final int LONG_NAME = 9;

    private static final ClassValue<List<String>> CONSTANTS = new ClassValue<>() {
        @Override
        protected List<String> computeValue(Class<?> type) {
            return Arrays.stream(type.getEnumConstants())
                    .map(constant ->
                            ((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-'))
                    .toList();
        }
    };

    private Spelling() {}

    /** {@code MINERAL_OIL} as {@code mineral-oil}. */
    @SuppressWarnings("EnumOrdinal") // The list is made from the same constants, in their order.
    public static String of(Enum<?> constant) {
        return all(constant.getDeclaringClass()).get(constant.ordinal());
    }

    public static List<String> all(Class<? extends Enum<?>> type) {
        return CONSTANTS.get(type);
    }

    public static Optional<String> nearest(String typed, Collection<String> choices) {
        return nearest(typed, choices, Spelling::comparable);
    }

    /**
     * The choice that needs the fewest edits once both are folded. Of several, the one that starts most alike and goes
     * on nearest in the alphabet: A40U34 suggests A40U35, not A40U30 or A63U34.
     */
    public static Optional<String> nearest(String typed, Collection<String> choices, UnaryOperator<String> fold) {
        record Candidate(String choice, int edits, int sameStart, int step) {}
        String folded = fold.apply(typed);
        return choices.stream()
                .map(choice -> {
                    String other = fold.apply(choice);
                    int sameStart = Arrays.mismatch(folded.toCharArray(), other.toCharArray());
                    return new Candidate(choice, distance(folded, other), sameStart, Math.abs(folded.compareTo(other)));
                })
                .min(Comparator.comparingInt(Candidate::edits)
                        .thenComparingInt(candidate -> -candidate.sameStart())
                        .thenComparingInt(Candidate::step))
                .map(Candidate::choice);
    }

    /**
     * The one choice that the text is a slip of the keyboard for. A name that is merely the nearest may mean something
     * else, as outputPower does beside inputPower.
     */
    public static Optional<String> slipOf(String typed, Collection<String> choices, UnaryOperator<String> fold) {
        String folded = comparable(fold.apply(typed));
        List<String> near = choices.stream()
                .filter(choice -> isSlip(folded, comparable(fold.apply(choice))))
                .limit(2)
                .toList();
        return near.size() == 1 ? Optional.of(near.get(0)) : Optional.empty();
    }

    private static boolean isSlip(String typed, String name) {
        if (Math.abs(typed.length() - name.length()) > 2) {
            return false;
        }
        int edits = distance(typed, name);
        int span = Math.max(typed.length(), name.length()) - sameEnds(typed, name);
        if (Math.max(typed.length(), name.length()) <= SHORT_NAME) {
            // One other letter makes another short word, or another factor.
            return edits == 1 && (typed.length() != name.length() || span == 2);
        }
        // Two edits side by side make another word: minBacklash, maxBacklash.
        return edits <= 1 || (edits == 2 && name.length() >= LONG_NAME && span > SHORT_NAME);
    }

    /** How many letters two names share at their start and at their end. */
    private static int sameEnds(String one, String other) {
        int most = Math.min(one.length(), other.length());
        int start = 0;
        while (start < most && one.charAt(start) == other.charAt(start)) {
            start++;
        }
        int end = 0;
        while (start + end < most && one.charAt(one.length() - 1 - end) == other.charAt(other.length() - 1 - end)) {
            end++;
        }
        return start + end;
    }

    /** The number of edits between two names, case aside; swapping two letters is one edit. */
    public static int distance(String one, String other) {
        return new DamerauLevenshteinDistance().apply(comparable(one), comparable(other));
    }

    private static String comparable(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    }
}
