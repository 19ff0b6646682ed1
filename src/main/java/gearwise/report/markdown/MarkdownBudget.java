package gearwise.report.markdown;

import gearwise.advisor.result.Verdict;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps the most important pieces of a report that fit a number of bytes, and counts the others. */
final class MarkdownBudget {
    private static final Comparator<Rank> MOST_IMPORTANT_FIRST = Comparator.comparing(Rank::detail)
            .thenComparing(Rank::verdict, Comparator.reverseOrder())
            .thenComparing(Rank::changed, Comparator.reverseOrder())
            .thenComparingInt(Rank::position);

    /** From the most important to the least. A design is open if it does not pass. */
    enum Detail {
        OPEN_ROWS,
        GONE_DESIGNS,
        OPEN_FINDINGS,
        PASSING_ROWS,
        INPUT_DIGESTS,
        ORDER_LIST,
        OPEN_CHAPTERS,
        PASSING_CHAPTERS
    }

    /**
     * @param changed whether the design differs from the baseline
     * @param position the place in the input, from 0
     */
    record Rank(Detail detail, Verdict verdict, boolean changed, int position) {

        /** For a line that belongs to no judged design. */
        static Rank ofLine(Detail detail, int position) {
            return new Rank(detail, Verdict.PASS, false, position);
        }
    }

    private record Piece(String markdown, int cost) {}

    private final int capacity;
    private final TreeMap<Rank, Piece> kept = new TreeMap<>(MOST_IMPORTANT_FIRST);
    private final Map<Detail, Integer> offered = new EnumMap<>(Detail.class);
    private int used;

    /** The most important piece that had to go; whatever ranks below it is not even laid out. */
    private @Nullable Rank cut;

    MarkdownBudget(int capacity) {
        this.capacity = capacity;
    }

    static int bytes(String markdown) {
        return markdown.getBytes(StandardCharsets.UTF_8).length;
    }

    void offer(Rank rank, Supplier<String> markdown) {
        offerInPlaceOf(null, rank, markdown);
    }

    /** @param shorter a more important piece that is not shown where this one is, so that its bytes count once */
    void offerInPlaceOf(@Nullable Rank shorter, Rank rank, Supplier<String> markdown) {
        offered.merge(rank.detail(), 1, Integer::sum);
        if (cut != null && MOST_IMPORTANT_FIRST.compare(rank, cut) > 0) {
            return;
        }
        String text = markdown.get();
        int size = bytes(text);
        if (size > capacity) {
            // It can never fit, so it must not push out the pieces that can.
            return;
        }
        Piece replaced = shorter == null ? null : kept.get(shorter);
        Piece piece = new Piece(text, replaced == null ? size : Math.max(0, size - replaced.cost()));
        kept.put(rank, piece);
        used += piece.cost();
        while (used > capacity) {
            Map.Entry<Rank, Piece> least = kept.pollLastEntry();
            used -= least.getValue().cost();
            cut = least.getKey();
        }
    }

    /** The kept pieces of these details in input order; of two for one position, the less important and fuller one. */
    String join(Detail... details) {
        Collection<Detail> wanted = List.of(details);
        Map<Integer, String> byPosition = new TreeMap<>();
        kept.forEach((rank, piece) -> {
            if (wanted.contains(rank.detail())) {
                byPosition.put(rank.position(), piece.markdown());
            }
        });
        return String.join("", byPosition.values());
    }

    int offered(Detail detail) {
        return offered.getOrDefault(detail, 0);
    }

    int leftOut(Detail detail) {
        return offered(detail)
                - (int) kept.keySet().stream()
                        .filter(rank -> rank.detail() == detail)
                        .count();
    }
}
