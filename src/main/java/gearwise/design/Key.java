package gearwise.design;

import gearwise.text.Spelling;
import gearwise.text.Texts;
import gearwise.units.Unit;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One key of a design file: its name, what it takes, and its default. Readers, the schema, the starter files and the
 * web form are all driven by these.
 *
 * <p>Its label is {@code key.NAME} in the bundles, its help line {@code key.NAME.help}, and a choice's label
 * {@code choice.NAME.VALUE}. A family's own keys put the family's id in front: {@code worm-set.key.wheel}.
 *
 * @param <T> how the calculation sees the value
 */
public final class Key<T> {

    /** What the value is. {@link Settings} holds a Double, a Double, a Boolean, a String and a String for these. */
    public enum Kind {
        QUANTITY,
        COUNT,
        FLAG,
        CHOICE,
        TEXT
    }

    /** What a selection or a fix may do with a drive key. */
    public enum Role {
        /** Describes the machine around the part: always kept. */
        CONDITION,
        /** An option to order or build the part with: a fix may try each other value. */
        OPTION,
        /** Says which part or size this is: dropped when another part is tried. */
        SIZE,
        /** A rating that holds for this part alone: dropped when another part is tried. */
        RATING
    }

    /** The values allowed; both ends belong to the range. */
    public record Range(double least, double most) {}

    /** Bounds that keep every formula finite, and that no real drive comes near. */
    private static final Range POSITIVE = new Range(1e-6, 1e9);

    private final String name;
    private final Kind kind;
    private final Unit unit;
    private final Range range;
    private final List<String> choices;
    private final Function<Object, T> decoder;
    private final @Nullable Object fallback;
    private final Role role;

    private Key(String name, Kind kind, Unit unit, List<String> choices, Function<Object, T> decoder) {
        this.name = name;
        this.kind = kind;
        this.unit = unit;
        this.range = kind == Kind.COUNT ? new Range(1, 10_000) : POSITIVE;
        this.choices = choices;
        this.decoder = decoder;
        this.fallback = null;
        this.role = Role.CONDITION;
    }

    private Key(Key<T> base, Range range, @Nullable Object fallback, Role role) {
        this.name = base.name;
        this.kind = base.kind;
        this.unit = base.unit;
        this.choices = base.choices;
        this.decoder = base.decoder;
        this.range = range;
        this.fallback = fallback;
        this.role = role;
    }

    /** A quantity above zero, unless a range is given. */
    public static Key<Double> quantity(String name, Unit unit) {
        return new Key<>(name, Kind.QUANTITY, unit, List.of(), Double.class::cast);
    }

    /** A whole number from 1 up. */
    public static Key<Integer> count(String name) {
        return new Key<>(name, Kind.COUNT, Unit.NONE, List.of(), stored -> ((Double) stored).intValue());
    }

    public static Key<Boolean> flag(String name) {
        return new Key<>(name, Kind.FLAG, Unit.NONE, List.of(), Boolean.class::cast);
    }

    /** One of an enum's constants, spelt in lower case with hyphens. */
    public static <E extends Enum<E>> Key<E> choice(String name, Class<E> type) {
        List<String> choices = Spelling.all(type);
        E[] constants = type.getEnumConstants();
        return new Key<>(name, Kind.CHOICE, Unit.NONE, choices, stored -> constants[choices.indexOf((String) stored)]);
    }

    /** Free text, such as a position code; the family checks it. */
    public static Key<String> text(String name) {
        return new Key<>(name, Kind.TEXT, Unit.NONE, List.of(), String.class::cast);
    }

    public Key<T> within(double least, double most) {
        return new Key<>(this, new Range(least, most), fallback, role);
    }

    public Key<T> atMost(double most) {
        return within(range.least(), most);
    }

    public Key<T> orZero() {
        return within(0, range.most());
    }

    public Key<T> byDefault(T value) {
        return new Key<>(this, range, encode(value), role);
    }

    public Key<T> as(Role newRole) {
        return new Key<>(this, range, fallback, newRole);
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public Unit unit() {
        return unit;
    }

    public Range range() {
        return range;
    }

    public List<String> choices() {
        return choices;
    }

    public Role role() {
        return role;
    }

    /** The default in its stored form, or null where the key has none. */
    public @Nullable Object fallback() {
        return fallback;
    }

    public T decode(Object stored) {
        return decoder.apply(stored);
    }

    /** The stored form of a value. */
    public Object encode(T value) {
        if (value instanceof Enum<?> constant) {
            return Spelling.of(constant);
        }
        return value instanceof Integer count ? Double.valueOf(count) : value;
    }

    /** A stored value as people read it; {@code scope} is the family's id, or empty for a duty key. */
    public String show(Object stored, String scope, Texts texts) {
        return switch (kind) {
            case QUANTITY, COUNT -> texts.quantity((Double) stored, unit);
            case FLAG -> texts.of((Boolean) stored ? "flag.yes" : "flag.no");
            case CHOICE -> texts.scoped(scope, "choice." + name + "." + stored);
            case TEXT -> (String) stored;
        };
    }

    @Override
    public String toString() {
        return name;
    }
}
