package gearwise.family.atlanta;

import gearwise.design.Key;
import gearwise.design.Objection;
import gearwise.design.Purpose;
import gearwise.design.Settings;
import gearwise.family.OwnBearings;
import gearwise.family.common.ShaftBearings;
import gearwise.formulas.SpurGears;
import gearwise.text.Message;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The drive keys that steel and plastic spur pairs share. */
public final class PairKeys {
    public static final Key<Double> MODULE = Key.quantity("module", Unit.MODULE).as(Key.Role.SIZE);
    public static final Key<Double> DIAMETRAL_PITCH =
            Key.quantity("diametralPitch", Unit.NONE).within(0.1, 1000).as(Key.Role.SIZE);
    public static final Key<Integer> PINION_TEETH = Key.count("pinionTeeth").as(Key.Role.SIZE);
    public static final Key<Integer> WHEEL_TEETH = Key.count("wheelTeeth").as(Key.Role.SIZE);
    public static final Key<Double> FACE_WIDTH =
            Key.quantity("faceWidth", Unit.MM).as(Key.Role.SIZE);

    public static final Key<Double> PROFILE_SHIFT = shift("profileShift");
    public static final Key<Double> WHEEL_PROFILE_SHIFT = shift("wheelProfileShift");

    static final Key<Double> SHAFT_DIAMETER = Key.quantity("shaftDiameter", Unit.MM);
    static final Key<BearingLayout> BEARING_LAYOUT =
            Key.choice("bearingLayout", BearingLayout.class).byDefault(BearingLayout.BOTH_SIDES);
    static final Key<Double> BEARING_SPAN = Key.quantity("bearingSpan", Unit.MM);
    static final Key<Double> GEAR_OFFSET = Key.quantity("gearOffset", Unit.MM);

    private PairKeys() {}

    /** A family's own keys, between those for the size and those for the bearings. */
    public static List<Key<?>> around(Key<?>... own) {
        List<Key<?>> keys = new ArrayList<>(List.of(MODULE, DIAMETRAL_PITCH, PINION_TEETH, WHEEL_TEETH, FACE_WIDTH));
        keys.addAll(List.of(own));
        keys.addAll(List.of(SHAFT_DIAMETER, BEARING_LAYOUT, BEARING_SPAN, GEAR_OFFSET));
        keys.addAll(ShaftBearings.KEYS);
        keys.addAll(OwnBearings.KEYS);
        return List.copyOf(keys);
    }

    /** The module, as stated or from the diametral pitch; null where the stage has neither. */
    public static @Nullable Double module(Settings settings) {
        Double pitch = settings.find(DIAMETRAL_PITCH);
        return pitch == null ? settings.find(MODULE) : Double.valueOf(Rounding.settle(SpurGears.module(pitch)));
    }

    /** A stage gives the size of its teeth one way only. */
    public static List<Objection> twoPitches(int number, Settings settings) {
        return settings.has(MODULE) && settings.has(DIAMETRAL_PITCH)
                ? List.of(new Objection(
                        number,
                        DIAMETRAL_PITCH.name(),
                        Message.of("strength.objection.either", "one", MODULE.name(), "other", DIAMETRAL_PITCH.name())))
                : List.of();
    }

    private static Key<Double> shift(String name) {
        return Key.quantity(name, Unit.NONE).within(-1, 1.5).byDefault(0.0).as(Key.Role.SIZE);
    }

    /**
     * A review needs every one of the size keys. A selection needs them only beside a diagram reading, which would
     * otherwise pass every size.
     */
    public static List<Objection> missingSize(
            int number, Settings settings, Purpose purpose, List<Key<?>> size, List<Key<?>> readings) {
        List<Objection> found = new ArrayList<>(twoPitches(number, settings));
        List<String> missing = size.stream()
                .filter(key -> key.equals(MODULE) ? module(settings) == null : !settings.has(key))
                .map(Key::name)
                .toList();
        if (purpose == Purpose.REVIEW) {
            missing.forEach(
                    key -> found.add(new Objection(number, key, Message.of("atlanta.objection.missing", "key", key))));
        } else if (!missing.isEmpty()) {
            for (Key<?> reading : readings) {
                if (settings.has(reading)) {
                    Message why =
                            Message.of("atlanta.objection.readingForAny", "key", reading.name(), "missing", missing);
                    found.add(new Objection(number, reading.name(), why));
                }
            }
        }
        return found;
    }
}
