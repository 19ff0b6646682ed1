package gearwise.family.rack;

import gearwise.catalog.Cells;
import gearwise.catalog.Row;
import gearwise.family.Part;
import gearwise.text.Message;
import gearwise.units.Unit;
import org.jspecify.annotations.Nullable;

/** A flanged sintered bronze bush for a round rack. Lengths are mm and the weight is kg. */
record GuideBush(
        String code,
        double bore,
        double outerDiameter,
        double flangeDiameter,
        double flangeWidth,
        double length,
        @Nullable Double weight) {

    static GuideBush of(Row row) {
        return new GuideBush(
                row.text("part"),
                row.positive("bore"),
                row.positive("outerDiameter"),
                row.positive("flangeDiameter"),
                row.positive("flangeWidth"),
                row.positive("length"),
                Cells.positiveOrNull(row, "weight"));
    }

    Part toPart() {
        return Part.named(code, RackFamily.ID)
                .listed("kind", Message.of("rack.value.guideBush"), Unit.NONE)
                .listed("length", length, Unit.MM)
                .listed("bore", bore, Unit.MM)
                .detail("outerDiameter", outerDiameter, Unit.MM)
                .detail("flangeDiameter", flangeDiameter, Unit.MM)
                .detail("flangeWidth", flangeWidth, Unit.MM)
                .detail("weight", weight, Unit.KG)
                .build();
    }
}
