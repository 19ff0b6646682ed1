package gearwise.report.html;

/**
 * A part of a report that starts on a new page: one design, or one candidate of a selection.
 *
 * @param number "3" for the third design, "3.1" for its first candidate
 */
public record Chapter(String number, String title) {

    /** The id that links to the chapter use. */
    public String anchor() {
        return "design-" + number;
    }

    boolean isCandidate() {
        return number.contains(".");
    }
}
