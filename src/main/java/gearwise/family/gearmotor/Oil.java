package gearwise.family.gearmotor;

/** What a size is filled with. */
public enum Oil {
    SYNTHETIC,
    MINERAL
}
