package gearwise.design;

/** The merit that leads a selection. */
public enum Prefer {
    SIZE,
    EFFICIENCY,
    RESERVE
}
