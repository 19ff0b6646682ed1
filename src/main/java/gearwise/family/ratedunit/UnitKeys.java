package gearwise.family.ratedunit;

import gearwise.design.Key;
import gearwise.family.OwnBearings;
import gearwise.units.Unit;
import java.util.List;

/** The drive keys of a rated unit. */
final class UnitKeys {
    static final Key<Double> RATIO =
            Key.quantity("ratio", Unit.NONE).within(1, 100_000).as(Key.Role.SIZE);
    static final Key<Double> MOTOR_POWER = Key.quantity("motorPower", Unit.KW).as(Key.Role.SIZE);
    static final Key<Double> EFFICIENCY =
            Key.quantity("efficiency", Unit.NONE).atMost(1).as(Key.Role.RATING);
    static final Key<Double> STARTING_EFFICIENCY =
            Key.quantity("startingEfficiency", Unit.NONE).atMost(1).as(Key.Role.RATING);
    static final Key<Double> RADIAL_LOAD = OwnBearings.RADIAL.as(Key.Role.RATING);
    static final Key<Double> AXIAL_LOAD = OwnBearings.AXIAL.as(Key.Role.RATING);

    static final List<Key<?>> ALL =
            List.of(RATIO, MOTOR_POWER, EFFICIENCY, STARTING_EFFICIENCY, RADIAL_LOAD, AXIAL_LOAD);

    /** No design states it. It carries the power of the design's motor to a search, where it narrows gearmotors alone. */
    static final Key<Double> DESIGN_POWER = Key.quantity("designMotorPower", Unit.KW);

    private UnitKeys() {}
}
