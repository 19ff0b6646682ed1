package gearwise.family.gearmotor;

import gearwise.catalog.Curve;
import gearwise.catalog.Standards;
import gearwise.design.Duty;
import gearwise.design.Shocks;
import gearwise.family.PartNames;
import gearwise.family.ShaftLoads;
import gearwise.family.StageSheet;
import gearwise.family.common.LoadClass;
import gearwise.family.common.RatedHousing;
import gearwise.formulas.WormMesh;
import gearwise.text.Message;
import gearwise.text.Spelling;
import gearwise.units.Quantity;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** uniGear's method for one stage. */
final class GearmotorCalculation {
    static final String MESH_TABLE = "uniGear NMS, Selbsthemmung / Wirkungsgrad";

    private final StageSheet sheet;
    private final Ratings ratings;
    private final Factors factors;
    private final Rating rating;
    private final @Nullable Size size;
    private final Standards standards;

    GearmotorCalculation(StageSheet sheet, Ratings ratings, Factors factors, Standards standards) {
        this.standards = standards;
        this.sheet = sheet;
        this.ratings = ratings;
        this.factors = factors;
        this.rating = ratings.of(sheet.stage());
        this.size = rating.size();
    }

    Gearmotor calculate() {
        LoadClass loadClass = new LoadClass(sheet, rating.ratio());
        Gearmotor.Service service = service(loadClass);
        double serviceFactor = serviceFactor(service.shocks());
        TorqueCalculation drive = new TorqueCalculation(sheet, ratings, rating, standards);
        Gearmotor.Torques torques = drive.torques(serviceFactor);
        sheet.bears(peakMultiple(service.shocks()) * torques.permissible(), null);
        sheet.wearsLikeAWormSet(torques.permissible());
        mesh(service.brake() || OrderCode.extras(sheet.stage().settings()).contains("BR"));
        Gearmotor.Build build = build();
        Curve radialTable = size == null ? null : size.radialTable(build.bearings());
        ShaftLoads shaft = shaftLoads(radialTable, build.bearings(), serviceFactor);
        double used = greatestUse(torques, shaft);
        Gearmotor.Motor motor =
                drive.motor(torques, inertia -> holdsIn(loadClass.shocksWith(inertia), service.shocks(), used));
        Double measured = RatedHousing.measured(sheet);
        if (size == null) {
            sheet.part(rating.part());
            sheet.variant(Message.of("gearmotor.variant.own"));
        } else {
            GearmotorDescription.write(sheet, rating, motor, build, ratings);
        }
        return new Gearmotor(
                sheet.number(),
                rating.part(),
                size == null ? null : size.name(),
                rating.ratio(),
                Rounding.settle(sheet.load().outputSpeed()),
                torques,
                motor,
                rating.mesh(),
                build,
                service,
                shaft,
                radialTable == null ? null : radialTable.last(),
                measured);
    }

    /** The highest share of its limit that anything takes which grows with the service factor. */
    private double greatestUse(Gearmotor.Torques torques, ShaftLoads shaft) {
        Double life = sheet.valueOf("boundLife");
        return Math.max(
                Math.max(
                        torques.required() / torques.permissible(),
                        life == null ? 0 : Math.sqrt(sheet.duty(Duty.LIFE) / life)),
                Math.max(
                        share(shaft.radial(), shaft.permissibleRadial()),
                        share(shaft.axial(), shaft.permissibleAxial())));
    }

    private static double share(@Nullable Double load, @Nullable Double permissible) {
        return load == null || permissible == null ? 0 : load / permissible;
    }

    /** A lighter rotor can put the load in a harsher class, whose service factor the gear must have in reserve. */
    private boolean holdsIn(@Nullable Shocks other, Shocks present, double used) {
        return other == present || (other != null && Rounding.settle(used * factorIn(other) / factorIn(present)) <= 1);
    }

    private double factorIn(Shocks shocks) {
        Map<String, Double> own = sheet.stage().factors();
        return own.getOrDefault(
                "serviceFactor",
                own.getOrDefault("fa", factors.forStarts(shocks, sheet.duty(Duty.STARTS_PER_HOUR)))
                        * own.getOrDefault("f1", factors.forHours(shocks, sheet.duty(Duty.HOURS_PER_DAY))));
    }

    private double peakMultiple(Shocks shocks) {
        return sheet.limit(
                switch (shocks) {
                    case NONE -> "nmsPeakSteady";
                    case MODERATE -> "nmsPeakModerate";
                    case HEAVY -> "nmsPeakHeavy";
                });
    }

