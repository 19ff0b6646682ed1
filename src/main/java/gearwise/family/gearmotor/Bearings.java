package gearwise.family.gearmotor;

/** The bearings of the output shaft. */
public enum Bearings {
    STANDARD,
    TAPERED
}
