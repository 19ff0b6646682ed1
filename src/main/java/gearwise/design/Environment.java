package gearwise.design;

/** Where the drive works. */
public enum Environment {
    NORMAL,
    DAMP,
    FOOD,
    OUTDOOR
}
