package gearwise.family;

import gearwise.text.Message;
import gearwise.text.Refusal;
import gearwise.text.Texts;
import gearwise.units.Numbers;
import gearwise.units.Quantity;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One value of a calculation, with how it came about. Its label is {@code value.NAME} in the bundles. */
public final class Figure {
    private static final double[] NO_TERMS = {};

    private final String name;
    private final double value;
    private final Unit unit;
    private final String source;
    private final @Nullable String formula;
    private final String pattern;
    private final double[] terms;
    private final @Nullable Double tableValue;

    Figure(String name, double value, Unit unit, String source) {
        this(name, value, unit, source, null, "", NO_TERMS);
    }

    Figure(
            String name,
            double value,
            Unit unit,
            String source,
            @Nullable String formula,
            String pattern,
            double[] terms) {
        if (!Double.isFinite(value)) {
            throw new Refusal(Message.of("design.notFinite", "name", name));
        }
        this.name = name;
        this.value = Rounding.settle(value);
        this.unit = unit;
        this.source = source;
        this.formula = formula;
        this.pattern = pattern;
        this.terms = terms;
        this.tableValue = null;
    }

    /** The engineer's own value in place of the table's. */
    Figure(Figure table, double own) {
        this.name = table.name;
        this.value = own;
        this.unit = table.unit;
        this.source = table.source;
        this.formula = null;
        this.pattern = "";
        this.terms = NO_TERMS;
        this.tableValue = table.value;
    }

    public static @Nullable Figure named(String name, List<Figure> figures) {
        // A search looks up millions of figures, and most names differ in their cached hash.
        int hash = name.hashCode();
        for (int index = 0; index < figures.size(); index++) {
            Figure figure = figures.get(index);
            if (figure.name.hashCode() == hash && figure.name.equals(name)) {
                return figure;
            }
        }
        return null;
    }

    /** The value of the figure with this name, or null where there is none. */
    public static @Nullable Double valueOf(String name, List<Figure> figures) {
        Figure figure = named(name, figures);
        return figure == null ? null : figure.value;
    }

    public String name() {
        return name;
    }

    public double value() {
        return value;
    }

    public Unit unit() {
        return unit;
    }

    public Quantity quantity() {
        return new Quantity(value, unit);
    }

    /** The citation; empty for a figure that the design states or that plain mechanics gives. */
    public String source() {
        return source;
    }

    /** The equation in symbols; null for a value that is looked up or stated. */
    public @Nullable String formula() {
        return formula;
    }

    /** The equation with the numbers put in, in metric units; null where there is no formula. */
    public @Nullable String working() {
        if (formula == null) {
            return null;
        }
        StringBuilder working = new StringBuilder();
        int from = 0;
        for (double term : terms) {
            int slot = pattern.indexOf("{}", from);
            working.append(pattern, from, slot).append(Numbers.readable(term));
            from = slot + 2;
        }
        return working.append(pattern, from, pattern.length()).toString();
    }

    /** What the maker's table gives, where the engineer's own value replaces it; else null. */
    public @Nullable Double tableValue() {
        return tableValue;
    }

    /** The value's name for people; {@code scope} is the family's id, or empty. */
    public String label(String scope, Texts texts) {
        return texts.scoped(scope, "value." + name);
    }
}
