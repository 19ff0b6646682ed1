package gearwise.report;

import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Review;
import gearwise.family.OrderLine;
import gearwise.text.Spelling;
import gearwise.text.Texts;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What to buy: for one drive, or summed over the designs of a list that hold. */
public final class Orders {
    /** Past this many different lines, further designs are only counted, so that a huge batch keeps its memory. */
    static final int MOST_LINES = 10_000;

    private final Texts texts;
    private final Map<Article, Long> quantities = new LinkedHashMap<>();
    private int designs;
    private int summed;
    private int overflowing;

    private record Article(String item, @Nullable String code) {}

    /**
     * One thing to buy.
     *
     * @param code null where the catalogue has none
     */
    public record Line(String item, @Nullable String code, long quantity) {}

    public Orders(Texts texts) {
        this.texts = texts;
    }

    /** One drive's list, whatever its verdict. */
    public static Orders of(Review review, Texts texts) {
        Orders orders = new Orders(texts);
        orders.take(review);
        return orders;
    }

    /** Why a drive should not be ordered yet; empty for one that holds. */
    public static String caution(Review review, Texts texts) {
        return review.verdict().holds() ? "" : texts.of("report.order.caution." + Spelling.of(review.verdict()));
    }

    /** Adds a design that passes or warns, or a selection's recommended drive; any other is only counted. */
    public void add(Outcome outcome) {
        designs++;
        Review review = Phrases.representative(outcome);
        if (review == null || !review.verdict().holds()) {
            return;
        }
        if (quantities.size() >= MOST_LINES) {
            overflowing++;
        } else {
            summed++;
            take(review);
        }
    }

    /** Whether the sum says more than a single design's own list. */
    public boolean isSum() {
        return designs > 1 && !quantities.isEmpty();
    }

    /** Which designs the sum covers. */
    public String scope() {
        String scope = texts.of(
                summed == designs ? "report.order.all" : "report.order.some", "summed", summed, "count", designs);
        return overflowing == 0
                ? scope
                : scope + " " + texts.of("report.order.overflow", "count", overflowing, "most", MOST_LINES);
    }

    /** A drive's lines run from the motor's stage to the load's; a sum is sorted, so that like stands by like. */
    public List<Line> lines() {
        Stream<Line> lines = quantities.entrySet().stream()
                .map(entry -> new Line(entry.getKey().item(), entry.getKey().code(), entry.getValue()));
        return (designs > 1 ? lines.sorted(Comparator.comparing(Line::item, String.CASE_INSENSITIVE_ORDER)) : lines)
                .toList();
    }

    public PlainTable table() {
        return new PlainTable(
                Stream.of("quantity", "code", "item")
                        .map(name -> texts.of("report.order.head." + name))
                        .toList(),
                Set.of(0),
                lines().stream()
                        .map(line -> List.of(
                                Long.toString(line.quantity()),
                                Objects.requireNonNullElse(line.code(), Figures.UNKNOWN),
                                line.item()))
                        .toList());
    }

    /** All lines as one text, for a cell. */
    public String inline() {
        return lines().stream()
                .map(line ->
                        line.quantity() + " × " + line.item() + (line.code() == null ? "" : " [" + line.code() + "]"))
                .collect(Collectors.joining("; "));
    }

    private void take(Review review) {
        for (OrderLine line : review.orderList()) {
            quantities.merge(new Article(texts.of(line.item()), line.code()), (long) line.quantity(), Long::sum);
        }
    }
}
