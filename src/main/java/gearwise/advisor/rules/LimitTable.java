package gearwise.advisor.rules;

import gearwise.family.Limit;
import gearwise.units.Unit;
import java.util.function.BiConsumer;

/** The fact that limit rules match, once, to state their thresholds. */
public final class LimitTable {
    private final BiConsumer<Clause, Limit> sink;
    private final Findings firing;

    LimitTable(Findings firing, BiConsumer<Clause, Limit> sink) {
        this.firing = firing;
        this.sink = sink;
    }

    public void set(String name, double value, Unit unit) {
        sink.accept(firing.clause(), new Limit(name, value, unit));
    }
}
