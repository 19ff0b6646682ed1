package gearwise.family.gearmotor;

import gearwise.catalog.Standards;
import gearwise.family.Load;
import gearwise.family.Motor;
import gearwise.family.PartNames;
import gearwise.family.StageSheet;
import gearwise.formulas.Dynamics;
import gearwise.formulas.GearmotorRating;
import gearwise.formulas.Mechanics;
import gearwise.formulas.Rotation;
import gearwise.formulas.SpeedBound;
import gearwise.units.Rounding;
import gearwise.units.Span;
import gearwise.units.Unit;
import java.util.Objects;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/** What a gearmotor's gear carries and what its motor delivers, with the listed motor or a smaller one. */
final class TorqueCalculation {
    private static final String RATING_TABLE = "uniGear NMS, Leistungstabelle";

    private static final String BOUND = "Motovario, NMRV tables (reading)";
    private static final double TABLE_FREQUENCY = 50;

    private final StageSheet sheet;
    private final Ratings ratings;
    private final Rating rating;
    private final @Nullable Size size;
    private final @Nullable Double statedPower;
    private final Standards standards;

    /** What the cautious bound leaves of the gear's rating at another speed. */
    private final double gearShare;

    /** The motor's torque over that of the same power at the table's speed. */
    private final double motorShare;

    TorqueCalculation(StageSheet sheet, Ratings ratings, Rating rating, Standards standards) {
        this.standards = standards;
        this.sheet = sheet;
        this.ratings = ratings;
        this.rating = rating;
        this.size = rating.size();
        this.statedPower = ratings.statedPower(sheet.stage().settings());
        double tableSpeed = sheet.limit("nmsRatedSpeed");
        double speed = sheet.load().inputSpeed();
        boolean bounded =
                size != null && Rounding.settle(Rotation.deviation(speed, tableSpeed)) > sheet.limit("nmsSpeedBand");
        this.gearShare = bounded ? SpeedBound.gearShare(tableSpeed, speed) : 1;
        this.motorShare = bounded ? motorShare(tableSpeed) : 1;
    }

    /** A motor of more poles has its power at a lower speed, and so more torque. The gear's rating does not rise with it. */
    private double motorShare(double tableSpeed) {
        double atTableSpeed =
                BuiltInMotor.of(sheet.stage(), tableSpeed, ratings).torque();
        return sheet.motor().continuousTorque() > Rounding.settle(atTableSpeed)
                ? tableSpeed / fullPowerSpeed()
                : SpeedBound.motorShare(tableSpeed, fullPowerSpeed());
    }

    /** Slowed by an inverter, a motor of few poles keeps only the torque of its own speed. */
    private double fullPowerSpeed() {
        Double poles = OrderCode.poles(sheet.stage().settings());
        return Math.max(
                Math.max(sheet.load().inputSpeed(), sheet.motor().speed()),
                poles == null ? 0 : Dynamics.nominalSpeed(poles.intValue(), TABLE_FREQUENCY));
    }

