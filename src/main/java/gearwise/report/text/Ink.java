package gearwise.report.text;

import gearwise.advisor.result.Status;
import gearwise.advisor.result.Verdict;

/** A terminal's colours. They only repeat what the words say. */
record Ink(boolean on) {
    private static final String BOLD = "1";
    private static final String FAINT = "2";
    private static final String RED = "1;31";
    private static final String GREEN = "32";
    private static final String YELLOW = "1;33";
    private static final String MAGENTA = "1;35";
    private static final String CYAN = "36";

    String bold(String text) {
        return paint(BOLD, text);
    }

    String faint(String text) {
        return paint(FAINT, text);
    }

    String of(Verdict verdict, String text) {
        return paint(
                switch (verdict) {
                    case PASS -> GREEN;
                    case WARN -> YELLOW;
                    case INCOMPLETE -> MAGENTA;
                    case FAIL, INVALID -> RED;
                },
                text);
    }

    String of(Status status, String text) {
        return paint(
                switch (status) {
                    case PASS -> GREEN;
                    case NOTE -> CYAN;
                    case WARN, WAIVED -> YELLOW;
                    case UNCHECKED -> MAGENTA;
                    case FAIL -> RED;
                },
                text);
    }

    private String paint(String code, String text) {
        return on ? "\u001B[" + code + "m" + text + "\u001B[0m" : text;
    }
}
