package gearwise.family.wormset;

import gearwise.design.Key;
import gearwise.family.Housing;
import gearwise.family.OwnBearings;
import gearwise.units.Unit;
import java.util.List;
import java.util.stream.Stream;

/** The drive keys of a worm set. */
final class WormKeys {
    static final Key<Lubricant> LUBRICANT = Key.choice("lubricant", Lubricant.class)
            .byDefault(Lubricant.SYNTHETIC_OIL)
            .as(Key.Role.OPTION);
    static final Key<Wheel> WHEEL =
            Key.choice("wheel", Wheel.class).byDefault(Wheel.BRASS).as(Key.Role.OPTION);
    static final Key<Boolean> FAN = Housing.FAN.as(Key.Role.OPTION);

    static final Key<Double> CENTRE_DISTANCE =
            Key.quantity("centreDistance", Unit.MM).as(Key.Role.SIZE);
    static final Key<Integer> STARTS = Key.count("starts").as(Key.Role.SIZE);
    static final Key<Integer> TEETH = Key.count("teeth").as(Key.Role.SIZE);
    static final Key<Double> MODULE = Key.quantity("module", Unit.MODULE).as(Key.Role.SIZE);
    static final Key<Double> WORM_DIAMETER =
            Key.quantity("wormPitchDiameter", Unit.MM).as(Key.Role.SIZE);
    static final Key<Double> CATALOG_TORQUE =
            Key.quantity("catalogTorque", Unit.NM).as(Key.Role.RATING);
    static final Key<Double> EFFICIENCY =
            Key.quantity("efficiency", Unit.NONE).within(0.01, 0.99).as(Key.Role.RATING);
    static final Key<Double> BREAKING_TORQUE =
            Key.quantity("breakingTorque", Unit.NM).as(Key.Role.RATING);

    /** What describes a set that is in no catalogue. */
    static final List<Key<?>> OWN_SET =
            List.of(CENTRE_DISTANCE, STARTS, TEETH, MODULE, WORM_DIAMETER, CATALOG_TORQUE, EFFICIENCY);

    static final List<Key<?>> ALL = Stream.<List<Key<?>>>of(
                    List.of(LUBRICANT, WHEEL, Housing.TEMPERATURE, Housing.AREA, FAN),
                    OwnBearings.KEYS,
                    OWN_SET,
                    List.of(BREAKING_TORQUE))
            .flatMap(List::stream)
            .toList();

    private WormKeys() {}
}
