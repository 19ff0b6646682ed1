package gearwise.family.wormset;

import gearwise.design.Duty;
import gearwise.family.Housing;
import gearwise.family.Load;
import gearwise.family.StageSheet;
import gearwise.family.common.ShaftBearings;
import gearwise.family.common.WormSketch;
import gearwise.formulas.Dynamics;
import gearwise.formulas.WormMesh;
import gearwise.formulas.strength.GearOil;
import gearwise.text.Message;
import gearwise.text.Spelling;
import gearwise.units.Rounding;
import gearwise.units.Span;
import gearwise.units.Unit;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One worm stage, from its catalogue row or its dimensions to the fact that the rules judge. */
final class WormCalculation {
    private WormCalculation() {}

    /** Calculates a stock set, or with none the set that the stage describes. */
    static WormSet of(StageSheet sheet, WormTables tables, @Nullable StockSet set) {
        Load load = sheet.load();
        Geometry geometry = set == null ? Geometry.stated(sheet.stage().settings()) : set.geometry();
        Lubricant lubricant = sheet.drive(WormKeys.lubricantKey(sheet.stage().settings()));
        Wheel wheel = sheet.drive(WormKeys.WHEEL);
        describe(sheet, geometry, lubricant, wheel, set);
        double leadAngle = sheet.value("leadAngle", Unit.DEGREE, geometry.leadAngle());
        WormMethod method = WormMethod.of(sheet, tables, set, geometry, lubricant, wheel);
        WormRating rating = method.rating();
        WormStrength strength = method.strength();
        double efficiency = method.meshEfficiency();
        double starting = startingEfficiency(sheet, efficiency);
        double reverse = reverseEfficiency(sheet, "reverseEfficiency", "2 − 1/η", efficiency);
        double slowest = Objects.requireNonNullElseGet(
                sheet.statedDrive(WormKeys.EFFICIENCY), () -> tables.efficiency(set, geometry, lubricant, 0));
        double slowReverse = reverseEfficiency(sheet, "slowReverseEfficiency", "2 − 1/η500", slowest);
        double sliding = slidingSpeed(sheet, geometry);
        WormStrength.Sump sump = strength == null ? null : strength.sump();
        WormHeat heat = sump == null ? WormHeat.of(sheet, geometry.centreDistance(), efficiency) : WormHeat.of(sump);
        ShaftBearings.Rating bearings =
                WormForces.write(sheet, geometry, WormMethod.pressureAngle(sheet, set), efficiency);
        Double backlash = backlash(sheet, set == null ? null : tables.backlash(set));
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
                method.efficiency(),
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
                set == null ? centreDistanceOffset(sheet, geometry) : null,
                method.method(),
                strength,
                sheet.statedDrive(WormKeys.BASE_OIL),
                WormKeys.madeToOrder(sheet.stage().settings()),
                bearings,
                WormClaims.of(sheet, tables, geometry.centreDistance()));
    }

    /** Where the wear is calculated, it counts: the play must last the life. */
    private static @Nullable Double backlash(StageSheet sheet, @Nullable Double asNew) {
        if (asNew == null) {
            return null;
        }
        Double wear = sheet.valueOf("flankWear");
        sheet.source("Framo Morat, Tolerance");
        return wear == null
                ? sheet.value("backlash", Unit.MM, asNew)
                : sheet.formula("backlash", Unit.MM, asNew + wear, "j + δWn", "{} + {}", asNew, wear);
    }

    private static double startingEfficiency(StageSheet sheet, double efficiency) {
        sheet.source("Framo Morat, Efficiency");
        return sheet.formula(
                "startingEfficiency",
                Unit.NONE,
                WormMesh.STARTING_SHARE * efficiency,
                "k · η",
                "{} · {}",
                WormMesh.STARTING_SHARE,
                efficiency);
    }

    private static double reverseEfficiency(StageSheet sheet, String name, String formula, double efficiency) {
        return sheet.formula(name, Unit.NONE, WormMesh.reverseEfficiency(efficiency), formula, "2 − 1/{}", efficiency);
    }

    private static double slidingSpeed(StageSheet sheet, Geometry geometry) {
        double speed = sheet.load().inputSpeed();
        sheet.source("");
        return sheet.formula(
                "slidingSpeed",
                Unit.M_PER_S,
                WormMesh.slidingSpeed(geometry.wormDiameter(), speed, geometry.leadAngle()),
                "π · dm1 · n1 / (60000 · cos γ)",
                "π · {} · {} / (60000 · cos {}°)",
                geometry.wormDiameter(),
                speed,
                geometry.leadAngle());
    }

    private static void describe(
            StageSheet sheet, Geometry geometry, Lubricant lubricant, Wheel wheel, @Nullable StockSet set) {
        if (set == null) {
            sheet.part(geometry.name());
        }
        GearOil.Base base = lubricant.oil() && !wheel.stock() ? sheet.statedDrive(WormKeys.BASE_OIL) : null;
        Message oil = Message.of(
                base == null
                        ? "worm-set.choice.lubricant." + Spelling.of(lubricant)
                        : "worm-set.choice.baseOil." + Spelling.of(base));
        sheet.variant(
                wheel == Wheel.BRASS
                        ? oil
                        : Message.of(
                                "worm-set.variant.wheel",
                                "wheel",
                                Message.of("worm-set.choice.wheel." + Spelling.of(wheel)),
                                "lubricant",
                                oil));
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
