package gearwise.advisor.rules;

import gearwise.advisor.result.Locking;
import gearwise.text.Message;
import gearwise.units.Unit;
import org.jspecify.annotations.Nullable;

/** A stage's locking class while its rule still adds the figures behind it. */
public final class LockingDraft {
    private final Draft terms;
    private final Locking.Kind kind;
    private Locking.@Nullable Scale scale;
    private boolean sticks;

    LockingDraft(Draft terms, Locking.Kind kind) {
        this.terms = terms;
        this.kind = kind;
    }

    /** The lead angle and the maker's bounds, in degrees. */
    public LockingDraft scale(Number leadAngle, @Nullable Number dynamicUpTo, Number staticUpTo, Number freeAbove) {
        scale = new Locking.Scale(
                leadAngle.doubleValue(),
                dynamicUpTo == null ? null : dynamicUpTo.doubleValue(),
                staticUpTo.doubleValue(),
                freeAbove.doubleValue());
        return with("dynamicUpTo", dynamicUpTo, Unit.DEGREE)
                .with("staticUpTo", staticUpTo, Unit.DEGREE)
                .with("freeAbove", freeAbove, Unit.DEGREE);
    }

    /** Says whether a free stage may yet stay put from rest. */
    public LockingDraft sticking(boolean fromRest) {
        sticks = fromRest;
        return this;
    }

    public LockingDraft with(String name, @Nullable Number value, Unit unit) {
        terms.with(name, value, unit);
        return this;
    }

    public LockingDraft with(String name, @Nullable Object term) {
        terms.with(name, term);
        return this;
    }

    boolean outranks(LockingDraft other) {
        return kind != other.kind ? kind.compareTo(other.kind) < 0 : terms.outranks(other.terms);
    }

    Locking locking() {
        Clause clause = terms.clause();
        Message reason = new Message(clause.id() + ".because." + clause.text(), terms);
        return new Locking(terms.stage(), kind, reason, clause.source(), scale, sticks);
    }
}
