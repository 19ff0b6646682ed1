package gearwise.design.read.source;

import gearwise.text.Message;
import gearwise.units.Blanks;
import gearwise.units.DecimalMark;
import java.util.List;

/** A piece of a design as it was written, whatever the format, with its place. */
public sealed interface Node {

    Place place();

    /** Whether nothing is stated here. */
    default boolean isBlank() {
        return this instanceof Scalar scalar && scalar.text().isEmpty();
    }

    /** The items of a list; anything else stands for a list of one. */
    default List<Node> asList() {
        return this instanceof Sequence sequence ? sequence.items() : isBlank() ? List.of() : List.of(this);
    }

    /**
     * One value, without blanks at its ends.
     *
     * @param unit the unit of a bare number, from a column's head; empty for the key's own
     */
    record Scalar(String text, DecimalMark mark, String unit, Place place) implements Node {
        public Scalar(String text, DecimalMark mark, Place place) {
            this(Blanks.strip(text), mark, "", place);
        }
    }

    /** A cell that holds no usable value, such as a formula's error. */
    record Broken(Message why, Place place) implements Node {}

    record Sequence(List<Node> items, Place place) implements Node {}

    /** Keys in the order written; a key may repeat, which the binder refuses. */
    record Mapping(List<Field> fields, Place place) implements Node {}

    /** A key with its value; the place is the key's. */
    record Field(String key, Node value, Place place) {}
}