    private Gearmotor.Service service(LoadClass loadClass) {
        Double run = sheet.load().timeline().longestRun();
        return new Gearmotor.Service(
                Rounding.settle(sheet.load().inputSpeed()),
                loadClass.shocks(),
                sheet.duty(Duty.DUTY_CYCLE),
                sheet.duty(Duty.AMBIENT),
                sheet.duty(Duty.ALTITUDE),
                sheet.duty(Duty.ENVIRONMENT),
                sheet.duty(Duty.STARTS_UNDER_LOAD),
                Boolean.TRUE.equals(sheet.statedDuty(Duty.BRAKE)),
                loadClass.writeInertiaRatio(),
                run == null ? null : Rounding.settle(run / 60),
                sheet.motor().brakeTorque() != null && sheet.load().start().inertia() != null);
    }

    private double serviceFactor(Shocks shocks) {
        double starts = sheet.duty(Duty.STARTS_PER_HOUR);
        double hours = sheet.duty(Duty.HOURS_PER_DAY);
        sheet.source("uniGear NMS, Betriebsfaktoren");
        double fa = sheet.factor("fa", factors.forStarts(shocks, starts));
        double f1 = sheet.factor("f1", factors.forHours(shocks, hours));
        sheet.serviceFactorBasis(
                sheet.overrides("serviceFactor")
                        ? Message.of("gearmotor.basis.own")
                        : Message.of(
                                "gearmotor.basis",
                                "fa",
                                fa,
                                "f1",
                                f1,
                                "starts",
                                starts,
                                "hours",
                                new Quantity(hours, Unit.HOURS),
                                "loadClass",
                                Message.of("gearmotor.loadClass." + Spelling.of(shocks))));
        return sheet.factor("serviceFactor", fa * f1, "fa · f1", "{} · {}", fa, f1);
    }

    private void mesh(boolean braked) {
        sheet.source(size == null ? "" : MESH_TABLE);
        Double centreDistance =
                size == null ? sheet.statedDrive(GearmotorKeys.CENTRE_DISTANCE) : (Double) size.centreDistance();
        if (centreDistance != null) {
            sheet.outputShaft(
                    size == null ? null : ratings.shaftDiameter(size), sheet.value("size", Unit.MM, centreDistance));
        }
        known("leadAngle", Unit.DEGREE, rating.mesh().leadAngle());
        known("startingEfficiency", Unit.NONE, rating.mesh().startingEfficiency());
        Double efficiency = rating.mesh().efficiency();
        if (efficiency == null) {
            return;
        }
        sheet.efficiency(efficiency);
        if (braked) {
            sheet.reading("gearmotor.reading.reverseEfficiency");
            sheet.formula(
                    "reverseEfficiency",
                    Unit.NONE,
                    WormMesh.reverseEfficiency(efficiency),
                    "2 − 1 / ηd",
                    "2 − 1 / {}",
                    efficiency);
        }
    }

    private Gearmotor.Build build() {
        Curve tapered = size == null ? null : size.radialTable(Bearings.TAPERED);
        String mounting = sheet.statedDrive(GearmotorKeys.MOUNTING);
        return new Gearmotor.Build(
                size == null
                        ? sheet.stage().settings().get(GearmotorKeys.BEARINGS)
                        : sheet.drive(GearmotorKeys.BEARINGS),
                tapered == null
                        ? null
                        : Rounding.settle(tapered.linear(sheet.load().outputSpeed())),
                size == null ? null : size.oil(),
                size == null ? Positions.AS_ORDERED : size.positions(),
                mounting == null ? null : PartNames.fold(mounting));
    }

    private ShaftLoads shaftLoads(@Nullable Curve table, Bearings bearings, double serviceFactor) {
        Double radial;
        Double axial;
        if (table == null) {
            sheet.source("");
            radial = known(
                    "permissibleRadialLoad", Unit.NEWTON, sheet.statedDrive(GearmotorKeys.PERMISSIBLE_RADIAL_LOAD));
            axial = known("permissibleAxialLoad", Unit.NEWTON, sheet.statedDrive(GearmotorKeys.PERMISSIBLE_AXIAL_LOAD));
        } else {
            sheet.source(bearings == Bearings.TAPERED ? "uniGear NMS, Tabelle 5" : "uniGear NMS, Tabelle 4");
            radial = sheet.value(
                    "permissibleRadialLoad",
                    Unit.NEWTON,
                    table.linear(sheet.load().outputSpeed()));
            double share = sheet.limit("nmsAxialShare") / 100;
            axial = sheet.formula(
                    "permissibleAxialLoad", Unit.NEWTON, share * radial, "s · FR", "{} · {}", share, radial);
        }
        sheet.source("uniGear NMS, Berechnung der Radialbelastung");
        double factor = Math.max(1, serviceFactor);
        ShaftLoads loads = ShaftLoads.write(
                sheet,
                new ShaftLoads.Factors(factors.elements(), factor, factor, sheet.limit("nmsPeakSteady")),
                radial,
                axial);
        if (loads.radial() != null) {
            sheet.reading("gearmotor.reading.radialFactor");
        }
        return loads;
    }

    private @Nullable Double known(String name, Unit unit, @Nullable Double value) {
        return value == null ? null : sheet.value(name, unit, value);
    }
}
