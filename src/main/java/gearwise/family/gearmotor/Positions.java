package gearwise.family.gearmotor;

/** The positions that a size may be mounted in. */
public enum Positions {
    ANY,
    AS_ORDERED
}
