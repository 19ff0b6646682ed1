package gearwise.family;

import gearwise.text.Texts;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A catalogue part, as {@code catalog list} and {@code catalog show} present it.
 *
 * @param properties in the order to show them
 */
public record Part(String name, String family, List<Property> properties) {

    /**
     * One figure or word about a part. Its label is {@code FAMILY.value.NAME} or {@code value.NAME} in the bundles.
     *
     * @param value a Double, a String that needs no translation, or a {@code Message}
     * @param listed whether it is one of the few columns of the list, or shown for the single part only
     */
    public record Property(String name, Object value, Unit unit, boolean listed) {

        public String label(String family, Texts texts) {
            return texts.scoped(family, "value." + name);
        }

        public String show(Texts texts) {
            return value instanceof Double number ? texts.quantity(number, unit) : texts.term(value);
        }
    }

    public static Builder named(String name, String family) {
        return new Builder(name, family);
    }

    /** Collects a part's properties; one that is null is left out. */
    public static final class Builder {
        private final String name;
        private final String family;
        private final List<Property> properties = new ArrayList<>();

        private Builder(String name, String family) {
            this.name = name;
            this.family = family;
        }

        public Builder listed(String property, @Nullable Object value, Unit unit) {
            return add(property, value, unit, true);
        }

        public Builder detail(String property, @Nullable Object value, Unit unit) {
            return add(property, value, unit, false);
        }

        public Part build() {
            return new Part(name, family, List.copyOf(properties));
        }

        private Builder add(String property, @Nullable Object value, Unit unit, boolean listed) {
            if (value != null) {
                Object stored = value instanceof Number number ? (Object) Rounding.settle(number.doubleValue()) : value;
                properties.add(new Property(property, stored, unit, listed));
            }
            return this;
        }
    }
}
