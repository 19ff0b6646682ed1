package gearwise.family.gearbox;

/** The material of the shaft seals. */
public enum Seals {
    NITRILE,
    VITON
}
