package gearwise.advisor.facts;

/** What a selection does with a candidate. */
public enum Eligibility {
    OFFERED,
    /** Listed with the rules that it fails. */
    REJECTED,
    /** Not listed at all. */
    UNSUITED
}
