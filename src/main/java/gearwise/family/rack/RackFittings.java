package gearwise.family.rack;

import gearwise.family.StageSheet;
import gearwise.family.atlanta.Pinion;
import gearwise.formulas.Rotation;
import gearwise.formulas.SpurGears;
import gearwise.units.Unit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the axis needs around the teeth: the rack's length and accuracy, its guide bushes, and the pinion's joint. */
final class RackFittings {
    /** The length in mm over which the catalogue gives the total pitch error. */
    private static final double GAUGE_LENGTH = 1000;

    private final StageSheet sheet;
    private final RackPair pair;
    private final RackTables tables;

    RackFittings(StageSheet sheet, RackPair pair, RackTables tables) {
        this.sheet = sheet;
        this.pair = pair;
        this.tables = tables;
    }

    RackDrive.Run run() {
        Rack rack = pair.rack();
        Double travel = Rack.stroke(sheet::statedDuty);
        Double maxError = sheet.statedDrive(RackKeys.MAX_PITCH_ERROR);
        sheet.source("");
        Double needed = travel == null ? null : neededLength(travel);
        if (travel == null) {
            sheet.notChecked("rack.notChecked.length");
        }
        if (rack == null) {
            return new RackDrive.Run(needed, null, null, null, maxError, false);
        }
        sheet.source("ATLANTA, Racks");
        double length = sheet.value("rackLength", Unit.MM, rack.length());
        Double fittingLength = null;
        if (travel != null && needed != null) {
            sheet.formula("rackPieces", Unit.NONE, Math.ceil(needed / length), "⌈L / L1⌉", "⌈{} / {}⌉", needed, length);
            Rack fitting = tables.racks().fitting(rack, travel);
            fittingLength = fitting.length();
            if (!fitting.equals(rack)) {
                sheet.detail("fittingRack", fitting.code());
            }
        }
        // Over a shorter run the error need not shrink in proportion.
        double run = Math.max(GAUGE_LENGTH, travel == null ? length : travel);
        double perMetre = rack.series().pitchError();
        double error = sheet.formula(
                "pitchError",
                Unit.MM,
                perMetre * run / GAUGE_LENGTH,
                "GTf · max(s, 1000) / 1000",
                "{} · {} / 1000",
                perMetre,
                run);
        return new RackDrive.Run(needed, length, fittingLength, error, maxError, rack.round());
    }

    RackDrive.Guide guide(double torque) {
        GuideBush bush = tables.guideBush(pair.rack());
        boolean used = bush == null
                ? Boolean.TRUE.equals(sheet.statedDrive(RackKeys.GUIDE_BUSHES))
                : sheet.drive(RackKeys.GUIDE_BUSHES);
        if (bush == null || !used) {
            return new RackDrive.Guide(used, bush == null ? null : bush.code(), null);
        }
        sheet.source("ATLANTA, Guide bushes");
        sheet.detail("guideBush", bush.code());
        sheet.reading("rack.reading.bushPressure");
        double force = Rotation.rimForce(torque, pair.diameter());
        double pressure = sheet.formula(
                "bushPressure",
                Unit.N_PER_MM2,
                SpurGears.separatingForce(force) / (bush.bore() * bush.length()),
                "Fu · tan 20° / (d1 · b2)",
                "{} · tan 20° / ({} · {})",
                force,
                bush.bore(),
                bush.length());
        return new RackDrive.Guide(true, bush.code(), pressure);
    }

    RackDrive.Hub hub(RackDrive.Strength strength) {
        String named = sheet.statedDrive(RackKeys.SHRINK_DISC);
        Joint joint = named != null ? Joint.SHRINK_DISC : sheet.drive(RackKeys.JOINT);
        double load = Objects.requireNonNull(sheet.figure("KA")).value();
        sheet.source("");
        double torque = sheet.formula(
                "jointTorque",
                Unit.NM,
                strength.requiredTorque() * load * strength.safetyFactor(),
                "Treq · KA · SB",
                "{} · {} · {}",
                strength.requiredTorque(),
                load,
                strength.safetyFactor());
        Pinion pinion = pair.stockPinion();
        String code = named == null && pinion != null ? pinion.shrinkDisc() : named;
        ShrinkDisc disc = code == null ? null : tables.shrinkDisc(code);
        if (disc == null) {
            return new RackDrive.Hub(joint, torque, null);
        }
        sheet.source("ATLANTA, Shrink-disc clamping sets");
        sheet.detail("shrinkDisc", disc.code());
        if (joint == Joint.SHRINK_DISC) {
            sheet.detail("screws", disc.screws());
            sheet.value("tighteningTorque", Unit.NM, disc.tighteningTorque());
            sheet.reading("rack.reading.jointTorque");
        }
        return new RackDrive.Hub(joint, torque, discTorque(disc));
    }

    /** A disc that does not fit a stock pinion's hub has no rating on it. */
    private @Nullable Double discTorque(ShrinkDisc disc) {
        Pinion pinion = pair.stockPinion();
        Double shaft = sheet.statedDrive(RackKeys.SHAFT_DIAMETER);
        if (shaft == null && pinion != null) {
            shaft = pinion.bore();
        }
        if (shaft == null || (pinion != null && pinion.hubDiameter() != disc.hubDiameter())) {
            return null;
        }
        sheet.value("shaftDiameter", Unit.MM, shaft);
        Double torque = disc.torqueOn(shaft);
        return torque == null ? null : sheet.value("shrinkDiscTorque", Unit.NM, torque);
    }

    private double neededLength(double travel) {
        Double module = pair.module();
        if (module == null) {
            return sheet.value("neededLength", Unit.MM, travel);
        }
        sheet.reading("rack.reading.length");
        return sheet.formula(
                "neededLength",
                Unit.MM,
                Rack.lengthFor(travel, module),
                "s + zspare · π · m",
                "{} + {} · π · {}",
                travel,
                Rack.SPARE_TEETH,
                module);
    }
}
