package gearwise.units;

/** The units that people read a result in. */
public enum UnitSystem {
    METRIC,
    IMPERIAL
}
