package gearwise.advisor.facts;

/**
 * How far a selection has come.
 *
 * @param round 1 after the first layouts, and one more after each set of layouts that a rule added
 * @param layoutNamed whether the design says anything of its drive
 * @param axis whether the drive must end in a rack
 * @param holds whether a whole drive passes or warns
 * @param withinLimits whether one does so with no figure past its limit
 * @param offered whether a whole drive at least does not fail
 */
public record SearchRound(
        int round, boolean layoutNamed, boolean axis, boolean holds, boolean withinLimits, boolean offered) {}
