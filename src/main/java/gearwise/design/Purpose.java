package gearwise.design;

/** What a design is read for: a review needs its parts, a selection needs its speed. */
public enum Purpose {
    REVIEW,
    SELECT
}
