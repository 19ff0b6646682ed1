package gearwise.report.html.svg;

/** How a line is drawn; {@code dashes} is empty for a solid one. */
record Pen(String colour, double width, String dashes) {
    static final Pen NONE = new Pen(Colours.NONE, 0, "");
    static final Pen GRID = new Pen(Colours.GRID, 0.75, "");
    static final Pen THIN = new Pen(Colours.MUTED, 0.6, "");
    static final Pen OUTLINE = new Pen(Colours.INK, 1, "");
    static final Pen CURVE = new Pen(Colours.ACCENT, 1.75, "");
    static final Pen GUIDE = new Pen(Colours.MARKER, 1, "4 3");
}
