package gearwise.family.spur;

import gearwise.design.Duty;
import gearwise.family.StageSheet;
import gearwise.family.atlanta.Atlanta;
import gearwise.family.atlanta.BearingForces;
import gearwise.family.atlanta.GearPair;
import gearwise.family.atlanta.MetalRating;
import gearwise.family.atlanta.PairKeys;
import gearwise.family.atlanta.SpurMaterial;
import gearwise.family.atlanta.ToothMaterials;
import gearwise.family.atlanta.ToothRating;
import gearwise.family.common.ShaftBearings;
import gearwise.formulas.Rotation;
import gearwise.formulas.strength.GearMetal;
import gearwise.formulas.strength.MetalPair;
import gearwise.text.Message;
import gearwise.text.Spelling;
import gearwise.units.Quantity;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import org.jspecify.annotations.Nullable;

/** The maker's method: the pinion's torque, raised by its factors, is the one to look up in the diagram. Without a reading of it, the standard rates the pair. */
final class SpurCalculation {
    private static final String METHOD = "ATLANTA, Calculation of standard gears";

    private record Factors(double load, double speed, double safety, double ratio) {}

    private final StageSheet sheet;
    private final SpurTables tables;
    private final GearPair pair;
    private final SpurMaterial material;

    SpurCalculation(StageSheet sheet, SpurTables tables) {
        this.sheet = sheet;
        this.tables = tables;
        this.pair = GearPair.stated(sheet.stage().settings());
        this.material = sheet.drive(SpurKeys.MATERIAL);
    }

    SpurPair calculate() {
        sheet.part(pair.name());
        Message finish = Message.of("spur.choice.material." + Spelling.of(material));
        Double width = sheet.statedDrive(PairKeys.FACE_WIDTH);
        sheet.variant(
                width == null
                        ? finish
                        : Message.of("spur.variant", "material", finish, "width", new Quantity(width, Unit.MM)));
        pair.writeGeometry(sheet);
        sheet.source(METHOD);
        double speed = pair.writePeripheralSpeed(sheet);
        double torque = pair.writePinionTorque(sheet);
        Factors factors = factors(speed);
        double required = sheet.formula(
                "requiredDiagramTorque",
                Unit.NM,
                torque * factors.load() * factors.speed() * factors.safety() / factors.ratio(),
                "T1 · KA · fn · S / KU",
                "{} · {} · {} · {} / {}",
                torque,
                factors.load(),
                factors.speed(),
                factors.safety(),
                factors.ratio());
        Double read = sheet.statedDrive(SpurKeys.DIAGRAM_TORQUE);
        Double diagram = read == null ? null : sheet.value("diagramTorque", Unit.NM, read);
        Double coveredPeak = diagram == null ? null : rate(diagram, factors);
        double estimate = SpurEstimate.write(sheet, pair, material, tables.materials(), factors.ratio());
        ShaftBearings.Rating bearings = BearingForces.write(sheet, torque, pair, factors.load());
        ToothRating standard = standard(speed, factors);
        sheet.detail("method", Message.of(diagram == null ? "strength.method.din3990" : "strength.method.maker"));
        if (diagram == null && standard != null) {
            coveredPeak = rate(standard, required > estimate);
        }
        Atlanta.writeEfficiency(sheet);
        lubrication(speed);
        sheet.notChecked("atlanta.notChecked.shafts");
        return new SpurPair(
                sheet.number(),
                sheet.part(),
                material,
                pair.module(),
                pair.fewerTeeth(),
                Rounding.settle(pair.ratio()),
                sheet.overrides("KU"),
                speed,
                factors.safety(),
                Rounding.meeting(required, diagram),
                diagram,
                estimate,
                sheet.load().peakTorque(),
                coveredPeak,
                backlash(),
                sheet.load().maxBacklash(),
                sheet.load().torque(),
                standard,
                sheet.statedDuty(Duty.LIFE),
                bearings);
    }

