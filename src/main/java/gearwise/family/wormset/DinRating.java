package gearwise.family.wormset;

import gearwise.design.Duty;
import gearwise.family.StageSheet;
import gearwise.family.common.ShaftBearings;
import gearwise.family.common.ToothDuty;
import gearwise.formulas.strength.Capacity;
import gearwise.formulas.strength.GearOil;
import gearwise.formulas.strength.RollingBearing;
import gearwise.formulas.strength.WheelMetal;
import gearwise.formulas.strength.WormCapacity;
import gearwise.formulas.strength.WormGeometry;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.Objects;

/** Writes the losses and the rating of a worm pair with a bronze or iron wheel in oil, after DIN 3996. */
final class DinRating {
    static final String METHOD = "After DIN 3996";

    private static final double WORM_MODULUS = 210_000;

    /** ck for a wheel that runs clear of the oil: the safe side. */
    private static final double DIP_FACTOR = 0.8;

    private final StageSheet sheet;
    private final WormGeometry worm;
    private final GearOil oil;
    private final WheelMetal metal;
    private final WormCapacity capacity;
    private final boolean preloaded;
    private final double life;
    private final double starts;
    private final WormSump sump;

    DinRating(StageSheet sheet, WormTables tables, WormGeometry worm, Wheel wheel, Lubricant lubricant) {
        this.sheet = sheet;
        this.worm = worm;
        GearOil.Base base = sheet.drive(WormKeys.baseOilKey(lubricant));
        this.oil = GearOil.typical(base, sheet.drive(WormKeys.VISCOSITY));
        this.metal = tables.metal(wheel, base);
        this.capacity = new WormCapacity(worm, metal, oil, sheet.load().inputSpeed(), WORM_MODULUS);
        this.preloaded = sheet.drive(ShaftBearings.TYPE) == RollingBearing.TAPERED_ROLLER;
        this.life = sheet.duty(Duty.LIFE);
        this.starts = sheet.duty(Duty.STARTS_PER_HOUR);
        this.sump = new WormSump(
                sheet, worm, oil, torque -> capacity.losses(torque, preloaded).total());
    }

    /** Whether the fits give figures for this geometry. */
    boolean applies() {
        return worm.stressParameter() > 0 && worm.wormRootDiameter() > 0 && capacity.meshEfficiency() > 0;
    }

    double meshEfficiency() {
        return capacity.meshEfficiency();
    }

    /** Writes the losses, and returns the efficiency at this load. */
    double writeLosses() {
        double torque = sheet.load().torque();
        WormCapacity.Losses losses = capacity.losses(torque, preloaded);
        sheet.source(METHOD);
        double friction = sheet.value("meshFriction", Unit.NONE, capacity.friction());
        sheet.formula(
                "meshEfficiency",
                Unit.NONE,
                capacity.meshEfficiency(),
                "tan γ / tan(γ + atan µ)",
                "{} / tan(γ + atan {})",
                worm.leadTangent(),
                friction);
        sheet.formula(
                "powerLoss",
                Unit.WATT,
                losses.total(),
                "PVz + PV0 + PVLP + PVD",
                "{} + {} + {} + {}",
                losses.mesh(),
                losses.idle(),
                losses.bearings(),
                losses.seals());
        return capacity.efficiency(torque, preloaded);
    }

