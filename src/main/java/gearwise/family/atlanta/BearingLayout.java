package gearwise.family.atlanta;

/** Where a gear sits on its shaft: between its two bearings, or overhung beyond the first. */
public enum BearingLayout {
    BOTH_SIDES,
    ONE_SIDE
}
