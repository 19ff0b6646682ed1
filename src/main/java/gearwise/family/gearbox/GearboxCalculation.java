package gearwise.family.gearbox;

import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.Settings;
import gearwise.design.Shocks;
import gearwise.family.ShaftLoads;
import gearwise.family.StageSheet;
import gearwise.family.common.RatedHousing;
import gearwise.family.common.TableRating;
import gearwise.formulas.OutputBearing;
import gearwise.formulas.WormMesh;
import gearwise.formulas.WormSize;
import gearwise.text.Message;
import gearwise.text.Spelling;
import gearwise.units.Numbers;
import gearwise.units.Quantity;
import gearwise.units.Rounding;
import gearwise.units.Span;
import gearwise.units.Unit;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Swedrive's method for one stage. */
final class GearboxCalculation {
    private static final String OVERVIEW = "Swedrive, Worm gears – sizes";
    private static final String SELECTING = "Swedrive, Selecting the Worm Gear";
    private static final String DATA_SHEET = "Swedrive, data sheet";
    private static final String SHAFT = "Swedrive, Radial and Axial Load";

    private final StageSheet sheet;
    private final @Nullable GearboxSize size;
    private final GearboxTables tables;
    private final List<DataSheets.Rating> dataSheet;
    private final double torque;
    private @Nullable TableRating listed;

    /** @param dataSheet the office's ratings at this ratio; a rating that the design states takes their place */
    GearboxCalculation(
            StageSheet sheet, @Nullable GearboxSize size, GearboxTables tables, List<DataSheets.Rating> dataSheet) {
        this.dataSheet = sheet.stage().settings().has(GearboxKeys.RATED_TORQUE) ? List.of() : dataSheet;
        this.sheet = sheet;
        this.size = size;
        this.tables = tables;
        this.torque = sheet.load().torque();
    }

    /** The name of a gearbox that is in no catalogue. */
    static String ownName(Settings stated) {
        return "i" + Numbers.readable(stated.get(GearboxKeys.RATIO)) + " "
                + Numbers.readable(stated.get(GearboxKeys.RATED_TORQUE)) + " Nm";
    }

    Gearbox calculate(@Nullable MotorFrame frame) {
        double ratio = Rounding.settle(sheet.stage().settings().get(GearboxKeys.RATIO));
        double factor = dutyFactor();
        double designTorque =
                sheet.formula("designTorque", Unit.NM, torque * factor, "T · f", "{} · {}", torque, factor);
        Double rated = ratings(factor);
        ShaftLoads shaft = shaftLoads(factor);
        if (size == null) {
            sheet.part(ownName(sheet.stage().settings()));
        }
        sheet.variant(Message.of(size == null ? "gearbox.variant.own" : "gearbox.variant", "ratio", ratio));
        return new Gearbox(
                sheet.number(),
                sheet.part(),
                size,
                ratio,
                Rounding.settle(sheet.load().inputSpeed()),
                Rounding.settle(sheet.load().outputSpeed()),
                Rounding.meeting(Rounding.meeting(designTorque, rated), size == null ? null : size.torque()),
                sheet.load().peakTorque(),
                rated,
                shaft,
                climate(),
                frame == null
                        ? null
                        : new Gearbox.Frame(
                                frame.number(),
                                size == null ? null : size.frames().get(frame.number())),
                sheet.statedDrive(GearboxKeys.ARRANGEMENT),
                listed,
                statedFigures(ratio));
    }

    private Gearbox.Stated statedFigures(double ratio) {
        boolean oneStage = size != null && size.construction().build().equals("one-stage");
        return new Gearbox.Stated(
                sheet.valueOf("efficiency"),
                oneStage ? Rounding.settle(WormSize.bestEfficiency(ratio, sheet.limit("sweHalfLossRatio"))) : null);
    }

    private double dutyFactor() {
        Shocks shocks = sheet.duty(Duty.SHOCKS);
        double starts = sheet.duty(Duty.STARTS_PER_HOUR);
        double hours = sheet.duty(Duty.HOURS_PER_DAY);
        sheet.source(SELECTING);
        sheet.serviceFactorBasis(
                sheet.overrides("serviceFactor") || sheet.overrides("f")
                        ? Message.of("gearbox.basis.own")
                        : Message.of(
                                "gearbox.basis",
                                "load",
                                Message.of("gearbox.load." + Spelling.of(shocks)),
                                "starts",
                                starts,
                                "hours",
                                new Quantity(hours, Unit.HOURS)));
        double table = tables.dutyFactor(shocks, starts, hours);
        // The maker's own symbol is a second name for the service factor.
        return sheet.factor("serviceFactor", sheet.overrides("f") ? sheet.factor("f", table) : table);
    }

