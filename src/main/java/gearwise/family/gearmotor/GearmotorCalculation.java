package gearwise.family.gearmotor;

import gearwise.catalog.Curve;
import gearwise.design.Duty;
import gearwise.design.Shocks;
import gearwise.family.Load;
import gearwise.family.PartNames;
import gearwise.family.RatedHousing;
import gearwise.family.ShaftLoads;
import gearwise.family.StageSheet;
import gearwise.formulas.GearmotorRating;
import gearwise.formulas.WormMesh;
import gearwise.text.Message;
import gearwise.units.Quantity;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** uniGear's method for one stage. */
final class GearmotorCalculation {
    private static final String RATING_TABLE = "uniGear NMS, Leistungstabelle";
    private static final String MESH_TABLE = "uniGear NMS, Selbsthemmung / Wirkungsgrad";

    private final StageSheet sheet;
    private final Ratings ratings;
    private final Factors factors;
    private final Rating rating;
    private final @Nullable Size size;
    private final @Nullable Double statedPower;

    GearmotorCalculation(StageSheet sheet, Ratings ratings, Factors factors) {
        this.sheet = sheet;
        this.ratings = ratings;
        this.factors = factors;
        this.rating = ratings.of(sheet.stage());
        this.size = rating.size();
        this.statedPower = ratings.statedPower(sheet.stage().settings());
    }

