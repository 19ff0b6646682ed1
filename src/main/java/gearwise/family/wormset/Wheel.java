package gearwise.family.wormset;

/** The wheel materials: the two that the catalogue rates, then the bronzes and irons that are made to order. */
public enum Wheel {
    BRASS,
    PHENOLIC,
    CUSN12,
    CUSN12NI,
    CUAL10,
    GJS_400,
    GJL_250;

    boolean stock() {
        return this == BRASS || this == PHENOLIC;
    }
}
