package gearwise.family.wormset;

import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.family.Option;
import gearwise.family.RatioWindow;
import gearwise.formulas.WormMesh;
import gearwise.formulas.strength.GearOil;
import gearwise.units.Rounding;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Proposes geometries within the range that Framo Morat makes to order, with a wheel that a standard rates. */
final class CustomSets {
    private static final List<Double> SIZES = List.of(25.0, 31.0, 40.0, 50.0, 63.0, 80.0, 100.0, 125.0);

    /** Tried where another stage makes up the rest of the ratio. */
    private static final List<Double> ROUND_RATIOS = List.of(10.0, 20.0, 30.0, 40.0, 60.0);

    private static final double LEAST_RATIO = 5;
    private static final double GREATEST_RATIO = 110;
    private static final double LARGEST_WHEEL = 200;
    private static final int USUAL_TEETH = 30;
    private static final double MODULES_PER_MM = 20;

    private CustomSets() {}

    static List<Option> options(Stage open, RatioWindow window) {
        Settings stated = open.settings();
        Double wanted = stated.has(WormKeys.RATIO) ? stated.find(WormKeys.RATIO) : window.ideal();
        Double size = stated.find(WormKeys.CENTRE_DISTANCE);
        Settings build = stated.has(WormKeys.WHEEL) ? stated : stated.with(WormKeys.WHEEL, Wheel.CUSN12NI);
        if (!stated.has(WormKeys.BASE_OIL) && stated.get(WormKeys.LUBRICANT) == Lubricant.SYNTHETIC_OIL) {
            build = build.with(WormKeys.BASE_OIL, GearOil.Base.POLYGLYCOL);
        }
        List<Option> options = new ArrayList<>();
        for (double ratio :
                wanted == null ? ROUND_RATIOS : List.of(Math.max(LEAST_RATIO, Math.min(wanted, GREATEST_RATIO)))) {
            for (double centreDistance : size == null ? SIZES : List.of(size)) {
                Settings set = sized(build, centreDistance, ratio);
                Geometry geometry = Geometry.stated(set);
                if (geometry.possible() && geometry.matches(stated) && window.contains(geometry.ratio())) {
                    options.add(new Option(open.with(set), geometry.name(), centreDistance, geometry.ratio()));
                }
            }
        }
        return options;
    }

    private static Settings sized(Settings build, double centreDistance, double ratio) {
        int starts =
                Objects.requireNonNullElse(build.find(WormKeys.STARTS), (int) Math.ceil(USUAL_TEETH / ratio - 0.25));
        starts = Math.max(1, starts);
        int teeth = Objects.requireNonNullElse(build.find(WormKeys.TEETH), (int) Math.round(ratio * starts));
        // The rim of a throated wheel stands about a module and a half beyond its pitch circle.
        double largest = Math.min(
                (2 * centreDistance - WormMesh.usualDiameter(centreDistance)) / teeth, LARGEST_WHEEL / (teeth + 3));
        double module = Math.max(1, Math.floor(largest * MODULES_PER_MM)) / MODULES_PER_MM;
        return build.without(WormKeys.MODULE)
                .with(WormKeys.CENTRE_DISTANCE, centreDistance)
                .with(WormKeys.STARTS, starts)
                .with(WormKeys.TEETH, teeth)
                .with(WormKeys.AXIAL_MODULE, module)
                .with(WormKeys.WORM_DIAMETER, Rounding.settle(2 * centreDistance - teeth * module));
    }
}
