package gearwise.family;

import gearwise.design.Element;
import org.jspecify.annotations.Nullable;

/** The pull of a sprocket, gear or pulley on a shaft whose maker gives no method of its own. */
public final class ElementLoads {
    private ElementLoads() {}

    /** The whole radial force on the shaft; null where nothing pulls on it. */
    public static @Nullable Force radial(Load load, Limits limits) {
        Load.Mounted element = load.forces().element();
        return load.forces().pull(element == null ? 1 : factor(element.kind(), limits));
    }

    public static double factor(Element element, Limits limits) {
        return limits.value(limitOf(element));
    }

    /** The limit that gives the element's pull as a multiple of its rim force. */
    public static String limitOf(Element element) {
        return switch (element) {
            case SPROCKET -> "sprocketPull";
            case GEAR -> "gearPull";
            case BELT_PULLEY -> "beltPull";
        };
    }
}
