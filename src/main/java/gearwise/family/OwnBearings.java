package gearwise.family;

import gearwise.design.Key;
import gearwise.units.Unit;
import java.util.List;

/** The keys for a family whose gears run in shafts and bearings of the engineer's own design. */
public final class OwnBearings {
    public static final Key<Double> RADIAL = Key.quantity("permissibleRadialLoad", Unit.NEWTON);
    public static final Key<Double> AXIAL = Key.quantity("permissibleAxialLoad", Unit.NEWTON);
    public static final List<Key<?>> KEYS = List.of(RADIAL, AXIAL);

    private OwnBearings() {}
}
