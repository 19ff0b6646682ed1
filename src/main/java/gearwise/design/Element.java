package gearwise.design;

/** What sits on an output shaft and pulls it sideways. */
public enum Element {
    SPROCKET,
    GEAR,
    BELT_PULLEY
}
