package gearwise.report.html.svg;

import java.util.ArrayList;
import java.util.List;

/** How a label is set, and how much room it takes. */
record Lettering(double size, boolean bold, String colour) {
    static final Lettering PLAIN = new Lettering(10, false, Colours.INK);
    static final Lettering SMALL = new Lettering(9, false, Colours.MUTED);
    static final Lettering STRONG = new Lettering(10.5, true, Colours.INK);

    private static final double SMALLEST = 7;

    Lettering in(String newColour) {
        return new Lettering(size, bold, newColour);
    }

    /** A generous estimate, since the reader's browser chooses the font. */
    double width(String text) {
        return text.codePoints().mapToDouble(Lettering::ems).sum() * size * (bold ? 1.12 : 1);
    }

    /** This lettering, made smaller where the text would not fit. */
    Lettering fitting(String text, double room) {
        double needed = width(text);
        return needed <= room ? this : new Lettering(Math.max(SMALLEST, size * room / needed), bold, colour);
    }

    /** The text, ending in an ellipsis where it is too long. */
    String cut(String text, double room) {
        if (width(text) <= room + 0.5) {
            return text;
        }
        int end = 0;
        while (width(text.substring(0, text.offsetByCodePoints(end, 1)) + "…") <= room) {
            end = text.offsetByCodePoints(end, 1);
        }
        return text.substring(0, end) + "…";
    }

    /** The text broken into lines at its spaces. */
    List<String> lines(String text, double room) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" ", -1)) {
            if (!line.isEmpty() && width(line + " " + word) > room) {
                lines.add(line);
                line = "";
            }
            line = line.isEmpty() ? word : line + " " + word;
        }
        lines.add(line);
        return lines;
    }

    private static double ems(int character) {
        if (" .,:;·/()[]ijlftrI".indexOf(character) >= 0) {
            return 0.34;
        } else if ("mwMW%=…".indexOf(character) >= 0 || character > 0x2100) {
            return 0.9;
        }
        return Character.isUpperCase(character) ? 0.69 : 0.58;
    }
}
