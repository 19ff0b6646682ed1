package gearwise.family.transmission;

import gearwise.design.Key;
import gearwise.family.OwnBearings;
import gearwise.units.Unit;
import java.util.List;

/** The drive keys of a chain or a belt. As on a spur pair, the pinion is the wheel that drives. */
final class TransmissionKeys {
    static final Key<Integer> PINION_TEETH = Key.count("pinionTeeth").as(Key.Role.SIZE);
    static final Key<Integer> WHEEL_TEETH = Key.count("wheelTeeth").as(Key.Role.SIZE);
    static final Key<Double> RATIO =
            Key.quantity("ratio", Unit.NONE).within(0.05, 50).as(Key.Role.SIZE);
    static final Key<Double> PITCH_DIAMETER =
            Key.quantity("pitchDiameter", Unit.MM).as(Key.Role.SIZE);
    static final Key<Double> WHEEL_PITCH_DIAMETER =
            Key.quantity("wheelPitchDiameter", Unit.MM).as(Key.Role.SIZE);
    static final Key<Double> EFFICIENCY = Key.quantity("efficiency", Unit.NONE)
            .within(0.01, 1)
            .byDefault(0.95)
            .as(Key.Role.RATING);
    static final Key<Double> PERMISSIBLE_PULL =
            Key.quantity("permissiblePull", Unit.NEWTON).as(Key.Role.RATING);

    static final List<Key<?>> ALL = List.of(
            PINION_TEETH,
            WHEEL_TEETH,
            RATIO,
            PITCH_DIAMETER,
            WHEEL_PITCH_DIAMETER,
            EFFICIENCY,
            PERMISSIBLE_PULL,
            OwnBearings.RADIAL,
            OwnBearings.AXIAL);

    private TransmissionKeys() {}
}
