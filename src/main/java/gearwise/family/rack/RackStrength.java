package gearwise.family.rack;

import gearwise.design.Duty;
import gearwise.design.Settings;
import gearwise.family.Load;
import gearwise.family.StageSheet;
import gearwise.family.atlanta.MetalRating;
import gearwise.family.atlanta.PinionKind;
import gearwise.family.atlanta.ToothRating;
import gearwise.formulas.Rotation;
import gearwise.text.Message;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The maker's method: the torque at the pinion against the load table, divided by KA, SB and fn. */
final class RackStrength {
    private static final String METHOD = "ATLANTA, Rack drive calculation";
    private static final String LOAD_TABLES = "ATLANTA, Load tables for racks and pinions";

    private final StageSheet sheet;
    private final RackPair pair;
    private final RackTables tables;

    RackStrength(StageSheet sheet, RackPair pair, RackTables tables) {
        this.sheet = sheet;
        this.pair = pair;
        this.tables = tables;
    }

    RackDrive.Strength calculate() {
        sheet.source(METHOD);
        double diameter = pair.diameter();
        double pinionSpeed = sheet.load().outputSpeed();
        // An axis's speed comes back through a rounded rpm, and must still meet a row of the table exactly.
        double speed = sheet.formula(
                "peripheralSpeed",
                Unit.M_PER_S,
                Math.rint(Rotation.rimSpeed(diameter, pinionSpeed) * 1e9) / 1e9,
                "π · d · n / 60000",
                "π · {} · {} / 60000",
                diameter,
                pinionSpeed);
        double required = requiredTorque();
        Lubrication lubrication = sheet.drive(RackKeys.LUBRICATION);
        double load = sheet.factor("KA", tables.loadFactors().of(sheet));
        double safety = sheet.factor("SB", sheet.drive(RackKeys.SAFETY_FACTOR));
        double life = lifeFactor(speed, lubrication);
        double service = sheet.formula(
                "serviceFactor", Unit.NONE, load * safety * life, "KA · SB · fn", "{} · {} · {}", load, safety, life);
        sheet.serviceFactorBasis(Message.of("rack.serviceFactorBasis", "KA", load, "SB", safety, "fn", life));

        RackDrive.Rating rating = rating();
        Double table = tableTorque(rating);
        boolean lifeKnown = sheet.overrides("fn") || speed <= sheet.limit("rackFastestSpeed");
        RackStandard teeth = RackStandard.of(sheet, pair, tables);
        // The standard has its own safeties, but presumes good lubrication and a stiff shaft.
        double reserve = Math.max(1, safety / Settings.NONE.get(RackKeys.SAFETY_FACTOR))
                * Math.max(1, life / tables.lifeFactors().of(speed, Lubrication.CONTINUOUS, 1));
        ToothRating standard = teeth == null ? null : teeth.write(required, speed, load, reserve);
        boolean byStandard = table == null
                && standard != null
                && tables.loads().lines(Objects.requireNonNull(pair.module())).isEmpty();
        sheet.detail("method", Message.of(byStandard ? "strength.method.din3990" : "strength.method.maker"));
        Double permissible = null;
        Double mostFavourable = null;
        Double assured = null;
        sheet.source(METHOD);
        if (table != null && lifeKnown) {
            permissible = sheet.formula(
                    "permissibleTorque",
                    Unit.NM,
                    table / service,
                    "Ttable / (KA · SB · fn)",
                    "{} / ({} · {} · {})",
                    table,
                    load,
                    safety,
                    life);
            sheet.utilisation(required, permissible);
        } else {
            Double ceiling = byStandard && teeth != null ? Double.valueOf(teeth.estimate()) : ceiling();
            mostFavourable = mostFavourable(table != null ? table : ceiling, service);
            if (speed <= sheet.limit("rackFastestSpeed")) {
                assured = assured(byStandard ? standard : null, rating, service, required);
            }
        }
        return new RackDrive.Strength(
                rating,
                Rounding.meeting(required, permissible != null ? permissible : assured),
                permissible,
                mostFavourable,
                speed,
                safety,
                lubrication,
                sheet.overrides("fn"),
                assured,
                standard,
                sheet.statedDuty(Duty.LIFE));
    }

    /** Writes what a pair with no rating is sure to carry. Up to that, it counts as the permissible torque. */
    private @Nullable Double assured(
            @Nullable ToothRating standard, RackDrive.Rating rating, double service, double required) {
        Double assured = null;
        if (standard != null) {
            sheet.reading("strength.reading.din3990");
            sheet.notChecked("strength.notChecked.wear");
            sheet.source(MetalRating.METHOD);
            assured = standard.permissibleTorque();
        } else if (rating == RackDrive.Rating.LOST) {
            Rack rack = Objects.requireNonNull(pair.rack());
            Double printed = tables.loads().floor(rack.module(), Objects.requireNonNull(pair.teeth()), column());
            if (printed != null) {
                sheet.reading("rack.reading.floor");
                assured = sheet.formula(
                        "assuredTorque",
                        Unit.NM,
                        printed * share(rack) / service,
                        "Tmin / (KA · SB · fn)",
                        "{} / {}",
                        printed * share(rack),
                        service);
            }
        }
        if (assured != null && Rounding.meeting(required, assured) <= assured) {
            sheet.utilisation(Rounding.meeting(required, assured), sheet.value("permissibleTorque", Unit.NM, assured));
        }
        return assured;
    }

