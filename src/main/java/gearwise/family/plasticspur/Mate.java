package gearwise.family.plasticspur;

/** What the plastic gear runs against. */
public enum Mate {
    PLASTIC,
    METAL
}
