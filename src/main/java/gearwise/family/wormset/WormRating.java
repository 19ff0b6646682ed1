package gearwise.family.wormset;

import gearwise.catalog.Curve;
import gearwise.design.DriverShocks;
import gearwise.design.Duty;
import gearwise.design.Shocks;
import gearwise.family.StageSheet;
import gearwise.formulas.OperatingTime;
import gearwise.formulas.WormMesh;
import gearwise.text.Message;
import gearwise.units.Unit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a worm set carries under a duty, by Framo Morat's factors, in Nm. */
record WormRating(double permissibleTorque, double breakingTorque) {

    /** Rates a stock set, or with none the set that the stage describes. */
    static WormRating of(
            StageSheet sheet, WormTables tables, @Nullable StockSet set, Lubricant lubricant, Wheel wheel) {
        sheet.source(set == null ? "" : "Framo Morat, Catalogue tables");
        double catalogTorque = sheet.value("catalogTorque", Unit.NM, catalogTorque(sheet, set, lubricant, wheel));
        sheet.source("Framo Morat, Torque and lifetime factors");
        double speedFactor = speedFactor(sheet, tables.speedFactors);
        double lifeFactor = lifeFactor(sheet, tables.lifeFactors);
        double breaking = breakingTorque(sheet, set != null && wheel == Wheel.BRASS ? set : null, catalogTorque);
        double rated = sheet.formula(
                "ratedTorque",
                Unit.NM,
                Math.min(catalogTorque * speedFactor * lifeFactor, breaking),
                "min(T2 · fn · fL, TB)",
                "min({} · {} · {}, {})",
                catalogTorque,
                speedFactor,
                lifeFactor,
                breaking);

        sheet.source("Framo Morat, Application factors");
        double f1 = sheet.factor("f1", tables.shockFactor(shocks(sheet)));
        double f2 = sheet.factor("f2", tables.startFactors.nextUp(sheet.duty(Duty.STARTS_PER_HOUR)));
        double f3 = sheet.factor("f3", tables.dutyCycleFactors.nextUp(sheet.duty(Duty.DUTY_CYCLE)));
        double service = sheet.factor("serviceFactor", f1 * f2 * f3, "f1 · f2 · f3", "{} · {} · {}", f1, f2, f3);
        sheet.serviceFactorBasis(Message.of("worm-set.basis", "f1", f1, "f2", f2, "f3", f3));
        double permissible = sheet.overrides("serviceFactor")
                ? sheet.formula("permissibleTorque", Unit.NM, rated / service, "T / f", "{} / {}", rated, service)
                : sheet.formula(
                        "permissibleTorque",
                        Unit.NM,
                        rated / service,
                        "T / (f1 · f2 · f3)",
                        "{} / ({} · {} · {})",
                        rated,
                        f1,
                        f2,
                        f3);
        double torque = sheet.load().torque();
        sheet.utilisation(torque, permissible);
        double life = sheet.formula(
                "expectedLife",
                Unit.HOURS,
                WormMesh.life(WormTables.RATED_LIFE, catalogTorque * speedFactor, torque * service),
                "L0 · (T2 · fn / (T · f))²",
                "{} · ({} · {} / ({} · {}))²",
                WormTables.RATED_LIFE,
                catalogTorque,
                speedFactor,
                torque,
                service);
        writeYears(sheet, life);
        sheet.bears(breaking / sheet.limit("breakingMargin"), breaking);
        return new WormRating(permissible, breaking);
    }

    /** The table names shocks at the drive, whichever side they come from, and has no class for light ones. */
    private static Shocks shocks(StageSheet sheet) {
        Shocks driven = sheet.duty(Duty.SHOCKS);
        boolean fromDriver = sheet.duty(Duty.DRIVER_SHOCKS) != DriverShocks.NONE;
        return fromDriver && driven == Shocks.NONE ? Shocks.MODERATE : driven;
    }

    private static void writeYears(StageSheet sheet, double life) {
        double hours = sheet.load().timeline().hoursOfOperation(sheet);
        int days = sheet.duty(Duty.DAYS_PER_YEAR);
        double share = sheet.duty(Duty.DUTY_CYCLE);
        sheet.source("");
        sheet.formula(
                "expectedYears",
                Unit.YEARS,
                life / OperatingTime.hoursPerYear(hours, days, share),
                "L / (h · d · ED)",
                "{} / ({} · {} · {})",
                life,
                hours,
                days,
                share / 100);
    }

    private static double catalogTorque(StageSheet sheet, @Nullable StockSet set, Lubricant lubricant, Wheel wheel) {
        if (set == null) {
            return sheet.drive(WormKeys.CATALOG_TORQUE);
        }
        return wheel == Wheel.PHENOLIC ? Objects.requireNonNull(set.phenolicTorque()) : set.torque(lubricant.column());
    }

    private static double speedFactor(StageSheet sheet, Curve table) {
        double speed = sheet.load().inputSpeed();
        if (speed < table.first() || speed > table.last() || table.logLog(speed) != table.nextUp(speed)) {
            sheet.reading("worm-set.reading.speedFactor");
        }
        return speed > table.last()
                ? sheet.factor(
                        "speedFactor",
                        WormMesh.speedFactor(table.last(), speed),
                        "(n0 / n1)^(1/6)",
                        "({} / {})^(1/6)",
                        table.last(),
                        speed)
                : sheet.factor("speedFactor", table.logLog(speed));
    }

    private static double lifeFactor(StageSheet sheet, Curve table) {
        double life = sheet.duty(Duty.LIFE);
        double nearest = Math.max(table.first(), Math.min(table.last(), life));
        double known = table.logLog(nearest);
        return life == nearest
                ? sheet.factor("lifeFactor", known)
                : sheet.factor(
                        "lifeFactor",
                        WormMesh.lifeFactor(known, nearest, life),
                        "f0 · √(L0 / L)",
                        "{} · √({} / {})",
                        known,
                        nearest,
                        life);
    }

    private static double breakingTorque(StageSheet sheet, @Nullable StockSet brassSet, double ownTorque) {
        Double stated = sheet.statedDrive(WormKeys.BREAKING_TORQUE);
        if (stated != null) {
            return sheet.value("breakingTorque", Unit.NM, stated);
        }
        if (brassSet == null) {
            sheet.reading("worm-set.reading.breaking");
        }
        double base = brassSet == null ? ownTorque : brassSet.torque(Lubricant.Column.SO);
        double factor = sheet.limit("breakingFactor");
        return sheet.formula(
                "breakingTorque",
                Unit.NM,
                factor * base,
                brassSet == null ? "k · T2" : "k · TSO",
                "{} · {}",
                factor,
                base);
    }
}