    private @Nullable ToothRating standard(double speed, Factors factors) {
        ToothMaterials.Finish finish = tables.materials().finish(material);
        GearMetal metal = finish.loaded(sheet);
        MetalPair teeth = new MetalPair(
                pair.mesh(),
                SpurEstimate.width(sheet, pair),
                sheet.drive(SpurKeys.ACCURACY_GRADE.byDefault(finish.grade())),
                metal,
                metal,
                finish.filmFactor(),
                BearingForces.offset(sheet, pair.pinionDiameter()),
                speed);
        // The standard has its own safeties and speed factor, but an engineer's harsher figure must still count.
        double reserve = Math.max(1, factors.safety() / sheet.limit("spurUsualSafety"))
                * Math.max(1, factors.speed() / tables.speedFactor(speed, material))
                * Math.max(1, tables.ratioFactor(pair.ratio()) / factors.ratio());
        return MetalRating.write(
                sheet,
                teeth,
                new MetalRating.Service(
                        sheet.load().torque(),
                        Rotation.rimForce(1, pair.wheelDiameter()),
                        factors.load(),
                        reserve,
                        1 / pair.ratio()));
    }

    /** Writes what the standard permits at the output, and returns the peak that it covers. */
    private double rate(ToothRating standard, boolean overEstimate) {
        sheet.reading("strength.reading.din3990");
        if (material == SpurMaterial.C45_HARDENED) {
            sheet.reading("strength.reading.hardenedRoots");
        }
        sheet.notChecked("strength.notChecked.wear");
        double torque = sheet.load().torque();
        double permissible = sheet.value("permissibleTorque", Unit.NM, standard.permissibleTorque());
        // Between the standard and the estimate the pair is not overloaded but unknown.
        if (Rounding.meeting(torque, permissible) <= permissible || overEstimate) {
            sheet.utilisation(Rounding.meeting(torque, permissible), permissible);
        }
        sheet.bears(standard.bearablePeak(), null);
        return standard.bearablePeak();
    }

    private Factors factors(double peripheralSpeed) {
        double load = sheet.factor("KA", tables.loadFactors().of(sheet));
        double speed = sheet.factor("fn", tables.speedFactor(peripheralSpeed, material));
        double safety = sheet.factor("S", sheet.drive(SpurKeys.SAFETY_FACTOR));
        double ratio = sheet.factor("KU", tables.ratioFactor(pair.ratio()));
        sheet.formula(
                "serviceFactor", Unit.NONE, load * speed * safety, "KA · fn · S", "{} · {} · {}", load, speed, safety);
        sheet.serviceFactorBasis(Message.of("spur.serviceFactorBasis", "KA", load, "fn", speed, "S", safety));
        return new Factors(load, speed, safety, ratio);
    }

    /** Writes what the diagram reading permits at the output, and returns the peak that it covers, if one is stated. */
    private @Nullable Double rate(double diagram, Factors factors) {
        double service = factors.load() * factors.speed() * factors.safety();
        double permissible = sheet.formula(
                "permissibleTorque",
                Unit.NM,
                diagram * factors.ratio() * pair.ratio() / service,
                "Tdiagr · KU · i / (KA · fn · S)",
                "{} · {} · {} / {}",
                diagram,
                factors.ratio(),
                pair.ratio(),
                service);
        sheet.utilisation(sheet.load().torque(), permissible);
        sheet.bears(permissible * factors.load(), null);
        if (sheet.load().peakTorque() == null) {
            return null;
        }
        sheet.reading("spur.reading.peak");
        return sheet.formula(
                "coveredPeak",
                Unit.NM,
                permissible * factors.load(),
                "Tperm · KA",
                "{} · {}",
                permissible,
                factors.load());
    }

    private void lubrication(double speed) {
        SpurTables.SpeedBand band = tables.speedBand(speed);
        sheet.detail(
                "lubrication",
                Message.of(
                        "spur.lubrication",
                        "method",
                        Message.of("spur.lubrication." + band.lubrication()),
                        "class",
                        band.viscosityClass(),
                        "viscosity",
                        band.viscosity()));
    }

    private @Nullable Double backlash() {
        Double listed = tables.backlash(pair.module());
        sheet.source("ATLANTA, Mounting notes for spur gears");
        return listed == null ? null : sheet.value("backlash", Unit.MM, listed);
    }
}
