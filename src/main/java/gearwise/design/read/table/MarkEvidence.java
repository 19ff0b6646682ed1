package gearwise.design.read.table;

import gearwise.design.read.source.Node;
import gearwise.units.DecimalMark;

/** Learns a table's decimal mark from the numbers in it. */
public final class MarkEvidence {
    private boolean point;
    private boolean comma;

    public void add(String cell) {
        if (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0) {
            DecimalMark shown = DecimalMark.shownBy(cell);
            point |= shown == DecimalMark.POINT;
            comma |= shown == DecimalMark.COMMA;
        }
    }

    /** Adds every value at or below a node. */
    public void add(Node node) {
        if (node instanceof Node.Scalar scalar) {
            add(scalar.text());
        } else if (node instanceof Node.Mapping mapping) {
            mapping.fields().forEach(field -> add(field.value()));
        } else if (node instanceof Node.Sequence sequence) {
            sequence.items().forEach(this::add);
        }
    }

    /** The mark that the numbers prove; unknown where they contradict each other. */
    public DecimalMark mark(DecimalMark customary) {
        if (point == comma) {
            return point ? DecimalMark.UNKNOWN : customary;
        }
        return point ? DecimalMark.POINT : DecimalMark.COMMA;
    }
}
