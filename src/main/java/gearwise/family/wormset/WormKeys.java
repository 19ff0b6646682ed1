package gearwise.family.wormset;

import gearwise.design.Key;
import gearwise.design.Settings;
import gearwise.family.Housing;
import gearwise.family.OwnBearings;
import gearwise.family.common.ShaftBearings;
import gearwise.formulas.strength.GearOil;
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

    static final Key<Double> AXIAL_MODULE =
            Key.quantity("axialModule", Unit.MODULE).as(Key.Role.SIZE);
    static final Key<Double> RATIO = Key.quantity("ratio", Unit.NONE).as(Key.Role.SIZE);
    static final Key<Double> FACE_WIDTH = Key.quantity("faceWidth", Unit.MM).as(Key.Role.SIZE);
    static final Key<Double> PRESSURE_ANGLE =
            Key.quantity("pressureAngle", Unit.DEGREE).within(14.5, 30).as(Key.Role.SIZE);

    /** Only a set that is in no catalogue has a default. */
    static final Key<Double> OWN_PRESSURE_ANGLE = PRESSURE_ANGLE.byDefault(20.0);

    static final Key<Boolean> MADE_TO_ORDER = Key.flag("madeToOrder").as(Key.Role.SIZE);

    static final Key<GearOil.Base> BASE_OIL = Key.choice("baseOil", GearOil.Base.class);
    static final Key<Double> VISCOSITY =
            Key.quantity("viscosity", Unit.NONE).within(32, 1000).byDefault(220.0);

    static final Key<Double> WORM_SPAN = Key.quantity("bearingSpan", Unit.MM);
    static final Key<Double> WORM_OFFSET = Key.quantity("gearOffset", Unit.MM);
    static final Key<Double> WHEEL_SPAN = Key.quantity("wheelBearingSpan", Unit.MM);
    static final Key<Double> WHEEL_OFFSET = Key.quantity("wheelOffset", Unit.MM);

    /** What a set that is in no catalogue must state; the axial module may stand for the normal one. */
    static final List<Key<?>> DIMENSIONS = List.of(CENTRE_DISTANCE, STARTS, TEETH, MODULE, WORM_DIAMETER);

    /** What a stock set has of its own. */
    static final List<Key<?>> OWN_SET = List.of(
            CENTRE_DISTANCE,
            STARTS,
            TEETH,
            MODULE,
            AXIAL_MODULE,
            WORM_DIAMETER,
            PRESSURE_ANGLE,
            MADE_TO_ORDER,
            CATALOG_TORQUE,
            EFFICIENCY,
            BREAKING_TORQUE);

    static final List<Key<?>> ALL = Stream.<List<Key<?>>>of(
                    List.of(LUBRICANT, WHEEL, Housing.TEMPERATURE, Housing.AREA, FAN),
                    OwnBearings.KEYS,
                    OWN_SET,
                    List.of(RATIO, FACE_WIDTH, BASE_OIL, VISCOSITY, WORM_SPAN, WORM_OFFSET, WHEEL_SPAN, WHEEL_OFFSET),
                    ShaftBearings.KEYS)
            .flatMap(List::stream)
            .toList();

    private WormKeys() {}

    /** The lubricant's key, whose default follows a stated base oil. */
    static Key<Lubricant> lubricantKey(Settings settings) {
        return settings.find(BASE_OIL) == GearOil.Base.MINERAL ? LUBRICANT.byDefault(Lubricant.MINERAL_OIL) : LUBRICANT;
    }

    /** The base oil's key: a synthetic oil counts as the poorer of the two. */
    static Key<GearOil.Base> baseOilKey(Lubricant lubricant) {
        return BASE_OIL.byDefault(lubricant == Lubricant.MINERAL_OIL ? GearOil.Base.MINERAL : GearOil.Base.PAO);
    }

    static boolean madeToOrder(Settings settings) {
        return Boolean.TRUE.equals(settings.find(MADE_TO_ORDER));
    }

    static Lubricant lubricant(Settings settings) {
        return settings.get(lubricantKey(settings));
    }
}
