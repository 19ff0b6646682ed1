package gearwise.family.wormset;

import gearwise.family.StageSheet;
import gearwise.family.common.ToothDuty;
import gearwise.text.Message;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.List;

/** What the two standards share: the load factor, and the way that their result goes on the sheet. */
final class WormDuty {
    /** A flank's life goes with the sixth power of its stress, and so with the third of the torque. */
    private static final double LIFE_EXPONENT = 3;

    private WormDuty() {}

    /** Writes KA as f1. The standards know none of the maker's other factors, but the engineer's own still count. */
    static double loadFactor(StageSheet sheet, WormTables tables) {
        double factor = sheet.factor("f1", tables.loadFactors.get().of(sheet));
        for (String name : List.of("f2", "f3")) {
            factor *= sheet.overrides(name) ? sheet.factor(name, 1) : 1;
        }
        for (String name : List.of("speedFactor", "lifeFactor")) {
            factor /= sheet.overrides(name) ? Math.min(1, sheet.factor(name, 1)) : 1;
        }
        double service = sheet.factor("serviceFactor", factor);
        sheet.serviceFactorBasis(Message.of("worm-set.basis.standard", "KA", service));
        return service
                * ToothDuty.equivalentTorque(sheet.load(), LIFE_EXPONENT)
                / sheet.load().torque();
    }

    /** Writes a safety that is a limit over a figure; one that meets the least within rounding is the least. */
    static double safety(StageSheet sheet, String name, String formula, double limit, double actual, double least) {
        return Rounding.meeting(
                sheet.formula(name, Unit.NONE, limit / actual, formula, "{} / {}", limit, actual), least);
    }

    /** The utilisation is left out where the pair is over its permissible torque and yet does not fail. */
    static void permits(StageSheet sheet, double permissible, boolean fails) {
        double torque = Rounding.meeting(sheet.load().torque(), sheet.value("permissibleTorque", Unit.NM, permissible));
        if (Rounding.meeting(torque, permissible) <= permissible || fails) {
            sheet.utilisation(torque, Rounding.settle(permissible));
        }
    }
}
