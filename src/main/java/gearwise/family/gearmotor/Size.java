package gearwise.family.gearmotor;

import gearwise.catalog.Curve;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One size of gearmotor. An office's own size may lack all but its name.
 *
 * @param housing the material, as the bundles spell it; empty where it is not known
 * @param taperedBearing the bearing series; empty where the size has none
 * @param radialLoads the permissible load in N against the output speed in rpm
 */
record Size(
        String name,
        double centreDistance,
        String housing,
        @Nullable Oil oil,
        Positions positions,
        String taperedBearing,
        Map<Bearings, Curve> radialLoads) {

    /** The radial table for the bearings, or null where there is none. */
    @Nullable
    Curve radialTable(Bearings bearings) {
        return radialLoads.get(bearings);
    }
}
