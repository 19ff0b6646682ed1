package gearwise.family.gearmotor;

import gearwise.design.Key;
import gearwise.design.Stage;
import gearwise.family.OwnBearings;
import gearwise.family.common.RatedHousing;
import gearwise.units.Unit;
import java.util.List;
import java.util.stream.Stream;

/** The drive keys of a gearmotor. */
final class GearmotorKeys {
    static final Key<Double> MOTOR_POWER = Key.quantity("motorPower", Unit.KW).as(Key.Role.SIZE);
    static final Key<Bearings> BEARINGS =
            Key.choice("bearings", Bearings.class).byDefault(Bearings.STANDARD).as(Key.Role.OPTION);
    static final Key<String> MOUNTING = Key.text("mounting");
    static final Key<String> MOTOR_TYPE = Key.text("motorType").as(Key.Role.SIZE);
    static final Key<String> EXTRAS = Key.text("extras");
    static final Key<Double> STARTING_TORQUE_RATIO =
            Key.quantity("startingTorqueRatio", Unit.NONE).within(0.1, 10).as(Key.Role.SIZE);
    static final Key<Double> RATIO =
            Key.quantity("ratio", Unit.NONE).within(1, 100_000).as(Key.Role.SIZE);
    static final Key<Double> RATED_TORQUE = Key.quantity("ratedTorque", Unit.NM).as(Key.Role.RATING);
    static final Key<Double> GEAR_FACTOR =
            Key.quantity("gearFactor", Unit.NONE).atMost(100).as(Key.Role.RATING);
    static final Key<Double> CENTRE_DISTANCE =
            Key.quantity("centreDistance", Unit.MM).as(Key.Role.SIZE);
    static final Key<Double> LEAD_ANGLE =
            Key.quantity("leadAngle", Unit.DEGREE).atMost(60).as(Key.Role.SIZE);
    static final Key<Double> EFFICIENCY =
            Key.quantity("efficiency", Unit.NONE).atMost(1).as(Key.Role.RATING);
    static final Key<Double> STARTING_EFFICIENCY =
            Key.quantity("startingEfficiency", Unit.NONE).atMost(1).as(Key.Role.RATING);
    static final Key<Double> PERMISSIBLE_RADIAL_LOAD = OwnBearings.RADIAL.as(Key.Role.RATING);
    static final Key<Double> PERMISSIBLE_AXIAL_LOAD = OwnBearings.AXIAL.as(Key.Role.RATING);

    /** What a unit that is in no catalogue cannot do without. */
    static final List<Key<?>> OWN_REQUIRED = List.of(RATIO, RATED_TORQUE, GEAR_FACTOR);

    /** What describes one unit, and so cannot hold for every candidate of a selection. */
    static final List<Key<?>> OF_ONE_UNIT =
            List.of(RATED_TORQUE, GEAR_FACTOR, CENTRE_DISTANCE, LEAD_ANGLE, EFFICIENCY, STARTING_EFFICIENCY);

    /** What the catalogue says of its own parts, and so only another unit may state. */
    static final List<Key<?>> OWN_ONLY = Stream.concat(
                    OF_ONE_UNIT.stream(), Stream.of(PERMISSIBLE_RADIAL_LOAD, PERMISSIBLE_AXIAL_LOAD))
            .toList();

    static final List<Key<?>> ALL = Stream.of(
                    List.<Key<?>>of(MOTOR_POWER, BEARINGS, MOUNTING, MOTOR_TYPE, EXTRAS, STARTING_TORQUE_RATIO),
                    RatedHousing.KEYS,
                    List.<Key<?>>of(RATIO),
                    OWN_ONLY)
            .flatMap(List::stream)
            .toList();

    private GearmotorKeys() {}

    /** Whether the stage describes a unit that is in no catalogue. */
    static boolean isOwn(Stage stage) {
        return stage.part() == null && stage.settings().has(RATED_TORQUE);
    }
}
