package gearwise.family.spur;

import gearwise.family.StageSheet;
import gearwise.family.atlanta.Atlanta;
import gearwise.family.atlanta.BearingForces;
import gearwise.family.atlanta.GearPair;
import gearwise.family.atlanta.SpurMaterial;
import gearwise.text.Message;
import gearwise.text.Spelling;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import org.jspecify.annotations.Nullable;

/** The maker's method: the pinion's torque, raised by its factors, is the one to look up in the diagram. */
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
        sheet.variant(Message.of("spur.choice.material." + Spelling.of(material)));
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
        Atlanta.writeEfficiency(sheet);
        BearingForces.write(sheet, torque, pair.pinionDiameter());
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
                sheet.load().maxBacklash());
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
