package gearwise.family.spur;

import gearwise.family.StageSheet;
import gearwise.family.atlanta.GearPair;
import gearwise.family.atlanta.PairKeys;
import gearwise.family.atlanta.SpurMaterial;
import gearwise.family.atlanta.ToothMaterials;
import gearwise.formulas.ToothStrength;
import gearwise.units.Unit;

/** Writes the DIN 3990 estimate of what the maker's diagram would show. */
final class SpurEstimate {
    /** The face width in modules where the design states none: a common choice, and no catalogue figure. */
    static final double USUAL_WIDTH = 10;

    private SpurEstimate() {}

    /** Returns the estimate in Nm, divided by KU as the diagrams are drawn for a ratio of 1. */
    static double write(
            StageSheet sheet, GearPair pair, SpurMaterial material, ToothMaterials materials, double ratioFactor) {
        sheet.reading("spur.reading.estimate");
        if (!materials.lists(material)) {
            sheet.reading("spur.reading.hardened");
        }
        ToothMaterials.Stresses limits = materials.of(material);
        sheet.source("");
        double width = sheet.value("faceWidth", Unit.MM, width(sheet, pair));
        sheet.source("DIN 3990, simplified, with ATLANTA's stress limits");
        double contact = sheet.value("contactRatio", Unit.NONE, pair.mesh().contactRatio());
        double flank = flank(sheet, pair, limits, width, contact);
        double root = root(sheet, pair, limits, width, contact);
        return sheet.formula(
                "estimatedDiagramTorque",
                Unit.NM,
                Math.min(flank, root) / ratioFactor,
                "min(TH, TF) / KU",
                "min({}, {}) / {}",
                flank,
                root,
                ratioFactor);
    }

    static double width(StageSheet sheet, GearPair pair) {
        return sheet.drive(PairKeys.FACE_WIDTH.byDefault(USUAL_WIDTH * pair.module()));
    }

    private static double flank(
            StageSheet sheet, GearPair pair, ToothMaterials.Stresses limits, double width, double contact) {
        double elasticity = ToothStrength.elasticityFactor(limits.modulus());
        double overlap = ToothStrength.flankContactFactor(contact);
        double factors = ToothStrength.ZONE_FACTOR * elasticity * overlap;
        return sheet.formula(
                "estimatedFlankTorque",
                Unit.NM,
                ToothStrength.flankTorque(limits.flank(), factors, width, pair.pinionDiameter(), pair.ratio()),
                "(σHlim / (ZH · ZE · Zε))² · b · d1² · i / (i + 1) / 2000",
                "({} / ({} · {} · {}))² · {} · {}² · {} / {} / 2000",
                limits.flank(),
                ToothStrength.ZONE_FACTOR,
                elasticity,
                overlap,
                width,
                pair.pinionDiameter(),
                pair.ratio(),
                pair.ratio() + 1);
    }

    private static double root(
            StageSheet sheet, GearPair pair, ToothMaterials.Stresses limits, double width, double contact) {
        double form = ToothStrength.formFactor(pair.fewerTeeth());
        double overlap = ToothStrength.rootContactFactor(contact);
        return sheet.formula(
                "estimatedRootTorque",
                Unit.NM,
                ToothStrength.rootTorque(limits.root(), form * overlap, width, pair.module(), pair.pinionDiameter()),
                "σFlim · b · m · d1 / (2000 · YFa · Yε)",
                "{} · {} · {} · {} / (2000 · {} · {})",
                limits.root(),
                width,
                pair.module(),
                pair.pinionDiameter(),
                form,
                overlap);
    }
}
