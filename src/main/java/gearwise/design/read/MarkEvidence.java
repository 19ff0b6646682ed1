package gearwise.design.read;

import gearwise.units.DecimalMark;

/** Learns a table's decimal mark from the numbers in it. */
final class MarkEvidence {
    private boolean point;
    private boolean comma;

    void add(String cell) {
        if (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0) {
            DecimalMark shown = DecimalMark.shownBy(cell);
            point |= shown == DecimalMark.POINT;
            comma |= shown == DecimalMark.COMMA;
        }
    }

    /** The mark that the numbers prove; unknown where they contradict each other. */
    DecimalMark mark(DecimalMark customary) {
        if (point == comma) {
            return point ? DecimalMark.UNKNOWN : customary;
        }
        return point ? DecimalMark.POINT : DecimalMark.COMMA;
    }
}
