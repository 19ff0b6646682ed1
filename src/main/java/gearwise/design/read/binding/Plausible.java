package gearwise.design.read.binding;

import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.units.Unit;
import java.util.Map;

/**
 * The sizes that a key's value has in a real machine, in the key's unit. They only tell 1.44 from 1440, and refuse
 * nothing. An upper end is generous where the smaller reading would be the kinder one.
 */
record Plausible(double least, double most) {
    /** No plate of a mains motor says more than 3.600, so 9.333 is the speed behind another gear. */
    private static final double SLOWEST_ODD_INPUT = 3.6;

    private static final Plausible PATH = new Plausible(10, 200_000);
    private static final Plausible SPAN = new Plausible(3, 20_000);
    private static final Map<String, Plausible> BY_KEY = Map.of(
            Duty.INPUT_SPEED.name(),
            new Plausible(10, 100_000),
            Duty.LIFE.name(),
            new Plausible(150, 1e6),
            Duty.TRAVEL.name(),
            PATH,
            Duty.DISTANCE.name(),
            PATH,
            Duty.SCREW_LENGTH.name(),
            PATH,
            Duty.DIAMETER.name(),
            SPAN,
            Duty.BEARING_DIAMETER.name(),
            SPAN,
            Duty.ELEMENT_DIAMETER.name(),
            SPAN,
            Duty.RADIUS.name(),
            SPAN,
            Quantities.RATIO,
            new Plausible(0, 100_000));

    /** @param round whether the digits end in a zero; a scale may well show 1.285 kg, but nobody writes 1.280 */
    static boolean is(double value, Key<?> key, boolean round) {
        if (key.equals(Duty.INPUT_SPEED) && !round && value > SLOWEST_ODD_INPUT && value < 10) {
            return true;
        }
        Plausible usual = key.unit() == Unit.YEARS
                ? of(key.unit(), round)
                : BY_KEY.getOrDefault(key.name(), of(key.unit(), round));
        double size = Math.abs(value);
        return size >= usual.least
                && size <= usual.most
                && value >= key.range().least()
                && value <= key.range().most()
                && (key.kind() != Key.Kind.COUNT || value == Math.rint(value));
    }

    private static Plausible of(Unit unit, boolean round) {
        return switch (unit) {
            case NM, HOURS, PER_HOUR, SECONDS, KG_M2, RPM -> new Plausible(0, 1e6);
            case KG, NEWTON -> new Plausible(round ? 10 : 0, 1e6);
            case METRE -> new Plausible(10, 1e4);
            case KW -> new Plausible(round ? 0.005 : 0, 999);
            case M_PER_S -> new Plausible(0, 30);
            default -> new Plausible(0, 999);
        };
    }
}
