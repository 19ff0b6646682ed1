package gearwise.drivetrain;

import gearwise.design.Element;
import gearwise.family.Limits;
import gearwise.family.Load;
import gearwise.units.Rounding;
import org.jspecify.annotations.Nullable;

/** The pull of a sprocket, gear or pulley on a shaft whose maker gives no method of its own. */
public final class ElementLoads {
    private ElementLoads() {}

    /** The greatest radial load in N: the engineer's own shaft and bearings must carry a peak too. */
    public static @Nullable Double radial(Load load, Limits limits) {
        Load.Mounted element = load.element();
        return element == null
                ? load.peakRadialLoad()
                : Double.valueOf(Rounding.settle(load.greatestPull(factor(element.kind(), limits))));
    }

    static double factor(Element element, Limits limits) {
        return limits.value(
                switch (element) {
                    case SPROCKET -> "sprocketPull";
                    case GEAR -> "gearPull";
                    case BELT_PULLEY -> "beltPull";
                });
    }
}
