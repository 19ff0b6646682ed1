package gearwise.family.wormset;

import gearwise.design.Duty;
import gearwise.family.StageSheet;
import gearwise.formulas.strength.AgmaWorm;
import gearwise.units.Rounding;
import gearwise.units.Unit;

/** Writes the rating of a small worm pair with a bronze wheel, after AGMA 6034. */
final class AgmaRating {
    private AgmaRating() {}

    static WormStrength write(StageSheet sheet, WormTables tables, AgmaWorm agma) {
        sheet.source("After AGMA 6034");
        sheet.reading("worm-set.reading.agma");
        double torque = sheet.load().torque();
        double factor = WormDuty.loadFactor(sheet, tables);
        double diameter = agma.worm().wheelDiameter();
        double force = sheet.formula(
                "ratedForce",
                Unit.NEWTON,
                agma.force(torque * factor),
                "2000 · KA · T / (dm2 · e)",
                "2000 · {} · {} / ({} · {})",
                factor,
                torque,
                diameter,
                agma.efficiency());
        double allowable = sheet.formula(
                "allowableForce",
                Unit.NEWTON,
                agma.allowableForce(agma.materialFactor(), agma.effectiveWidth()),
                "Cs · dm2^0.8 · Fe · Cm · Cv / 75.948",
                "{} · {}^0.8 · {} · {} · {} / 75.948",
                agma.materialFactor(),
                diameter,
                agma.effectiveWidth(),
                agma.ratioFactor(),
                agma.speedFactor());
        double wear = WormDuty.safety(sheet, "wearSafety", "Wall / WG", allowable, force, 1);
        double stress = sheet.value("rootStress", Unit.N_PER_MM2, agma.bendingStress(force));
        double limit = sheet.value("rootLimit", Unit.N_PER_MM2, sheet.limit("bronzeBendingLimit"));
        double root = WormDuty.safety(sheet, "rootSafety", "σlim / σ", limit, stress, 1);
        double permissible = Rounding.settle(torque * Math.min(wear, root));
        WormDuty.permits(sheet, permissible, false);
        return new WormStrength(
                null,
                wear,
                root,
                null,
                permissible,
                Rounding.settle(torque * factor * root),
                agma.worm().teeth(),
                agma.worm().ratio(),
                sheet.duty(Duty.LIFE),
                null);
    }
}
