package gearwise.family.wormset;

import gearwise.design.Key;
import gearwise.design.Settings;
import gearwise.formulas.WormMesh;
import gearwise.units.Numbers;
import gearwise.units.Rounding;
import java.util.List;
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

    /** How far a figure that follows from the others may be rounded. */
    private static final double ROUNDING = 0.01;

    /** The geometry of a set that the design describes. */
    static Geometry stated(Settings settings) {
        double centreDistance = settings.get(WormKeys.CENTRE_DISTANCE);
        double diameter = settings.get(WormKeys.WORM_DIAMETER);
        int starts = settings.get(WormKeys.STARTS);
        Double axial = settings.find(WormKeys.AXIAL_MODULE);
        double module = axial == null ? settings.get(WormKeys.MODULE) : WormMesh.normalModule(axial, starts, diameter);
        return new Geometry(
                centreDistance,
                starts,
                settings.get(WormKeys.TEETH),
                module,
                WormMesh.leadAngle(module, starts, diameter),
                diameter,
                2 * centreDistance - diameter);
    }

    /** The dimensions that a stage lacks to describe a set. */
    static List<Key<?>> missing(Settings settings) {
        return WormKeys.DIMENSIONS.stream()
                .filter(key ->
                        !settings.has(key) && !(key.equals(WormKeys.MODULE) && settings.has(WormKeys.AXIAL_MODULE)))
                .toList();
    }

    boolean possible() {
        return module * starts < wormDiameter && wheelDiameter > 0;
    }

    /** Such as {@code a100 z2/41}. */
    String name() {
        return "a" + Numbers.plain(centreDistance) + " z" + starts + "/" + teeth;
    }

    double axialModule() {
        return Rounding.settle(WormMesh.axialModule(module, leadAngle));
    }

    boolean hasRatio(Settings settings) {
        return near(settings.find(WormKeys.RATIO), ratio());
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
                && agrees(settings.find(WormKeys.WORM_DIAMETER), wormDiameter)
                && near(settings.find(WormKeys.AXIAL_MODULE), axialModule())
                && hasRatio(settings);
    }

    private static boolean near(@Nullable Double stated, double own) {
        return stated == null || Math.abs(stated - own) <= ROUNDING * own;
    }

    private static boolean agrees(@Nullable Number stated, double own) {
        return stated == null || stated.doubleValue() == own;
    }
}
