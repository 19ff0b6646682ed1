package gearwise.report.html.svg;

import gearwise.advisor.result.Status;

/** The pictures' palette; it matches {@code components.css}. */
final class Colours {
    static final String NONE = "none";
    static final String PAPER = "#ffffff";
    static final String INK = "#1c2733";
    static final String MUTED = "#566472";
    static final String GRID = "#dde3e9";
    static final String PANEL = "#f3f6f9";
    static final String ACCENT = "#1f4e79";
    static final String ACCENT_MID = "#b4cbe0";
    static final String ACCENT_PALE = "#e1ebf4";
    static final String BRASS = "#f1e3bf";
    static final String MARKER = "#b4530a";

    private Colours() {}

    static String of(Status status) {
        return switch (status) {
            case PASS -> "#1e7145";
            case NOTE -> ACCENT;
            case WAIVED, WARN -> "#9a6100";
            case UNCHECKED -> "#5b4b9a";
            case FAIL -> "#b3261e";
        };
    }
}
