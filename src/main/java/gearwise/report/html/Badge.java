package gearwise.report.html;

import gearwise.advisor.result.Status;
import gearwise.advisor.result.Verdict;
import gearwise.text.Spelling;
import gearwise.text.Texts;

/**
 * A verdict or a status as a word with a mark, so that it never rests on colour alone.
 *
 * @param tone the end of its CSS class
 */
public record Badge(String tone, String mark, String label) {

    public static Badge of(Status status, Texts texts) {
        return new Badge(Spelling.of(status), mark(status), capitalize(status.label(texts)));
    }

    public static Badge of(Verdict verdict, Texts texts) {
        Status alike = switch (verdict) {
            case PASS -> Status.PASS;
            case WARN -> Status.WARN;
            case INCOMPLETE -> Status.UNCHECKED;
            case FAIL, INVALID -> Status.FAIL;
        };
        return new Badge(
                Spelling.of(alike), verdict == Verdict.INVALID ? "∅" : mark(alike), capitalize(verdict.label(texts)));
    }

    private static String capitalize(String label) {
        return Character.toUpperCase(label.charAt(0)) + label.substring(1);
    }

    private static String mark(Status status) {
        return switch (status) {
            case PASS -> "✓";
            case NOTE -> "•";
            case WAIVED -> "§";
            case WARN -> "!";
            case UNCHECKED -> "?";
            case FAIL -> "✕";
        };
    }
}
