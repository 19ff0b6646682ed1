package gearwise.family.gearmotor;

import gearwise.family.Load;
import gearwise.family.PartNames;
import gearwise.family.StageSheet;
import gearwise.formulas.GearmotorRating;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a gearmotor's gear carries and what its motor delivers, with the listed motor or a smaller one. */
final class TorqueCalculation {
    private static final String RATING_TABLE = "uniGear NMS, Leistungstabelle";

    private final StageSheet sheet;
    private final Ratings ratings;
    private final Rating rating;
    private final @Nullable Size size;
    private final @Nullable Double statedPower;

    TorqueCalculation(StageSheet sheet, Ratings ratings, Rating rating) {
        this.sheet = sheet;
        this.ratings = ratings;
        this.rating = rating;
        this.size = rating.size();
        this.statedPower = ratings.statedPower(sheet.stage().settings());
    }

    Gearmotor.Torques torques(double serviceFactor, boolean startsUnderLoad) {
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
                Rounding.meeting(required, Math.min(permissible, motor)),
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

    Gearmotor.Motor motor(boolean startsUnderLoad) {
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
}
