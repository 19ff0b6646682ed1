package gearwise.family.wormset;

/** A worm set's lubricant. Synthetic grease shares mineral oil's columns in the catalogue. */
public enum Lubricant {
    MINERAL_GREASE(Column.MF),
    MINERAL_OIL(Column.MO),
    SYNTHETIC_GREASE(Column.MO),
    SYNTHETIC_OIL(Column.SO);

    /** The catalogue's columns, from the poorest lubrication to the best. */
    enum Column {
        MF,
        MO,
        SO
    }

    private final Column column;

    Lubricant(Column column) {
        this.column = column;
    }

    Column column() {
        return column;
    }
}
