package gearwise.family.wormset;

import gearwise.family.StageSheet;
import gearwise.formulas.strength.AgmaWorm;
import gearwise.formulas.strength.GearOil;
import gearwise.formulas.strength.WheelMetal;
import gearwise.formulas.strength.WormGeometry;
import gearwise.text.Message;
import gearwise.text.Spelling;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Picks the method for a pair, and writes its efficiency and what it carries.
 *
 * @param meshEfficiency without the losses that stay whatever the load
 * @param rating the maker's; 0 for each torque that it does not give
 */
record WormMethod(
        Method method,
        double efficiency,
        double meshEfficiency,
        WormRating rating,
        @Nullable WormStrength strength) {
    /** In axial modules. */
    private static final double DEDENDUM = 1.2;

    static WormMethod of(
            StageSheet sheet,
            WormTables tables,
            @Nullable StockSet set,
            Geometry geometry,
            Lubricant lubricant,
            Wheel wheel) {
        WormMethod found = null;
        if (set != null ? wheel.stock() : sheet.statedDrive(WormKeys.CATALOG_TORQUE) != null) {
            WormRating rating = WormRating.of(sheet, tables, set, lubricant, wheel);
            double efficiency = writeEfficiency(sheet, tables, set, geometry, lubricant);
            found = new WormMethod(Method.MAKER, efficiency, efficiency, rating, null);
        } else if (!wheel.stock() && lubricant.oil()) {
            found = byStandard(sheet, tables, set, geometry, lubricant, wheel);
        }
        if (found == null) {
            double efficiency = writeEfficiency(sheet, tables, set, geometry, lubricant);
            found = new WormMethod(Method.NONE, efficiency, efficiency, unrated(sheet, null), null);
        }
        sheet.detail("method", Message.of("worm-set.method." + Spelling.of(found.method)));
        return found;
    }

    static double pressureAngle(StageSheet sheet, @Nullable StockSet set) {
        return set == null ? sheet.drive(WormKeys.OWN_PRESSURE_ANGLE) : set.pressureAngle();
    }

    /** Null where neither standard gives a figure. */
    private static @Nullable WormMethod byStandard(
            StageSheet sheet,
            WormTables tables,
            @Nullable StockSet set,
            Geometry geometry,
            Lubricant lubricant,
            Wheel wheel) {
        double module = geometry.axialModule();
        double diameter = geometry.wormDiameter();
        double width =
                sheet.drive(WormKeys.FACE_WIDTH.byDefault(Rounding.settle(WormGeometry.usualWidth(module, diameter))));
        WormGeometry worm = new WormGeometry(
                geometry.centreDistance(),
                geometry.starts(),
                geometry.teeth(),
                module,
                diameter,
                pressureAngle(sheet, set),
                Math.min(width, WormGeometry.usefulWidth(module, diameter)),
                DEDENDUM);
        sheet.source("");
        sheet.value("axialModule", Unit.MODULE, module);
        sheet.value("wormPitchDiameter", Unit.MM, diameter);
        sheet.value("faceWidth", Unit.MM, worm.width());
        if (geometry.centreDistance() >= sheet.limit("smallestDinWorm")) {
            DinRating din = new DinRating(sheet, tables, worm, wheel, lubricant);
            if (!din.applies()) {
                return null;
            }
            double efficiency = statedOr(sheet, din.writeLosses());
            WormStrength strength = din.write(tables);
            double mesh = Objects.requireNonNullElse(sheet.statedDrive(WormKeys.EFFICIENCY), din.meshEfficiency());
            return new WormMethod(Method.DIN_3996, efficiency, mesh, unrated(sheet, strength), strength);
        }
        AgmaWorm agma = new AgmaWorm(worm, sheet.load().inputSpeed());
        if (tables.metal(wheel, GearOil.Base.MINERAL).kind() == WheelMetal.Kind.IRON
                || !(agma.efficiency() > 0 && agma.ratioFactor() > 0)) {
            return null;
        }
        WormStrength strength = AgmaRating.write(sheet, tables, agma);
        double efficiency = set == null
                ? statedOr(sheet, agma.efficiency())
                : writeEfficiency(sheet, tables, set, geometry, lubricant);
        return new WormMethod(Method.AGMA, efficiency, efficiency, unrated(sheet, strength), strength);
    }

    private static double statedOr(StageSheet sheet, double calculated) {
        Double stated = sheet.statedDrive(WormKeys.EFFICIENCY);
        if (stated != null) {
            sheet.source("");
        }
        return sheet.efficiency(stated != null ? stated : calculated);
    }

    private static double writeEfficiency(
            StageSheet sheet, WormTables tables, @Nullable StockSet set, Geometry geometry, Lubricant lubricant) {
        sheet.source("Framo Morat, Efficiency");
        Double stated = sheet.statedDrive(WormKeys.EFFICIENCY);
        if (stated == null && set == null) {
            sheet.reading("worm-set.reading.friction");
        }
        return sheet.efficiency(
                stated != null
                        ? stated
                        : tables.efficiency(
                                set, geometry, lubricant, sheet.load().inputSpeed()));
    }

    /** Writes the peak that a pair with no maker's rating bears: a stated breaking torque decides before a standard. */
    private static WormRating unrated(StageSheet sheet, @Nullable WormStrength strength) {
        Double breaking = sheet.statedDrive(WormKeys.BREAKING_TORQUE);
        if (breaking != null) {
            sheet.source("");
            sheet.bears(sheet.value("breakingTorque", Unit.NM, breaking) / sheet.limit("breakingMargin"), breaking);
        } else if (strength != null) {
            sheet.bears(strength.bearablePeak(), null);
        }
        Double permissible = strength == null ? null : strength.permissibleTorque();
        return new WormRating(Objects.requireNonNullElse(permissible, 0.0), Objects.requireNonNullElse(breaking, 0.0));
    }
}
