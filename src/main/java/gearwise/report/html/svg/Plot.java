package gearwise.report.html.svg;

import gearwise.report.html.svg.Svg.Anchor;
import gearwise.text.Texts;
import gearwise.units.Unit;

/** The part of a picture that lies between two axes. */
record Plot(Axis across, Axis up, double left, double top, double right, double bottom) {

    double x(double value) {
        return left + across.share(value) * (right - left);
    }

    double y(double value) {
        return bottom - up.share(value) * (bottom - top);
    }

    /** Draws the grid, and the upright axis with its title above it. */
    void drawGrid(Svg svg, String title, Texts texts) {
        for (double tick : across.ticks()) {
            svg.line(x(tick), top, x(tick), bottom, Pen.GRID);
        }
        for (double tick : up.ticks()) {
            svg.line(left, y(tick), right, y(tick), tick == 0 ? Pen.THIN : Pen.GRID);
            svg.text(left - 5, y(tick) + 3, texts.number(tick), Lettering.SMALL, Anchor.END);
        }
        svg.line(left, top, left, bottom, Pen.THIN);
        svg.text(1, top - 10, title, Lettering.SMALL, Anchor.START);
    }

    /** Labels the level axis, leaving out ticks whose labels would touch. */
    void labelAcross(Svg svg, String title, Texts texts) {
        double[] ticks = across.ticks();
        int every = (int) Math.ceil((across.widestLabel(texts) + 6) / (x(ticks[1]) - x(ticks[0])));
        for (int i = 0; i < ticks.length; i += every) {
            svg.text(x(ticks[i]), bottom + 13, texts.number(ticks[i]), Lettering.SMALL, Anchor.MIDDLE);
        }
        svg.text(right, bottom + 26, title, Lettering.SMALL, Anchor.END);
    }

    /** A dashed level, with its legend above the plot's right end. */
    void guide(Svg svg, double level, String legend) {
        double start = right - Lettering.PLAIN.width(legend);
        svg.line(left, y(level), right, y(level), Pen.GUIDE);
        svg.line(start - 24, top - 13, start - 6, top - 13, Pen.GUIDE);
        svg.text(start, top - 10, legend, Lettering.PLAIN, Anchor.START);
    }

    /** An axis's title, such as "Output torque [Nm]". */
    static String title(String key, Unit unit, Texts texts) {
        return texts.of(key) + " [" + texts.symbol(unit) + "]";
    }
}
