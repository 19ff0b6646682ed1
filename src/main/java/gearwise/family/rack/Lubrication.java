package gearwise.family.rack;

/** How often the teeth are greased. */
public enum Lubrication {
    CONTINUOUS,
    DAILY,
    MONTHLY
}
