package gearwise.design;

/** How roughly the driven machine runs. */
public enum Shocks {
    NONE,
    MODERATE,
    HEAVY
}
