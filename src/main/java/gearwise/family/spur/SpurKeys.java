package gearwise.family.spur;

import gearwise.design.Key;
import gearwise.family.atlanta.PairKeys;
import gearwise.family.atlanta.SpurMaterial;
import gearwise.units.Unit;
import java.util.List;

/** The drive keys of a steel or cast spur pair. */
final class SpurKeys {
    static final Key<SpurMaterial> MATERIAL = Key.choice("material", SpurMaterial.class)
            .byDefault(SpurMaterial.C45)
            .as(Key.Role.OPTION);

    static final Key<Integer> ACCURACY_GRADE = Key.count("accuracyGrade").atMost(20);

    static final Key<Double> DIAGRAM_TORQUE =
            Key.quantity("diagramTorque", Unit.NM).as(Key.Role.RATING);
    static final Key<Double> SAFETY_FACTOR =
            Key.quantity("safetyFactor", Unit.NONE).within(1, 100).byDefault(1.5);

    static final List<Key<?>> ALL = PairKeys.around(
            MATERIAL,
            ACCURACY_GRADE,
            PairKeys.PROFILE_SHIFT,
            PairKeys.WHEEL_PROFILE_SHIFT,
            DIAGRAM_TORQUE,
            SAFETY_FACTOR);

    private SpurKeys() {}
}
