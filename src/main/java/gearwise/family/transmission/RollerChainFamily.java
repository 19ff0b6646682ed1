package gearwise.family.transmission;

import gearwise.catalog.Catalog;
import gearwise.design.Element;

/** A roller chain on two sprockets. */
public final class RollerChainFamily extends Transmissions {
    public RollerChainFamily(Catalog unused) {
        super("roller-chain", Element.SPROCKET, 80);
    }
}
