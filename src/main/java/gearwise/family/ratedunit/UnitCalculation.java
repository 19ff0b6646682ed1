package gearwise.family.ratedunit;

import gearwise.catalog.makers.RatedPart;
import gearwise.catalog.makers.RatedRow;
import gearwise.design.Duty;
import gearwise.design.Element;
import gearwise.design.Key;
import gearwise.family.ElementLoads;
import gearwise.family.Load;
import gearwise.family.ShaftLoads;
import gearwise.family.StageSheet;
import gearwise.family.common.LoadClass;
import gearwise.family.common.TableRating;
import gearwise.formulas.Dynamics;
import gearwise.formulas.Mechanics;
import gearwise.formulas.Rotation;
import gearwise.formulas.SpeedBound;
import gearwise.formulas.WormMesh;
import gearwise.text.Message;
import gearwise.units.Quantity;
import gearwise.units.Rounding;
import gearwise.units.Span;
import gearwise.units.Unit;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Holds one stage against its rows of a maker's table. */
final class UnitCalculation {
    private final StageSheet sheet;
    private final RatedPart part;
    private final RatedRow nearest;
    private final double torque;
    private final String source;

    UnitCalculation(StageSheet sheet, RatedPart part) {
        this.sheet = sheet;
        this.part = part;
        this.nearest = part.nearest(sheet.load().inputSpeed());
        this.torque = sheet.load().torque();
        this.source = part.table().source();
    }

    RatedUnit calculate(ServiceFactors factors) {
        RatedRow.Motor fitted = nearest.motor();
        LoadClass loadClass = fitted == null ? null : new LoadClass(sheet, part.ratio());
        double factor =
                factors.write(sheet, part.table(), loadClass == null ? sheet.duty(Duty.SHOCKS) : loadClass.shocks());
        sheet.source("");
        double design = sheet.formula("designTorque", Unit.NM, torque * factor, "T · f", "{} · {}", torque, factor);
        sheet.source(source);
        TableRating rating = TableRating.write(sheet, part.rows(), RatedRow::inputSpeed, RatedRow::torque);
        Span startingShare = efficiencies(rating);
        Double size = nearest.centreDistance();
        if (size != null) {
            sheet.outputShaft(null, sheet.value("size", Unit.MM, size));
        }
        ShaftLoads shaft = shaftLoads(rating, factor);
        RatedUnit.Motor motor = fitted == null || loadClass == null ? null : motor(fitted, startingShare, loadClass);
        reserve(rating, factor, motor);
        RatedUnit.Heat heat = new UnitHeat(sheet, part, rating).write();
        describe(fitted);
        sheet.notChecked(heat.rated() ? "rated-unit.notChecked.butHeat" : "rated-unit.notChecked");
        return new RatedUnit(
                sheet.number(),
                part.name(),
                part.table().maker(),
                Rounding.meeting(design, rating.torque()),
                sheet.load().peakTorque(),
                rating,
                motor,
                shaft,
                sheet.duty(Duty.AMBIENT),
                motor == null ? 0 : sheet.duty(Duty.ALTITUDE),
                heat);
    }

    private void reserve(TableRating rating, double factor, RatedUnit.@Nullable Motor motor) {
        sheet.source("");
        double rated = rating.torque();
        double permissible =
                sheet.formula("permissibleTorque", Unit.NM, rated / factor, "Trated / f", "{} / {}", rated, factor);
        sheet.utilisation(torque, motor == null ? permissible : Math.min(permissible, motor.delivered()));
        if (rating.share() < 1 || (motor != null && motor.delivered() < motor.listed())) {
            double listed = rating.listed() / factor;
            sheet.value(
                    "leastUtilisation",
                    Unit.NONE,
                    torque / (motor == null ? listed : Math.min(listed, motor.listed())));
        }
        sheet.formula("achievedServiceFactor", Unit.NONE, rated / torque, "Trated / T", "{} / {}", rated, torque);
        sheet.bears(rated, null);
    }

    /** Writes what is known of them, and returns the efficiency at rest as a share of that in motion. */
    private Span efficiencies(TableRating rating) {
        Span unknown = new Span(sheet.limit("leastStartingShare") / 100, WormMesh.STARTING_SHARE, 1);
        Double running = lower(UnitKeys.EFFICIENCY, listed(rating, RatedRow::efficiency));
        if (running == null) {
            return unknown;
        }
        if (nearest.efficiencyDerived()) {
            sheet.reading("rated-unit.reading.efficiency");
        }
        sheet.efficiency(running);
        Double atRest = lower(UnitKeys.STARTING_EFFICIENCY, listed(rating, RatedRow::startingEfficiency));
        if (atRest == null) {
            sheet.startingEfficiency(unknown.times(running));
            return unknown;
        }
        return Span.exactly(sheet.value("startingEfficiency", Unit.NONE, Math.min(atRest, running)) / running);
    }