    Gearmotor.Torques torques(double serviceFactor) {
        Load load = sheet.load();
        double required = Rounding.settle(load.torque());
        sheet.source(size == null ? "" : RATING_TABLE);
        double listedMotor = motorTorque();
        double listedFactor = gearFactor();
        sheet.source(BOUND);
        double motor = motorShare == 1
                ? listedMotor
                : sheet.formula(
                        "boundMotorTorque",
                        Unit.NM,
                        listedMotor * motorShare,
                        "M2 · n0 / n1",
                        "{} · {}",
                        listedMotor,
                        motorShare);
        double gearFactor = boundGearFactor(listedFactor);
        double listedPermissible =
                Rounding.settle(GearmotorRating.permissibleTorque(rating.torque(), rating.gearFactor(), serviceFactor));
        sheet.source("uniGear NMS, Auslegung");
        double permissible = sheet.formula(
                "permissibleTorque",
                Unit.NM,
                GearmotorRating.permissibleTorque(rating.torque() * gearShare, rating.gearFactor(), serviceFactor),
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
        if (motorShare < 1) {
            sheet.value("leastUtilisation", Unit.NONE, required / Math.min(listedPermissible, listedMotor));
        }
        sheet.formula(
                "achievedServiceFactor",
                Unit.NONE,
                motor * gearFactor / required,
                "M2 · fB / T",
                "{} · {} / {}",
                motor,
                gearFactor,
                required);
        Span ratio = sheet.motor().startingRatio();
        sheet.source("");
        double shortTime = sheet.formula(
                "shortTimeTorque", Unit.NM, motor * ratio.least(), "M2 · MA/MN", "{} · {}", motor, ratio.least());
        Double breakaway = load.startsUnderLoad() ? breakawayTorque(shortTime) : null;
        Span reach = ratio.over(Span.exactly(ratio.least() * Math.min(1, motorShare)));
        return new Gearmotor.Torques(
                Rounding.meeting(required, Math.min(permissible, motor)),
                load.peakTorque(),
                drivingTorque(),
                permissible,
                motor,
                shortTime,
                breakaway,
                reach.times(shortTime).most(),
                breakaway == null ? null : reach.times(breakaway).most(),
                load.start().breakaway(),
                listedPermissible,
                listedMotor);
    }

    private double boundGearFactor(double listed) {
        return motorShare == 1
                ? listed
                : sheet.formula(
                        "boundGearFactor",
                        Unit.NONE,
                        listed * gearShare / motorShare,
                        motorShare > 1 ? "fB · 1 / (n0 / n1)" : "fB · (n0 / n1)^(2/3) / (n0 / n1)",
                        "{} · {} / {}",
                        listed,
                        gearShare,
                        motorShare);
    }

    /** Along a ramp the motor accelerates its own rotor too. */
    private @Nullable Double drivingTorque() {
        Load.Start start = sheet.load().start();
        Double driving = start.drivingTorque();
        Double ramp = start.rampTime();
        if (driving == null || ramp == null) {
            return driving;
        }
        double efficiency = Objects.requireNonNullElse(rating.mesh().efficiency(), 1.0);
        double rotor =
                Mechanics.inertiaTorque(sheet.motor().inertia(), sheet.load().inputSpeed(), ramp);
        sheet.source("");
        return sheet.formula(
                "drivingTorque",
                Unit.NM,
                driving + Dynamics.outputTorque(rotor, rating.ratio(), efficiency),
                "T + JM · 2π · n1 / (60 · tb) · i · ηd",
                "{} + {} · 2π · {} / (60 · {}) · {} · {}",
                driving,
                sheet.motor().inertia(),
                sheet.load().inputSpeed(),
                ramp,
                rating.ratio(),
                efficiency);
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

    private @Nullable Double breakawayTorque(double shortTime) {
        Double running = rating.mesh().efficiency();
        Double starting = rating.mesh().startingEfficiency();
        if (running == null || starting == null) {
            return null;
        }
        sheet.source(GearmotorCalculation.MESH_TABLE);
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

    /** @param holdsWith whether the gear holds behind a motor of this inertia */
    Gearmotor.Motor motor(Gearmotor.Torques torques, DoublePredicate holdsWith) {
        Double smallest = size == null ? null : smallestPower(torques, holdsWith);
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
                OrderCode.extras(sheet.stage().settings()),
                size == null ? null : ratings.leastPower(size),
                type == null || statedPower == null
                        ? null
                        : Rounding.settle(100
                                * OrderCode.frame(type)
                                / standards
                                        .motor(statedPower, sheet.motor().poles())
                                        .frame()));
    }

    /**
     * The smallest listed power that runs and accelerates the load at its rated torque, is sure to start it, and leaves
     * a load class in which the gear holds. Null where the rating's own motor does not.
     */
    private @Nullable Double smallestPower(Gearmotor.Torques torques, DoublePredicate holdsWith) {
        double running =
                Math.max(torques.required(), Objects.requireNonNullElse(torques.driving(), 0.0)) / torques.motor();
        Motor fitted = sheet.motor();
        double starting = torques.ratioToStart();
        for (double power : ratings.smallerPowers(rating)) {
            Standards.TypicalMotor typical = standards.motor(power, fitted.poles());
            Span ratio = power == fitted.power() ? fitted.startingRatio() : typical.startingRatio();
            if (Rounding.settle(fitted.power() * Math.max(running, starting / ratio.least())) <= power
                    && (power >= fitted.power() || holdsWith.test(typical.inertia()))) {
                return power;
            }
        }
        return Rounding.settle(fitted.power()
                                * Math.max(
                                        running,
                                        starting / fitted.startingRatio().least()))
                        <= rating.listedPower()
                ? rating.listedPower()
                : null;
    }
}
