package gearwise.family.rack;

import gearwise.catalog.Catalog;
import gearwise.catalog.Correction;
import gearwise.family.Part;
import gearwise.family.atlanta.Atlanta;
import gearwise.family.atlanta.LoadFactors;
import gearwise.family.atlanta.Pinion;
import gearwise.family.atlanta.PinionKind;
import gearwise.family.atlanta.Pinions;
import gearwise.family.atlanta.ToothMaterials;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every table that the rack method reads. */
record RackTables(
        Catalog catalog,
        Racks racks,
        Pinions pinions,
        LoadTable loads,
        LoadFactors loadFactors,
        LifeFactors lifeFactors,
        ToothMaterials materials,
        Map<String, GuideBush> guideBushes,
        Map<String, ShrinkDisc> shrinkDiscs) {

    static RackTables read(Catalog catalog) {
        return new RackTables(
                catalog,
                new Racks(catalog),
                new Pinions(catalog),
                new LoadTable(catalog),
                new LoadFactors(catalog),
                new LifeFactors(catalog),
                new ToothMaterials(catalog),
                Atlanta.byCode(catalog.table(Atlanta.MAKER, "guide-bushes"), GuideBush::of),
                ShrinkDisc.byCode(catalog));
    }

    /** The order code of a rack, a steel pinion or an accessory, as results spell it; else null. */
    @Nullable
    String spelling(String typed) {
        Rack rack = racks.named(typed);
        if (rack != null) {
            return rack.code();
        }
        Pinion pinion = pinions.named(typed);
        if (pinion != null) {
            return pinion.kind() == PinionKind.PLASTIC ? null : pinion.code();
        }
        GuideBush bush = guideBushes.get(Atlanta.fold(typed));
        if (bush != null) {
            return bush.code();
        }
        ShrinkDisc disc = shrinkDisc(typed);
        return disc == null ? null : disc.code();
    }

    @Nullable
    ShrinkDisc shrinkDisc(String code) {
        return shrinkDiscs.get(Atlanta.fold(code));
    }

    /** The bush whose bore is the rack's diameter; null where there is none. */
    @Nullable
    GuideBush guideBush(@Nullable Rack rack) {
        Double diameter = rack == null ? null : rack.diameter();
        for (GuideBush bush : guideBushes.values()) {
            if (diameter != null && bush.bore() == diameter) {
                return bush;
            }
        }
        return null;
    }

    List<Correction> corrections(String part) {
        return catalog.corrections(Atlanta.MAKER, part);
    }

    List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        racks.all().forEach(rack -> parts.add(rack.toPart()));
        steelPinions().forEach(pinion -> parts.add(pinion.toPart(RackFamily.ID)));
        guideBushes.values().forEach(bush -> parts.add(bush.toPart()));
        shrinkDiscs.values().forEach(disc -> parts.add(disc.toPart()));
        return parts;
    }

    /** The plastic pinions belong to the plastic spur gears. */
    List<Pinion> steelPinions() {
        return pinions.all().stream()
                .filter(pinion -> pinion.kind() != PinionKind.PLASTIC)
                .toList();
    }
}
