package gearwise.advisor.result;

import gearwise.design.Stage;
import gearwise.text.Message;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The answer of a selection: one drive to order, and the few that are better at something.
 *
 * @param recommended null where nothing passes or warns
 * @param closest only where nothing is recommended: what comes nearest, with what would have to change as its reasons
 * @param copies the drives of those candidates that are only bigger copies of a sound one
 */
public record Shortlist(
        @Nullable Pick recommended,
        List<Pick> alternatives,
        @Nullable Pick closest,
        Set<List<Stage>> copies) {
    public static final Shortlist NONE = new Shortlist(null, List.of(), null, Set.of());

    /**
     * A drive with the sentences that say why it is named.
     *
     * @param merit of an alternative; else null
     */
    public record Pick(Review review, @Nullable Merit merit, List<Message> reasons) {
        Pick map(UnaryOperator<Review> change) {
            return new Pick(change.apply(review), merit, reasons);
        }
    }

    /** The recommended drive or the closest, then the alternatives. */
    public List<Pick> picks() {
        return Stream.concat(Stream.ofNullable(recommended != null ? recommended : closest), alternatives.stream())
                .toList();
    }

    public boolean isCopy(Review candidate) {
        return copies.contains(candidate.design().drive());
    }

    public Shortlist map(UnaryOperator<Review> change) {
        return new Shortlist(
                recommended == null ? null : recommended.map(change),
                alternatives.stream().map(pick -> pick.map(change)).toList(),
                closest == null ? null : closest.map(change),
                copies);
    }
}