    /** The method judges the force while accelerating, or any greater peak. */
    private double requiredTorque() {
        Load.Axis axis = sheet.load().axis();
        double diameter = pair.diameter();
        double greatest = sheet.load().greatestTorque();
        double force = axis != null
                ? sheet.add(axis.forceWorking())
                : sheet.formula(
                        "force",
                        Unit.NEWTON,
                        Rotation.rimForce(greatest, diameter),
                        "2000 · T / d",
                        "2000 · {} / {}",
                        greatest,
                        diameter);
        double accelerating = Rotation.torqueAtRim(force, diameter);
        if (axis == null || greatest > accelerating * (1 + 1e-9)) {
            return sheet.value("requiredTorque", Unit.NM, greatest);
        }
        return sheet.formula(
                "requiredTorque", Unit.NM, accelerating, "Fu · d / 2000", "{} · {} / 2000", force, diameter);
    }

    private double lifeFactor(double speed, Lubrication lubrication) {
        if (lubrication == Lubrication.MONTHLY && !sheet.overrides("fn")) {
            sheet.restsOn(tables.corrections(LifeFactors.TABLE));
        }
        return sheet.factor("fn", tables.lifeFactors().of(speed, lubrication, sheet.drive(RackKeys.BEARING_DISTANCE)));
    }

    private RackDrive.Rating rating() {
        if (sheet.statedDrive(RackKeys.TABLE_TORQUE) != null) {
            return RackDrive.Rating.STATED;
        }
        LoadTable.Line line = line();
        if (line == null || !line.lists(column())) {
            return RackDrive.Rating.UNLISTED;
        }
        if (line.torques().containsKey(column())) {
            return RackDrive.Rating.CATALOGUE;
        }
        sheet.restsOn(tables.corrections(line.name()));
        return RackDrive.Rating.LOST;
    }

    private @Nullable Double tableTorque(RackDrive.Rating rating) {
        if (rating == RackDrive.Rating.STATED) {
            sheet.source("");
            return sheet.value("tableTorque", Unit.NM, sheet.drive(RackKeys.TABLE_TORQUE));
        }
        LoadTable.Line line = line();
        Double printed = line == null ? null : line.torques().get(column());
        if (printed == null) {
            return null;
        }
        sheet.source(LOAD_TABLES);
        Rack rack = Objects.requireNonNull(pair.rack());
        if (!rack.round()) {
            return sheet.value("tableTorque", Unit.NM, printed);
        }
        if (rack.module() == 1.5 && rack.series().kind() != RackKind.TEMPERED) {
            sheet.reading("rack.reading.round");
        }
        sheet.value("catalogTorque", Unit.NM, printed);
        double share = share(rack);
        return sheet.formula("tableTorque", Unit.NM, printed * share, "Tcat · kround", "{} · {}", printed, share);
    }

    /** The most that an unknown table torque can be. */
    private @Nullable Double ceiling() {
        Rack rack = pair.rack();
        PinionKind pinion = pair.pinion();
        Integer teeth = pair.teeth();
        if (rack == null || pinion == null || teeth == null || !pair.standard()) {
            return null;
        }
        Double printed = tables.loads()
                .ceiling(
                        rack.module(),
                        teeth,
                        LoadTable.Column.atLeast(rack.series().kind(), pinion));
        if (printed == null) {
            return null;
        }
        sheet.reading("rack.reading.ceiling");
        return printed * share(rack);
    }

    private @Nullable Double mostFavourable(@Nullable Double table, double service) {
        return table == null
                ? null
                : sheet.formula(
                        "mostFavourableTorque",
                        Unit.NM,
                        table / service,
                        "Tmax / (KA · SB · fn)",
                        "{} / {}",
                        table,
                        service);
    }

    private double share(Rack rack) {
        return rack.round() ? sheet.limit("roundRackShare") / 100 : 1;
    }

    private LoadTable.@Nullable Line line() {
        Rack rack = pair.rack();
        Integer teeth = pair.teeth();
        return rack == null || teeth == null || !pair.standard()
                ? null
                : tables.loads().line(rack.module(), teeth);
    }

    private LoadTable.@Nullable Column column() {
        Rack rack = pair.rack();
        PinionKind pinion = pair.pinion();
        return rack == null || pinion == null
                ? null
                : LoadTable.Column.of(rack.series().kind(), pinion);
    }
}
