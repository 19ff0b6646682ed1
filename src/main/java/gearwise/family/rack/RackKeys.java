package gearwise.family.rack;

import gearwise.design.Key;
import gearwise.family.atlanta.PairKeys;
import gearwise.family.atlanta.PinionKind;
import gearwise.units.Unit;
import java.util.List;

/** The drive keys of a rack and pinion. */
final class RackKeys {
    static final Key<Integer> PINION_TEETH = Key.count("pinionTeeth").as(Key.Role.SIZE);
    static final Key<PinionKind> PINION = Key.choice("pinion", PinionKind.class).as(Key.Role.OPTION);
    static final Key<String> PINION_PART = Key.text("pinionPart").as(Key.Role.SIZE);
    static final Key<Double> MODULE = Key.quantity("module", Unit.MODULE).as(Key.Role.SIZE);
    static final Key<Double> PITCH_DIAMETER =
            Key.quantity("pitchDiameter", Unit.MM).as(Key.Role.SIZE);
    static final Key<Double> TABLE_TORQUE = Key.quantity("tableTorque", Unit.NM).as(Key.Role.RATING);
    static final Key<Lubrication> LUBRICATION = Key.choice("lubrication", Lubrication.class)
            .byDefault(Lubrication.CONTINUOUS)
            .as(Key.Role.OPTION);
    static final Key<Integer> BEARING_DISTANCE =
            Key.count("bearingDistance").atMost(2).byDefault(1);
    static final Key<Double> SAFETY_FACTOR =
            Key.quantity("safetyFactor", Unit.NONE).within(1, 100).byDefault(1.2);
    static final Key<Double> MAX_PITCH_ERROR = Key.quantity("maxPitchError", Unit.MM);
    static final Key<Boolean> GUIDE_BUSHES = Key.flag("guideBushes").byDefault(false);
    static final Key<Joint> JOINT = Key.choice("joint", Joint.class).byDefault(Joint.KEY);
    /** Not part of the size: a fix that dropped it would trade a slipping disc for a key that nothing judges. */
    static final Key<String> SHRINK_DISC = Key.text("shrinkDisc");

    static final Key<Double> SHAFT_DIAMETER = Key.quantity("shaftDiameter", Unit.MM);

    static final List<Key<?>> ALL = List.of(
            PINION_TEETH,
            PINION,
            PINION_PART,
            LUBRICATION,
            BEARING_DISTANCE,
            SAFETY_FACTOR,
            MODULE,
            PairKeys.DIAMETRAL_PITCH,
            PITCH_DIAMETER,
            TABLE_TORQUE,
            MAX_PITCH_ERROR,
            GUIDE_BUSHES,
            JOINT,
            SHRINK_DISC,
            SHAFT_DIAMETER);

    private RackKeys() {}
}
