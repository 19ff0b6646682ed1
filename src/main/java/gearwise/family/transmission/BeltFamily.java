package gearwise.family.transmission;

import gearwise.catalog.Catalog;
import gearwise.design.Element;

/** A belt on two pulleys. Any belt is taken to pull as a V-belt does, which is more than a toothed one. */
public final class BeltFamily extends Transmissions {
    public BeltFamily(Catalog unused) {
        super("belt", Element.BELT_PULLEY, 90);
    }
}
