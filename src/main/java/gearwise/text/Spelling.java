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

    /** The number of edits between two names, case aside; swapping two letters is one edit. */
    public static int distance(String one, String other) {
        return new DamerauLevenshteinDistance().apply(comparable(one), comparable(other));
    }

    private static String comparable(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    }
}
