package gearwise.family.atlanta;

import gearwise.catalog.Audit;
import gearwise.catalog.Cells;
import gearwise.catalog.Row;
import gearwise.family.Part;
import gearwise.formulas.SpurGears;
import gearwise.text.Message;
import gearwise.text.Spelling;
import gearwise.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A stock gear of series 24, 07 or 22. Lengths are mm and the weight is kg.
 *
 * @param faceWidth null for series 22, whose drawing is lost
 * @param shrinkDisc the order code of the disc that fits its hub; else empty
 */
public record Pinion(
        String code,
        String series,
        PinionKind kind,
        double module,
        int teeth,
        double pitchDiameter,
        double tipDiameter,
        double bore,
        double hubDiameter,
        @Nullable Double faceWidth,
        @Nullable Double width,
        @Nullable Double keywayWidth,
        @Nullable Double weight,
        String shrinkDisc) {

    static Pinion of(Row row) {
        return new Pinion(
                row.text("part"),
                row.text("series"),
                row.choice("kind", PinionKind.class),
                row.positive("module"),
                row.count("teeth"),
                row.positive("pitchDiameter"),
                row.positive("tipDiameter"),
                row.positive("bore"),
                row.positive("hubDiameter"),
                Cells.positiveOrNull(row, "faceWidth"),
                Cells.positiveOrNull(row, "width"),
                Cells.positiveOrNull(row, "keywayWidth"),
                Cells.positiveOrNull(row, "weight"),
                row.textOrEmpty("shrinkDisc"));
    }

    public Part toPart(String family) {
        return Part.named(code, family)
                .listed("kind", Message.of("atlanta.pinion." + Spelling.of(kind)), Unit.NONE)
                .listed("module", module, Unit.MODULE)
                .listed("teeth", teeth, Unit.NONE)
                .listed("pitchDiameter", pitchDiameter, Unit.MM)
                .listed("bore", bore, Unit.MM)
                .detail("series", series, Unit.NONE)
                .detail("tipDiameter", tipDiameter, Unit.MM)
                .detail("hubDiameter", hubDiameter, Unit.MM)
                .detail("faceWidth", faceWidth, Unit.MM)
                .detail("width", width, Unit.MM)
                .detail("keywayWidth", keywayWidth, Unit.MM)
                .detail("shrinkDisc", shrinkDisc.isEmpty() ? null : shrinkDisc, Unit.NONE)
                .detail("weight", weight, Unit.KG)
                .build();
    }

    /** Diameters are printed to a tenth, and some are cut off there. */
    public void audit(Audit audit) {
        audit.near(code, "gear-pitch-diameter", pitchDiameter, SpurGears.pitchDiameter(module, teeth), 0.1);
        audit.near(code, "gear-tip-diameter", tipDiameter, SpurGears.tipDiameter(module, teeth), 0.1);
        audit.require(code, "gear-hub", bore < hubDiameter && hubDiameter < tipDiameter, hubDiameter, tipDiameter);
    }
}
