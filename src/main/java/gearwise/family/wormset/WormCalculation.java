package gearwise.family.wormset;

import gearwise.design.Duty;
import gearwise.family.Housing;
import gearwise.family.Load;
import gearwise.family.StageSheet;
import gearwise.family.WormSketch;
import gearwise.formulas.Dynamics;
import gearwise.formulas.WormMesh;
import gearwise.text.Message;
import gearwise.text.Spelling;
import gearwise.units.Numbers;
import gearwise.units.Rounding;
import gearwise.units.Span;
import gearwise.units.Unit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Framo Morat's method for one stage, from the catalogue row to the fact that the rules judge. */
final class WormCalculation {
    private WormCalculation() {}

    /** Calculates a stock set, or with none the set that the stage describes. */
    static WormSet of(StageSheet sheet, WormTables tables, @Nullable StockSet set) {
        Load load = sheet.load();
        Geometry geometry = set == null ? Geometry.stated(sheet.stage().settings()) : set.geometry();
        Lubricant lubricant = sheet.drive(WormKeys.LUBRICANT);
        Wheel wheel = sheet.drive(WormKeys.WHEEL);
        describe(sheet, geometry, lubricant, wheel, set);
        double leadAngle = sheet.value("leadAngle", Unit.DEGREE, geometry.leadAngle());
        WormRating rating = WormRating.of(sheet, tables, set, lubricant, wheel);

        sheet.source("Framo Morat, Efficiency");
        double efficiency = sheet.efficiency(
                set == null ? sheet.drive(WormKeys.EFFICIENCY) : set.efficiency(lubricant.column(), load.inputSpeed()));
        double starting = sheet.formula(
                "startingEfficiency",
                Unit.NONE,
                WormMesh.STARTING_SHARE * efficiency,
                "k · η",
                "{} · {}",
                WormMesh.STARTING_SHARE,
                efficiency);
        double reverse = sheet.formula(
                "reverseEfficiency",
                Unit.NONE,
                WormMesh.reverseEfficiency(efficiency),
                "2 − 1/η",
                "2 − 1/{}",
                efficiency);
        double slowest = set == null ? efficiency : set.efficiency(lubricant.column(), 0);
        double slowReverse = sheet.formula(
                "slowReverseEfficiency",
                Unit.NONE,
                WormMesh.reverseEfficiency(slowest),
                "2 − 1/η500",
                "2 − 1/{}",
                slowest);
        sheet.source("");
        double sliding = sheet.formula(
                "slidingSpeed",
                Unit.M_PER_S,
                WormMesh.slidingSpeed(geometry.wormDiameter(), load.inputSpeed(), leadAngle),
                "π · dm1 · n1 / (60000 · cos γ)",
                "π · {} · {} / (60000 · cos {}°)",
                geometry.wormDiameter(),
                load.inputSpeed(),
                leadAngle);
        WormHeat heat = WormHeat.of(sheet, geometry.centreDistance(), efficiency);
        Double backlash = set == null ? null : tables.backlash(set);
        if (backlash != null) {
            sheet.source("Framo Morat, Tolerance");
            sheet.value("backlash", Unit.MM, backlash);
        }
        listLockingReadings(sheet, lubricant);
        Span toStart = load.start().breakaway();
        return new WormSet(
                sheet.number(),
                sheet.part(),
                geometry.centreDistance(),
                lubricant,
                wheel,
                set == null ? List.of() : set.footnotes(),
                load.inputSpeed(),
                sheet.duty(Duty.STARTS_PER_HOUR),
                Boolean.TRUE.equals(sheet.statedDuty(Duty.REVERSING)),
                Boolean.TRUE.equals(sheet.statedDuty(Duty.STARTS_UNDER_LOAD)),
                Rounding.meeting(load.torque(), rating.permissibleTorque()),
                rating.permissibleTorque(),
                load.greatestTorque(),
                rating.breakingTorque(),
                Rounding.settle(rating.breakingTorque() / load.greatestTorque()),
                Dynamics.inputTorque(toStart == null ? load.torque() : toStart.typical(), geometry.ratio(), starting),
                leadAngle,
                efficiency,
                reverse,
                sliding,
                sheet.duty(Duty.AMBIENT),
                heat.temperature(),
                sheet.statedDrive(Housing.TEMPERATURE),
                sheet.statedDrive(Housing.AREA),
                backlash,
                load.maxBacklash(),
                heat.cooling(),
                tables.baseOils(lubricant),
                tables.otherMaterials,
                heat.inLargeHousing(),
                slowReverse,
                Rounding.settle(WormMesh.reverseEfficiency(WormMesh.STARTING_SHARE * slowest)),
                set == null ? centreDistanceOffset(sheet, geometry) : null);
    }

    private static void describe(
            StageSheet sheet, Geometry geometry, Lubricant lubricant, Wheel wheel, @Nullable StockSet set) {
        if (set == null) {
            sheet.part(
                    "a" + Numbers.plain(geometry.centreDistance()) + " z" + geometry.starts() + "/" + geometry.teeth());
        }
        Message oil = Message.of("worm-set.choice.lubricant." + Spelling.of(lubricant));
        sheet.variant(wheel == Wheel.BRASS ? oil : Message.of("worm-set.variant.phenolic", "lubricant", oil));
        sheet.notChecked("worm-set.notChecked.shafts");
        if (sheet.statedDuty(Duty.AMBIENT) != null) {
            sheet.notChecked("worm-set.notChecked.cold");
        }
        sheet.sketch(() -> WormSketch.of(geometry.centreDistance(), geometry.wormDiameter(), geometry.wheelDiameter()));
        sheet.source(set == null ? "" : "Framo Morat, Catalogue tables");
        sheet.outputShaft(null, sheet.value("size", Unit.MM, geometry.centreDistance()));
        sheet.value("outputDiameter", Unit.MM, geometry.wheelDiameter());
    }

    /** How many modules the stated centre distance is from the one that the teeth give. */
    private static double centreDistanceOffset(StageSheet sheet, Geometry geometry) {
        sheet.source("");
        double nominal = sheet.formula(
                "nominalCentreDistance",
                Unit.MM,
                WormMesh.centreDistance(
                        geometry.wormDiameter(), geometry.teeth(), geometry.module(), geometry.leadAngle()),
                "(dm1 + z2 · m / cos γ) / 2",
                "({} + {} · {} / cos {}°) / 2",
                geometry.wormDiameter(),
                geometry.teeth(),
                geometry.module(),
                geometry.leadAngle());
        return Rounding.settle(Math.abs(geometry.centreDistance() - nominal) / geometry.module());
    }

    private static void listLockingReadings(StageSheet sheet, Lubricant lubricant) {
        sheet.reading("worm-set.reading.reverseEfficiency");
        if (sheet.statedDuty(Duty.SELF_LOCKING) != null && lubricant.column() == Lubricant.Column.MO) {
            sheet.reading("worm-set.reading.lockingAngles");
        }
    }
}
