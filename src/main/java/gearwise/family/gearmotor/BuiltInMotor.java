package gearwise.family.gearmotor;

import gearwise.design.MotorKeys;
import gearwise.design.Objection;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.family.Motor;
import gearwise.formulas.Dynamics;
import gearwise.formulas.Rotation;
import gearwise.text.Message;
import gearwise.units.Quantity;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A gearmotor's motor, which its stage and the design's {@code motor} describe together. */
final class BuiltInMotor {
    /** The speed in rpm at which the catalogue's motors have their power. */
    private static final double TABLE_SPEED = 1400;

    private static final int TABLE_POLES = 4;

    private BuiltInMotor() {}

    static Motor.BuiltIn of(Stage stage, double inputSpeed, Ratings ratings) {
        Rating rating = ratings.of(stage);
        Settings stated = stage.settings();
        Double statedPower = ratings.statedPower(stated);
        boolean listed = rating.size() != null;
        double share = listed && statedPower != null ? statedPower / rating.listedPower() : 1;
        double torque = Dynamics.inputTorque(
                rating.torque() * share,
                rating.ratio(),
                Objects.requireNonNullElse(rating.mesh().efficiency(), 1.0));
        double speed = listed ? TABLE_SPEED : inputSpeed;
        Double power = statedPower != null ? statedPower : rating.motorPower();
        Double poles = OrderCode.poles(stated);
        return new Motor.BuiltIn(
                power != null ? power : Rounding.settle(Rotation.power(torque, speed)),
                speed,
                torque,
                stated.find(GearmotorKeys.STARTING_TORQUE_RATIO),
                OrderCode.extras(stated).contains("BR"),
                listed && (poles == null || poles > TABLE_POLES));
    }

    static Stage with(Stage stage, Settings motor, Ratings ratings) {
        Stage joined = stage;
        Double power = power(motor);
        if (power != null && ratings.statedPower(stage.settings()) == null) {
            joined = joined.with(GearmotorKeys.MOTOR_POWER, power);
        }
        Double ratio = motor.find(MotorKeys.STARTING_TORQUE_RATIO);
        return ratio == null ? joined : joined.with(GearmotorKeys.STARTING_TORQUE_RATIO, ratio);
    }

    /** Where the design's motor cannot be this stage's. */
    static List<Objection> objections(Stage stage, Settings motor, Ratings ratings) {
        List<Objection> found = new ArrayList<>();
        Double power = power(motor);
        Double own = ratings.statedPower(stage.settings());
        String size = (motor.has(MotorKeys.POWER) ? MotorKeys.POWER : MotorKeys.TORQUE).name();
        if (power != null && own != null && !power.equals(own)) {
            found.add(twice(size, new Quantity(power, Unit.KW), new Quantity(own, Unit.KW)));
        } else if (power != null
                && own == null
                && stage.part() != null
                && power > ratings.of(stage).listedPower()) {
            found.add(new Objection(
                    Objection.MOTOR,
                    size,
                    Message.of(
                            "gearmotor.objection.motorPower",
                            "part",
                            stage.part(),
                            "actual",
                            new Quantity(power, Unit.KW),
                            "limit",
                            new Quantity(ratings.of(stage).listedPower(), Unit.KW))));
        }
        Double ratio = motor.find(MotorKeys.STARTING_TORQUE_RATIO);
        Double ownRatio = stage.settings().find(GearmotorKeys.STARTING_TORQUE_RATIO);
        if (ratio != null && ownRatio != null && !ratio.equals(ownRatio)) {
            found.add(twice(MotorKeys.STARTING_TORQUE_RATIO.name(), ratio, ownRatio));
        }
        return found;
    }

    private static Objection twice(String key, Object ofMotor, Object ofStage) {
        return new Objection(
                Objection.MOTOR, key, Message.of("gearmotor.objection.twice", "motor", ofMotor, "stage", ofStage));
    }

    private static @Nullable Double power(Settings motor) {
        Double torque = motor.find(MotorKeys.TORQUE);
        return torque == null || motor.has(MotorKeys.POWER)
                ? motor.find(MotorKeys.POWER)
                : Double.valueOf(Rounding.settle(Rotation.power(torque, TABLE_SPEED)));
    }
}
