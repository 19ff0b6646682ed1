package gearwise.family.atlanta;

import gearwise.design.Key;
import gearwise.design.Objection;
import gearwise.design.Purpose;
import gearwise.design.Settings;
import gearwise.family.OwnBearings;
import gearwise.text.Message;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.List;

/** The drive keys that steel and plastic spur pairs share. */
public final class PairKeys {
    public static final Key<Double> MODULE = Key.quantity("module", Unit.MODULE).as(Key.Role.SIZE);
    public static final Key<Integer> PINION_TEETH = Key.count("pinionTeeth").as(Key.Role.SIZE);
    public static final Key<Integer> WHEEL_TEETH = Key.count("wheelTeeth").as(Key.Role.SIZE);
    public static final Key<Double> FACE_WIDTH =
            Key.quantity("faceWidth", Unit.MM).as(Key.Role.SIZE);

    static final Key<Double> SHAFT_DIAMETER = Key.quantity("shaftDiameter", Unit.MM);
    static final Key<BearingLayout> BEARING_LAYOUT =
            Key.choice("bearingLayout", BearingLayout.class).byDefault(BearingLayout.BOTH_SIDES);
    static final Key<Double> BEARING_SPAN = Key.quantity("bearingSpan", Unit.MM);
    static final Key<Double> GEAR_OFFSET = Key.quantity("gearOffset", Unit.MM);

    private PairKeys() {}

    /** A family's own keys, between those for the size and those for the bearings. */
    public static List<Key<?>> around(Key<?>... own) {
        List<Key<?>> keys = new ArrayList<>(List.of(MODULE, PINION_TEETH, WHEEL_TEETH, FACE_WIDTH));
        keys.addAll(List.of(own));
        keys.addAll(List.of(SHAFT_DIAMETER, BEARING_LAYOUT, BEARING_SPAN, GEAR_OFFSET));
        keys.addAll(OwnBearings.KEYS);
        return List.copyOf(keys);
    }

    /**
     * A review needs every one of the size keys. A selection needs them only beside a diagram reading, which would
     * otherwise pass every size.
     */
    public static List<Objection> missingSize(
            int number, Settings settings, Purpose purpose, List<Key<?>> size, List<Key<?>> readings) {
        List<Objection> found = new ArrayList<>();
        List<String> missing =
                size.stream().filter(key -> !settings.has(key)).map(Key::name).toList();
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
