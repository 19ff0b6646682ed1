package gearwise.design;

/** How roughly the motor or engine runs. */
public enum DriverShocks {
    NONE,
    LIGHT,
    MODERATE
}
