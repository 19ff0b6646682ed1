package gearwise.family.atlanta;

/** What a pinion is made of, as the load tables tell them apart. */
public enum PinionKind {
    SOFT,
    HARDENED,
    PLASTIC
}