    WormStrength write(WormTables tables) {
        sheet.source(METHOD);
        sheet.reading("worm-set.reading.din3996");
        sheet.notChecked("worm-set.notChecked.scuffing");
        double torque = sheet.load().torque();
        double factor = WormDuty.loadFactor(sheet, tables);
        WormStrength.Sump bath = sump.write();
        double pitting = pitting(torque, factor);
        boolean wears =
                Rounding.settle(worm.slidingSpeed(sheet.load().inputSpeed())) > sheet.limit("slowestWearSliding");
        Double wear = wears ? writeWear(torque, factor) : null;
        double span = sheet.drive(WormKeys.WORM_SPAN.byDefault(Rounding.settle(1.5 * worm.centreDistance())));
        double toFirst = Objects.requireNonNullElse(sheet.statedDrive(WormKeys.WORM_OFFSET), span / 2);
        double bend =
                sheet.value("wormDeflection", Unit.MM, capacity.deflection(torque * factor, toFirst, span - toFirst));
        double deflection = WormDuty.safety(
                sheet, "deflectionSafety", "0.04 · √mx / δm", capacity.deflectionLimit(), bend, least("Deflection"));
        double shearLimit = metal.shearLimit() * ToothDuty.rootShare(sheet);
        double shear = sheet.value(
                "rootStress",
                Unit.N_PER_MM2,
                capacity.shearStress(torque * factor, wears ? wear(torque, factor) : capacity.wearLimit()));
        double root = WormDuty.safety(
                sheet,
                "rootSafety",
                "τFG / τF",
                sheet.value("rootLimit", Unit.N_PER_MM2, shearLimit),
                shear,
                least("Root"));

        double byFlanks = torque * Math.pow(pitting / least("Pitting"), 2);
        double byShaft = torque * deflection / least("Deflection");
        Double permissible = wears
                ? Double.valueOf(Rounding.settle(Math.min(Math.min(byFlanks, byShaft), byWear(factor, shearLimit))))
                : null;
        // A peak is the real load, so it takes no KA; it is short, so the flanks have their static limit.
        double staticFlanks =
                torque * Math.pow(capacity.contactLimit(0) / capacity.contactStress(torque) / least("Pitting"), 2);
        double peak = Math.min(staticFlanks, factor * Math.min(byShaft, torque * root / least("Root")));
        WormStrength strength = new WormStrength(
                pitting,
                wear,
                root,
                deflection,
                permissible,
                Rounding.settle(peak),
                worm.teeth(),
                worm.ratio(),
                life,
                bath);
        if (permissible != null) {
            WormDuty.permits(sheet, permissible, strength.leastSafety() < 1);
        }
        return strength;
    }

    /** The torque that wear and the worn roots allow; the oil warms and thins with it. */
    private double byWear(double factor, double shearLimit) {
        return Capacity.solve(
                torque -> {
                    double wear = wear(torque, factor);
                    return Math.min(
                            capacity.wearLimit() / wear / least("Wear"),
                            shearLimit / capacity.shearStress(torque * factor, wear) / least("Root"));
                },
                sheet.load().torque());
    }

    private double pitting(double torque, double factor) {
        double nominal = sheet.formula(
                "contactStress",
                Unit.N_PER_MM2,
                capacity.contactStress(torque),
                "4/π · √(1000 · pm* · T · Ered / a³)",
                "4/π · √(1000 · {} · {} · {} / {}³)",
                worm.stressParameter(),
                torque,
                capacity.reducedModulus(),
                worm.centreDistance());
        double stress = sheet.formula(
                "flankStress",
                Unit.N_PER_MM2,
                capacity.contactStress(torque * factor),
                "σH0 · √KA",
                "{} · √{}",
                nominal,
                factor);
        double limit = sheet.value("flankLimit", Unit.N_PER_MM2, capacity.contactLimit(life));
        return WormDuty.safety(sheet, "pittingSafety", "σHG / σHm", limit, stress, least("Pitting"));
    }

    private double writeWear(double torque, double factor) {
        double warm = sheet.value("wheelTemperature", Unit.CELSIUS, wheelTemperature(torque));
        sheet.value("oilFilm", Unit.MICROMETRE, capacity.film(torque * factor, warm));
        double wear = sheet.value("flankWear", Unit.MM, wear(torque, factor));
        return WormDuty.safety(
                sheet, "wearSafety", "0.3 · mx · cos γ / δWn", capacity.wearLimit(), wear, least("Wear"));
    }

    private double wear(double torque, double factor) {
        return capacity.wear(torque * factor, wheelTemperature(torque), life, starts);
    }

    private double wheelTemperature(double torque) {
        return capacity.wheelTemperature(
                sump.working(torque), capacity.losses(torque, preloaded).mesh(), DIP_FACTOR);
    }

    private double least(String safety) {
        return sheet.limit("leastWorm" + safety + "Safety");
    }
}
