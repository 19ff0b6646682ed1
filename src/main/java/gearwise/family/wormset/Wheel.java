package gearwise.family.wormset;

/** The wheel materials that the catalogue rates. */
public enum Wheel {
    BRASS,
    PHENOLIC
}
