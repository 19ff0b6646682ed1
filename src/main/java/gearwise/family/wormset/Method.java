package gearwise.family.wormset;

/** Where a worm pair's strength comes from. */
public enum Method {
    /** The catalogue, or a rating that the design states. */
    MAKER,
    DIN_3996,
    AGMA,
    NONE
}
