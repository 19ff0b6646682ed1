package gearwise.advisor.rules;

import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Status;
import gearwise.text.Message;
import gearwise.text.Spelling;
import gearwise.units.Quantity;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A finding while its rule still adds figures and terms to it. */
public final class Draft implements Message.Terms {
    private final Clause clause;
    private final Status status;
    private final int stage;
    private final Message.Terms stageTerms;
    private Finding.Measure measure = Finding.Measure.NONE;
    private Map<String, Object> terms = Map.of();
    private String source;
    private @Nullable String ownWording;

    Draft(Clause clause, Status status, int stage, Message.Terms stageTerms) {
        this.clause = clause;
        this.status = status;
        this.stage = stage;
        this.stageTerms = stageTerms;
        this.source = clause.source();
    }

    /** The figure must not be over the limit. Either may be unknown. */
    public Draft atMost(@Nullable Number actual, @Nullable Number limit, Unit unit) {
        return measured(actual, limit, unit, share(actual, limit));
    }

    /** The figure must not be under the limit. Either may be unknown. */
    public Draft atLeast(@Nullable Number actual, @Nullable Number limit, Unit unit) {
        return measured(actual, limit, unit, share(limit, actual));
    }

    /** Gives a temperature its utilisation: the share that it uses of the rise allowed over the ambient. */
    public Draft risingFrom(Number ambient) {
        Double actual = measure.actual();
        Double limit = measure.limit();
        if (actual != null && limit != null) {
            double base = ambient.doubleValue();
            measure = new Finding.Measure(actual, limit, measure.unit(), share(actual - base, limit - base));
        }
        return this;
    }

    /** A figure that has no limit to compare it with. */
    public Draft figure(@Nullable Number actual, Unit unit) {
        return measured(actual, null, unit, null);
    }

    /** A quantity for the message to quote; left out if unknown. */
    public Draft with(String name, @Nullable Number value, Unit unit) {
        return value == null ? this : with(name, new Quantity(value.doubleValue(), unit));
    }

    /** Any other term for the message to quote; left out if unknown. */
    public Draft with(String name, @Nullable Object term) {
        if (term != null) {
            terms = terms.isEmpty() ? new HashMap<>() : terms;
            terms.put(name, term);
        }
        return this;
    }

    /** Cites another source than the rule's own. */
    public Draft citing(String citation) {
        source = citation.isEmpty() ? source : citation;
        return this;
    }

    public Clause clause() {
        return clause;
    }

    public Status status() {
        return status;
    }

    public int stage() {
        return stage;
    }

    @Override
    public @Nullable Object get(String name) {
        Double compared = name.equals("actual") ? measure.actual() : name.equals("limit") ? measure.limit() : null;
        if (compared != null) {
            return new Quantity(compared, measure.unit());
        }
        Object own = terms.get(name);
        return own != null ? own : stageTerms.get(name);
    }

    public Finding finding() {
        String wording = clause.text().isEmpty() ? Spelling.of(status) : Spelling.of(status) + "." + clause.text();
        return new Finding(
                clause.id(), status, stage, measure, source, ownWording != null ? ownWording : wording, this, null);
    }

    Draft worded(String wording) {
        ownWording = wording;
        return this;
    }

    /** Whether this is the one to keep of two for the same rule and stage: the graver, else the one written first. */
    boolean outranks(Draft other) {
        return status != other.status ? status.compareTo(other.status) > 0 : clause.order() < other.clause.order();
    }

    private Draft measured(@Nullable Number actual, @Nullable Number limit, Unit unit, @Nullable Double utilisation) {
        // One temperature divided by another means nothing: the scale has no natural zero.
        measure = new Finding.Measure(finite(actual), finite(limit), unit, unit == Unit.CELSIUS ? null : utilisation);
        return this;
    }

    private static @Nullable Double finite(@Nullable Number number) {
        return number == null || !Double.isFinite(number.doubleValue()) ? null : Rounding.settle(number.doubleValue());
    }

    private static @Nullable Double share(@Nullable Number part, @Nullable Number whole) {
        if (part == null || whole == null || whole.doubleValue() <= 0) {
            return null;
        }
        return finite(Math.max(0, part.doubleValue() / whole.doubleValue()));
    }
}
