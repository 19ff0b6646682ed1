package gearwise.family.wormset;

import gearwise.design.Settings;
import gearwise.formulas.WormMesh;
import org.jspecify.annotations.Nullable;

/** The dimensions that a worm set's calculation needs, in mm and degrees. */
record Geometry(
        double centreDistance,
        int starts,
        int teeth,
        double module,
        double leadAngle,
        double wormDiameter,
        double wheelDiameter) {

    /** The geometry of a set that the design describes. */
    static Geometry stated(Settings settings) {
        double centreDistance = settings.get(WormKeys.CENTRE_DISTANCE);
        double module = settings.get(WormKeys.MODULE);
        double diameter = settings.get(WormKeys.WORM_DIAMETER);
        int starts = settings.get(WormKeys.STARTS);
        return new Geometry(
                centreDistance,
                starts,
                settings.get(WormKeys.TEETH),
                module,
                WormMesh.leadAngle(module, starts, diameter),
                diameter,
                2 * centreDistance - diameter);
    }

    double ratio() {
        return (double) teeth / starts;
    }

    /** Whether the set has each dimension that an open stage states. */
    boolean matches(Settings settings) {
        return agrees(settings.find(WormKeys.CENTRE_DISTANCE), centreDistance)
                && agrees(settings.find(WormKeys.STARTS), starts)
                && agrees(settings.find(WormKeys.TEETH), teeth)
                && agrees(settings.find(WormKeys.MODULE), module)
                && agrees(settings.find(WormKeys.WORM_DIAMETER), wormDiameter);
    }

    private static boolean agrees(@Nullable Number stated, double own) {
        return stated == null || stated.doubleValue() == own;
    }
}
