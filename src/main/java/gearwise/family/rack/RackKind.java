package gearwise.family.rack;

/** What a rack is made of. */
public enum RackKind {
    SOFT,
    STAINLESS,
    TEMPERED,
    PLASTIC
}
