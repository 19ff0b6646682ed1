package gearwise.family.gearbox;

import gearwise.design.Key;
import gearwise.design.Stage;
import gearwise.family.OwnBearings;
import gearwise.family.common.RatedHousing;
import gearwise.units.Unit;
import java.util.List;
import java.util.stream.Stream;

/** The drive keys of a gearbox. */
final class GearboxKeys {
    static final Key<Double> RATIO =
            Key.quantity("ratio", Unit.NONE).within(1, 100_000).as(Key.Role.SIZE);
    static final Key<Double> RATED_TORQUE = Key.quantity("ratedTorque", Unit.NM).as(Key.Role.RATING);
    static final Key<Double> EFFICIENCY =
            Key.quantity("efficiency", Unit.NONE).atMost(1).as(Key.Role.RATING);
    static final Key<Double> STARTING_EFFICIENCY =
            Key.quantity("startingEfficiency", Unit.NONE).atMost(1).as(Key.Role.RATING);
    static final Key<String> MOTOR_FRAME = Key.text("motorFrame");
    static final Key<Double> DIRECTION_FACTOR =
            Key.quantity("directionFactor", Unit.NONE).atMost(2).byDefault(1.0);
    static final Key<Seals> SEALS =
            Key.choice("seals", Seals.class).byDefault(Seals.NITRILE).as(Key.Role.OPTION);
    static final Key<Integer> ARRANGEMENT = Key.count("arrangement").atMost(5);
    static final Key<Double> CENTRE_DISTANCE =
            Key.quantity("centreDistance", Unit.MM).as(Key.Role.SIZE);
    static final Key<Double> PERMISSIBLE_RADIAL_LOAD = OwnBearings.RADIAL.as(Key.Role.RATING);
    static final Key<Double> PERMISSIBLE_AXIAL_LOAD = OwnBearings.AXIAL.as(Key.Role.RATING);

    /** What a data sheet gives for one size at one ratio. */
    static final List<Key<?>> DATA_SHEET = List.of(RATED_TORQUE, EFFICIENCY, STARTING_EFFICIENCY);

    /** What the catalogue says of its own parts, and so only another gearbox may state. */
    static final List<Key<?>> OWN_ONLY = List.of(CENTRE_DISTANCE, PERMISSIBLE_RADIAL_LOAD, PERMISSIBLE_AXIAL_LOAD);

    /** What describes one gearbox, and so cannot hold for every candidate of a selection. */
    static final List<Key<?>> OF_ONE_UNIT = List.of(RATED_TORQUE, EFFICIENCY, STARTING_EFFICIENCY, CENTRE_DISTANCE);

    static final List<Key<?>> ALL = Stream.of(
                    List.<Key<?>>of(RATIO),
                    DATA_SHEET,
                    List.<Key<?>>of(MOTOR_FRAME, DIRECTION_FACTOR, SEALS, ARRANGEMENT),
                    RatedHousing.KEYS,
                    OWN_ONLY)
            .flatMap(List::stream)
            .toList();

    private GearboxKeys() {}

    /** Whether the stage describes a gearbox that is in no catalogue. */
    static boolean isOwn(Stage stage) {
        return stage.part() == null && stage.settings().has(RATED_TORQUE);
    }
}
