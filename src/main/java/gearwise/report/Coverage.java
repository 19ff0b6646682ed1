package gearwise.report;

/** How much of each outcome a report for people shows. */
public enum Coverage {
    /** The summary, and in short each design that needs attention. */
    BRIEF,
    /** A selection leads with its recommendation, and folds the rest away. */
    USUAL,
    /** A selection also lists every candidate that it holds, as someone who sets a limit on them expects. */
    EVERY_CANDIDATE;

    public static Coverage of(boolean brief, boolean limited) {
        return brief ? BRIEF : limited ? EVERY_CANDIDATE : USUAL;
    }
}
