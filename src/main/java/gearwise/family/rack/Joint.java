package gearwise.family.rack;

/** How the pinion is fixed to its shaft. */
public enum Joint {
    KEY,
    SHRINK_DISC
}
