package gearwise.drivetrain;

import gearwise.design.Element;
import gearwise.family.Limits;
import gearwise.family.Load;
import gearwise.formulas.Rotation;
import gearwise.units.Rounding;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The pull of a sprocket, gear or pulley on a shaft whose maker gives no method of its own. */
public final class ElementLoads {
    private ElementLoads() {}

    /** The whole radial load in N, or null where the load has none. */
    public static @Nullable Double radial(Load load, Limits limits) {
        Load.Mounted element = load.element();
        if (element == null) {
            return load.radialLoad();
        }
        double pull = Rotation.rimForce(load.torque(), element.diameter()) * factor(element.kind(), limits);
        return Rounding.settle(pull + Objects.requireNonNullElse(load.radialLoad(), 0.0));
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