    private ShaftLoads shaftLoads(TableRating rating, double factor) {
        Double radial = permissibleLoad(UnitKeys.RADIAL_LOAD, listed(rating, RatedRow::radialLoad), rating);
        Double axial = permissibleLoad(UnitKeys.AXIAL_LOAD, listed(rating, RatedRow::axialLoad), rating);
        sheet.source("");
        Load.Mounted element = sheet.load().forces().element();
        Map<Element, Double> pull =
                element == null ? Map.of() : Map.of(element.kind(), sheet.limit(ElementLoads.limitOf(element.kind())));
        double atLeastOne = Math.max(1, factor);
        return ShaftLoads.write(
                sheet,
                new ShaftLoads.Factors(new ShaftLoads.ElementFactors("fz", pull), atLeastOne, atLeastOne, 1),
                radial,
                axial);
    }

    private @Nullable Double permissibleLoad(Key<Double> key, @Nullable Double listed, TableRating rating) {
        Double load = lower(key, listed == null ? null : listed * rating.share());
        return load == null ? null : sheet.value(key.name(), Unit.NEWTON, load);
    }

    private RatedUnit.Motor motor(RatedRow.Motor fitted, Span startingShare, LoadClass loadClass) {
        Load load = sheet.load();
        double speed = load.inputSpeed();
        double listedSpeed = nearest.inputSpeed();
        sheet.source(source);
        sheet.value("motorPower", Unit.KW, fitted.power());
        double share = SpeedBound.motorShare(listedSpeed, speed);
        double delivered = share < 1 && Rotation.deviation(speed, listedSpeed) > sheet.limit("tableSpeedBand")
                ? sheet.formula(
                        "motorTorque",
                        Unit.NM,
                        fitted.torque() * share,
                        "M2 · n0 / n1",
                        "{} · {} / {}",
                        fitted.torque(),
                        listedSpeed,
                        speed)
                : sheet.value("motorTorque", Unit.NM, fitted.torque());
        Span shortTime = sheet.motor().startingRatio().times(delivered);
        return new RatedUnit.Motor(
                Rounding.meeting(Rounding.settle(torque), delivered),
                delivered,
                fitted.torque(),
                Rounding.settle(100 * speed / listedSpeed),
                drivingTorque(load.start()),
                shortTime,
                load.start().breakaway(),
                new Span(
                        Rounding.settle(shortTime.least() * startingShare.least()),
                        Rounding.settle(shortTime.typical() * startingShare.typical()),
                        Rounding.settle(shortTime.most() * startingShare.most())),
                loadClass.writeInertiaRatio());
    }

    /** Along a ramp the motor accelerates its own rotor too. */
    private @Nullable Double drivingTorque(Load.Start start) {
        Double driving = start.drivingTorque();
        Double ramp = start.rampTime();
        if (driving == null || ramp == null) {
            return driving;
        }
        double rotor =
                Mechanics.inertiaTorque(sheet.motor().inertia(), sheet.load().inputSpeed(), ramp);
        double efficiency = Objects.requireNonNullElse(sheet.valueOf("efficiency"), 1.0);
        double atOutput = Dynamics.outputTorque(rotor, part.ratio(), efficiency);
        sheet.source("");
        return sheet.formula(
                "drivingTorque", Unit.NM, driving + atOutput, "T + TJ · i · η", "{} + {}", driving, atOutput);
    }

    private void describe(RatedRow.@Nullable Motor fitted) {
        String maker = part.table().maker();
        sheet.maker(maker);
        sheet.variant(
                fitted == null
                        ? Message.of("rated-unit.variant.reducer", "maker", maker)
                        : Message.of(
                                "rated-unit.variant.gearmotor",
                                "maker",
                                maker,
                                "power",
                                new Quantity(fitted.power(), Unit.KW)));
        sheet.detail("maker", maker);
        sheet.detail("tableRow", nearest.place());
        Double weight = nearest.weight();
        if (weight != null) {
            sheet.source(source);
            sheet.value("weight", Unit.KG, weight);
        }
    }

    private @Nullable Double listed(TableRating rating, Function<RatedRow, @Nullable Double> figure) {
        return rating.figure(part.rows(), RatedRow::inputSpeed, figure);
    }

    /** The design may add what the table lacks, or be more cautious than it. */
    private @Nullable Double lower(Key<Double> key, @Nullable Double listed) {
        Double stated = sheet.statedDrive(key);
        boolean byDesign = stated != null && (listed == null || stated < listed);
        sheet.source(byDesign ? "" : source);
        return byDesign ? stated : listed;
    }
}
