package gearwise.family.plasticspur;

import gearwise.design.Key;
import gearwise.family.Housing;
import gearwise.family.atlanta.PairKeys;
import gearwise.units.Unit;
import java.util.List;

/** The drive keys of a plastic spur pair. */
final class PlasticKeys {
    static final Key<PlasticLubricant> LUBRICANT = Key.choice("lubricant", PlasticLubricant.class)
            .byDefault(PlasticLubricant.DRY)
            .as(Key.Role.OPTION);
    static final Key<Mate> MATE = Key.choice("mate", Mate.class).byDefault(Mate.PLASTIC);
    static final Key<Boolean> METAL_PINION = Key.flag("metalPinion").byDefault(false);
    static final Key<Double> ROUGHNESS =
            Key.quantity("roughness", Unit.MICROMETRE).byDefault(20.0);
    static final Key<Double> THERMAL_VALUE =
            Key.quantity("thermalValue", Unit.NONE).as(Key.Role.RATING);
    static final Key<Double> ROLLING_TORQUE =
            Key.quantity("rollingTorque", Unit.NM).as(Key.Role.RATING);
    static final Key<Double> BENDING_TORQUE =
            Key.quantity("bendingTorque", Unit.NM).as(Key.Role.RATING);
    static final Key<Double> SAFETY_FACTOR =
            Key.quantity("safetyFactor", Unit.NONE).within(1, 100).byDefault(1.2);
    static final Key<Boolean> HIGH_INERTIA = Key.flag("highInertia").byDefault(false);
    static final Key<Double> STANDSTILL_TORQUE =
            Key.quantity("standstillTorque", Unit.NM).orZero().byDefault(0.0);

    static final List<Key<?>> READINGS = List.of(THERMAL_VALUE, ROLLING_TORQUE, BENDING_TORQUE);

    static final List<Key<?>> ALL = PairKeys.around(
            LUBRICANT,
            MATE,
            METAL_PINION,
            ROUGHNESS,
            THERMAL_VALUE,
            ROLLING_TORQUE,
            BENDING_TORQUE,
            SAFETY_FACTOR,
            HIGH_INERTIA,
            STANDSTILL_TORQUE,
            Housing.AREA);

    private PlasticKeys() {}
}
