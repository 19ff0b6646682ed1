package gearwise.report.html.svg;

import gearwise.advisor.result.Status;
import gearwise.text.Texts;

/** How much of a limit is used: a bar, and a tick at the limit that an overload runs past. */
public final class UtilisationBar {
    private static final int WIDTH = 72;
    private static final int HEIGHT = 11;

    /** The most that the bar shows, as a share of the limit. */
    private static final double FULL_SCALE = 1.25;

    private UtilisationBar() {}

    /** A bar that says nothing of the verdict, unless it is over the limit. */
    public static Picture of(double utilisation, Texts texts) {
        return of(utilisation, neutral(utilisation), texts);
    }

    public static Picture of(double utilisation, Status status, Texts texts) {
        Svg svg = new Svg();
        draw(svg, 0, 0, WIDTH, utilisation, status);
        return svg.finish("gw-bar", WIDTH, HEIGHT, texts.of("html.bar", "share", texts.percent(utilisation)));
    }

    static Status neutral(double utilisation) {
        return utilisation > 1 ? Status.FAIL : Status.NOTE;
    }

    static void draw(Svg svg, double left, double top, double width, double utilisation, Status status) {
        double limit = width / FULL_SCALE;
        double used = limit * Math.max(0, Math.min(FULL_SCALE, utilisation));
        svg.rectangle(left, top + 2, limit, HEIGHT - 4, Colours.GRID, Pen.NONE);
        svg.rectangle(left, top + 2, used, HEIGHT - 4, Colours.of(status), Pen.NONE);
        svg.line(left + limit, top, left + limit, top + HEIGHT, Pen.OUTLINE);
    }
}