    Gearmotor calculate() {
        Gearmotor.Service service = service();
        double serviceFactor = serviceFactor(service.shocks());
        Gearmotor.Torques torques = torques(serviceFactor, service.startsUnderLoad());
        Gearmotor.Motor motor = motor(service.startsUnderLoad());
        mesh(service.brake() || motor.extras().contains("BR"));
        Gearmotor.Build build = build();
        Curve radialTable = size == null ? null : size.radialTable(build.bearings());
        ShaftLoads shaft = shaftLoads(radialTable, build.bearings(), serviceFactor);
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

    private Gearmotor.Service service() {
        return new Gearmotor.Service(
                Rounding.settle(sheet.load().inputSpeed()),
                sheet.duty(Duty.SHOCKS),
                sheet.duty(Duty.DUTY_CYCLE),
                sheet.duty(Duty.AMBIENT),
                sheet.duty(Duty.ALTITUDE),
                sheet.duty(Duty.ENVIRONMENT),
                sheet.duty(Duty.STARTS_UNDER_LOAD),
                Boolean.TRUE.equals(sheet.statedDuty(Duty.BRAKE)));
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
                                shocks.ordinal() + 1));
        return sheet.factor("serviceFactor", fa * f1, "fa · f1", "{} · {}", fa, f1);
    }

    private Gearmotor.Torques torques(double serviceFactor, boolean startsUnderLoad) {
        Load load = sheet.load();
        double required = Rounding.settle(load.torque());
        sheet.source(size == null ? "" : RATING_TABLE);
        double motor = motorTorque();
        double gearFactor = gearFactor();
        sheet.source("uniGear NMS, Auslegung");
        double permissible = sheet.formula(
                "permissibleTorque",
                Unit.NM,
                GearmotorRating.permissibleTorque(rating.torque(), rating.gearFactor(), serviceFactor),
                "M2 · fB / f",
                "{} · {} / {}",
                motor,
                gearFactor,
                serviceFactor);
        sheet.formula(
                "utilisation",
                Unit.NONE,
                required / Math.min(permissible, motor),
                "T / min(Tperm, M2)",
                "{} / min({}, {})",
                required,
                permissible,
                motor);
        double shortTime = shortTimeTorque(motor);
        return new Gearmotor.Torques(
                required,
                load.peakTorque(),
                load.drivingTorque(),
                permissible,
                motor,
                shortTime,
                startsUnderLoad ? breakawayTorque(shortTime) : null);
    }

    /** The stated motor's share of the listed power. */
    private double powerShare() {
        return size == null || statedPower == null ? 1 : statedPower / rating.listedPower();
    }

    private double motorTorque() {
        Double power = statedPower != null ? statedPower : rating.motorPower();
        if (power != null) {
            sheet.value("motorPower", Unit.KW, power);
        }
        if (power == null || powerShare() == 1) {
            return sheet.value("motorTorque", Unit.NM, rating.torque());
        }
        return sheet.formula(
                "motorTorque",
                Unit.NM,
                rating.torque() * powerShare(),
                "M2 · P / P1",
                "{} · {} / {}",
                rating.torque(),
                power,
                rating.listedPower());
    }

    private double gearFactor() {
        if (statedPower == null || powerShare() == 1) {
            return sheet.value("gearFactor", Unit.NONE, rating.gearFactor());
        }
        return sheet.formula(
                "gearFactor",
                Unit.NONE,
                rating.gearFactor() / powerShare(),
                "fB · P1 / P",
                "{} · {} / {}",
                rating.gearFactor(),
                rating.listedPower(),
                statedPower);
    }

    private double shortTimeTorque(double motor) {
        Double ratio = sheet.statedDrive(GearmotorKeys.STARTING_TORQUE_RATIO);
        sheet.source("");
        return ratio == null
                ? motor
                : sheet.formula("shortTimeTorque", Unit.NM, motor * ratio, "M2 · MA/MN", "{} · {}", motor, ratio);
    }

    private @Nullable Double breakawayTorque(double shortTime) {
        Double running = rating.mesh().efficiency();
        Double starting = rating.mesh().startingEfficiency();
        if (running == null || starting == null) {
            return null;
        }
        sheet.source(MESH_TABLE);
        return sheet.formula(
                "breakawayTorque",
                Unit.NM,
                GearmotorRating.breakawayTorque(shortTime, starting, running),
                "M · ηs / ηd",
                "{} · {} / {}",
                shortTime,
                starting,
                running);
    }

    private Gearmotor.Motor motor(boolean startsUnderLoad) {
        Double smallest = size == null ? null : ratings.smallestPower(rating, torqueToDeliver(startsUnderLoad));
        if (smallest != null) {
            sheet.source(RATING_TABLE + " (reading)");
            sheet.value("smallestMotorPower", Unit.KW, smallest);
        }
        if (powerShare() < 1 || (smallest != null && smallest < rating.listedPower())) {
            sheet.reading("gearmotor.reading.smallerMotor");
        }
        String type = sheet.statedDrive(GearmotorKeys.MOTOR_TYPE);
        return new Gearmotor.Motor(
                type == null ? null : PartNames.fold(type),
                type == null ? null : OrderCode.poles(type),
                statedPower,
                smallest,
                sheet.statedDrive(GearmotorKeys.STARTING_TORQUE_RATIO),
                OrderCode.extras(sheet.stage().settings()));
    }

    /** The least M2 that runs, starts and accelerates the load without counting on a motor's starting torque. */
    private double torqueToDeliver(boolean startsUnderLoad) {
        Load load = sheet.load();
        Double running = rating.mesh().efficiency();
        Double starting = rating.mesh().startingEfficiency();
        double toStart =
                startsUnderLoad && running != null && starting != null ? load.torque() * running / starting : 0;
        return Math.max(Math.max(load.torque(), toStart), Objects.requireNonNullElse(load.drivingTorque(), 0.0));
    }

    private void mesh(boolean braked) {
        sheet.source(size == null ? "" : MESH_TABLE);
        Double centreDistance =
                size == null ? sheet.statedDrive(GearmotorKeys.CENTRE_DISTANCE) : (Double) size.centreDistance();
        known("size", Unit.MM, centreDistance);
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
        ShaftLoads loads = ShaftLoads.write(sheet, factors.elements(), Math.max(1, serviceFactor), radial, axial);
        if (loads.radial() != null) {
            sheet.reading("gearmotor.reading.radialFactor");
        }
        return loads;
    }

    private @Nullable Double known(String name, Unit unit, @Nullable Double value) {
        return value == null ? null : sheet.value(name, unit, value);
    }
}
