package gearwise.design;

/** What the duty requires when the load drives the gears. */
public enum SelfLocking {
    STATIC,
    DYNAMIC,
    BACK_DRIVABLE
}
