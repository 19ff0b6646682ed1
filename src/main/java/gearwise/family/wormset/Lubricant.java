package gearwise.family.wormset;

import gearwise.formulas.strength.GearOil;
import org.jspecify.annotations.Nullable;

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

    boolean oil() {
        return this == MINERAL_OIL || this == SYNTHETIC_OIL;
    }

    /** Whether it can have this base oil; any can where none is stated. */
    boolean madeOf(GearOil.@Nullable Base base) {
        return base == null || (base == GearOil.Base.MINERAL) == (this == MINERAL_OIL || this == MINERAL_GREASE);
    }

    Column column() {
        return column;
    }
}