    /** Writes what the gearbox may carry, and returns its rating. */
    private @Nullable Double ratings(double factor) {
        double greatest = Double.POSITIVE_INFINITY;
        if (size != null) {
            sheet.source(OVERVIEW);
            sheet.value("size", Unit.MM, size.centreDistance());
            greatest = sheet.value("catalogTorque", Unit.NM, size.torque());
        }
        sheet.source("");
        stated(GearboxKeys.CENTRE_DISTANCE, "size");
        Double rated = stated(GearboxKeys.RATED_TORQUE, "ratedTorque");
        if (!dataSheet.isEmpty()) {
            sheet.source(DATA_SHEET);
            listed = TableRating.write(sheet, dataSheet, DataSheets.Rating::inputSpeed, DataSheets.Rating::torque);
            rated = listed.torque();
        }
        efficiencies();
        Double centreDistance = sheet.valueOf("size");
        if (centreDistance != null) {
            sheet.outputShaft(null, centreDistance);
        }
        sheet.source(SELECTING);
        if (rated == null) {
            double ceiling =
                    sheet.formula("torqueCeiling", Unit.NM, greatest / factor, "Tmax / f", "{} / {}", greatest, factor);
            sheet.formula("utilisation", Unit.NONE, torque / ceiling, "T / (Tmax / f)", "{} / {}", torque, ceiling);
            sheet.reading("gearbox.reading.utilisation");
        } else {
            double limit = Math.min(rated, greatest);
            sheet.bears(limit, null);
            String formula = rated > greatest ? "Tmax / f" : "Trated / f";
            double permissible =
                    sheet.formula("permissibleTorque", Unit.NM, limit / factor, formula, "{} / {}", limit, factor);
            sheet.utilisation(torque, permissible);
            if (listed != null && listed.share() < 1) {
                sheet.value("leastUtilisation", Unit.NONE, torque * factor / Math.min(listed.listed(), greatest));
            }
            sheet.wearsLikeAWormSet(permissible);
        }
        return rated;
    }

    private void efficiencies() {
        Double efficiency = statedOrListed(GearboxKeys.EFFICIENCY, DataSheets.Rating::efficiency);
        if (efficiency != null) {
            sheet.efficiency(efficiency);
        }
        Double atRest = statedOrListed(GearboxKeys.STARTING_EFFICIENCY, DataSheets.Rating::startingEfficiency);
        if (atRest != null) {
            sheet.value("startingEfficiency", Unit.NONE, atRest);
        } else if (efficiency != null) {
            double least = sheet.limit("leastStartingShare") / 100;
            sheet.startingEfficiency(new Span(least, WormMesh.STARTING_SHARE, 1).times(efficiency));
        }
    }

    private @Nullable Double statedOrListed(Key<Double> key, Function<DataSheets.Rating, @Nullable Double> figure) {
        Double stated = sheet.statedDrive(key);
        sheet.source(stated == null ? DATA_SHEET : "");
        return stated != null || listed == null
                ? stated
                : listed.figure(dataSheet, DataSheets.Rating::inputSpeed, figure);
    }

    private ShaftLoads shaftLoads(double factor) {
        OutputBearing bearing = size == null ? null : size.bearing();
        Double radial;
        Double axial;
        if (bearing == null) {
            sheet.source("");
            radial = stated(GearboxKeys.PERMISSIBLE_RADIAL_LOAD, "permissibleRadialLoad");
            axial = stated(GearboxKeys.PERMISSIBLE_AXIAL_LOAD, "permissibleAxialLoad");
        } else {
            sheet.source(SHAFT);
            sheet.reading("gearbox.reading.radialLoad");
            double speed = sheet.load().outputSpeed();
            double l = sheet.factor("L", OutputBearing.speedFactor(speed), "∛(0.6 · n2)", "∛(0.6 · {})", speed);
            radial = radialLoad("permissibleRadialLoad", bearing, l, directionFactor());
            double basis = radialLoad("axialBasis", bearing, l, sheet.limit("sweAxialDirectionFactor"));
            double share = sheet.limit("sweAxialShare") / 100;
            axial = sheet.formula(
                    "permissibleAxialLoad", Unit.NEWTON, share * basis, "s · FR", "{} · {}", share, basis);
        }
        sheet.source(SHAFT);
        return ShaftLoads.write(
                sheet, new ShaftLoads.Factors(tables.elements(), Math.max(1, factor), 1, 1), radial, axial);
    }

    private double directionFactor() {
        return sheet.overrides("V")
                ? sheet.factor("V", sheet.stage().settings().get(GearboxKeys.DIRECTION_FACTOR))
                : sheet.drive(GearboxKeys.DIRECTION_FACTOR);
    }

    private double radialLoad(String name, OutputBearing bearing, double l, double v) {
        return sheet.formula(
                name,
                Unit.NEWTON,
                bearing.radialLoad(l, torque, v),
                "min(max(0, (X / L − Y · T) / Z · V), FRmax)",
                "min(max(0, ({} / {} − {} · {}) / {} · {}), {})",
                bearing.x(),
                l,
                bearing.y(),
                torque,
                bearing.z(),
                v,
                bearing.greatestLoad());
    }

    private Gearbox.Climate climate() {
        double ambient = sheet.duty(Duty.AMBIENT);
        Double measured = RatedHousing.measured(sheet);
        return new Gearbox.Climate(
                ambient,
                measured == null ? ambient : Math.max(ambient, measured),
                sheet.duty(Duty.ENVIRONMENT),
                sheet.drive(GearboxKeys.SEALS),
                tables.lubricants(size),
                measured != null,
                Fill.of(sheet));
    }

    private @Nullable Double stated(Key<Double> key, String name) {
        Double value = sheet.statedDrive(key);
        return value == null ? null : sheet.value(name, key.unit(), value);
    }
}
