package gearwise.family;

import gearwise.design.Key;
import gearwise.design.Settings;
import gearwise.text.Message;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The working of one calculation. Whatever is read through it counts as used, and a default is listed as assumed.
 * Each value written on it comes back with its binary noise removed: calculate on with that.
 */
public class Worksheet {
    private final Settings duty;
    private final List<Figure> figures = new ArrayList<>(40);
    private final List<Assumption> assumptions = new ArrayList<>();
    private final List<String> usedDutyKeys = new ArrayList<>(16);
    private final List<Message> readings = new ArrayList<>();
    private String source = "";

    public Worksheet(Settings duty) {
        this.duty = duty;
    }

    /** A duty key's value, or its default. */
    public final <T> T duty(Key<T> key) {
        if (use(key) && !duty.has(key)) {
            assume(new Assumption(key, Objects.requireNonNull(key.fallback(), key.name()), 0, ""));
        }
        return duty.get(key);
    }

    /** A duty key's value, or null where it is not stated. */
    public final <T> @Nullable T statedDuty(Key<T> key) {
        T stated = duty.find(key);
        if (stated != null) {
            use(key);
        }
        return stated;
    }

    /** Sets the citation for the values that follow, such as "Framo Morat, Application factors". */
    public final void source(String citation) {
        source = citation;
    }

    /** Writes a value that is looked up or stated. */
    public final double value(String name, Unit unit, double value) {
        return add(new Figure(name, value, unit, source));
    }

    /**
     * Writes a calculated value.
     *
     * @param formula in symbols: {@code "T / (f1 · f2)"}
     * @param pattern the same with a {@code {}} for each term: {@code "{} / ({} · {})"}
     */
    public final double formula(String name, Unit unit, double value, String formula, String pattern, double... terms) {
        return add(new Figure(name, value, unit, source, formula, pattern, terms));
    }

    /** Writes a value that was worked out on another sheet. */
    public final double add(Figure figure) {
        figures.add(figure);
        return figure.value();
    }

    /** Says that the result relies on a reading of a place where the catalogue is damaged or silent. */
    public final void reading(String bundleKey) {
        readings.add(Message.of(bundleKey));
    }

    public final @Nullable Figure figure(String name) {
        return Figure.named(name, figures);
    }

    public final @Nullable Double valueOf(String name) {
        return Figure.valueOf(name, figures);
    }

    public final List<Figure> figures() {
        return Collections.unmodifiableList(figures);
    }

    public final List<Assumption> assumptions() {
        return Collections.unmodifiableList(assumptions);
    }

    public final List<Message> readings() {
        return Collections.unmodifiableList(readings);
    }

    public final boolean used(Key<?> dutyKey) {
        return usedDutyKeys.contains(dutyKey.name());
    }

    final String currentSource() {
        return source;
    }

    public final void assume(Assumption assumption) {
        assumption.addTo(assumptions);
    }

    private boolean use(Key<?> key) {
        return !used(key) && usedDutyKeys.add(key.name());
    }
}
