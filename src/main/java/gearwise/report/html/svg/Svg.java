package gearwise.report.html.svg;

import gearwise.text.Spelling;
import gearwise.units.Numbers;
import gg.jte.html.escape.Escape;
import gg.jte.output.StringOutput;
import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * Collects one picture, in pixels with y running down. It writes presentation attributes only, which a strict content
 * security policy allows, and only the elements that the PDF report can paint.
 */
final class Svg {
    /** The width of the text on an A4 page. */
    static final int FULL_WIDTH = 680;

    static final int HALF_WIDTH = 330;

    /** Which part of a label stands at its point. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }

    private final StringOutput body = new StringOutput(512);

    void line(double x1, double y1, double x2, double y2, Pen pen) {
        polyline(pen, x1, y1, x2, y2);
    }

    /** An open line through alternating x and y. */
    void polyline(Pen pen, double... points) {
        open("polyline").attribute("points", points(points)).paint(Colours.NONE, pen);
    }

    void polygon(String fill, double... points) {
        open("polygon").attribute("points", points(points)).paint(fill, Pen.NONE);
    }

    void rectangle(double x, double y, double width, double height, String fill, Pen pen) {
        open("rect").number("x", x).number("y", y).number("width", width).number("height", height);
        paint(fill, pen);
    }

    void circle(double x, double y, double radius, String fill, Pen pen) {
        open("circle").number("cx", x).number("cy", y).number("r", radius).paint(fill, pen);
    }

    /** An arrowhead with its tip at the point, along a direction of length 1. */
    void arrowhead(double x, double y, double alongX, double alongY, double length, String fill) {
        double baseX = x - alongX * length;
        double baseY = y - alongY * length;
        double half = length * 0.32;
        polygon(fill, x, y, baseX - alongY * half, baseY + alongX * half, baseX + alongY * half, baseY - alongX * half);
    }

    void text(double x, double baseline, String text, Lettering lettering, Anchor anchor) {
        open("text").number("x", x).number("y", baseline).letter(text, lettering, anchor);
    }

    /** A centred label that keeps within the room given. */
    void fittedText(double x, double baseline, String text, Lettering lettering, double room) {
        Lettering fitted = lettering.fitting(text, room);
        text(x, baseline, fitted.cut(text, room), fitted, Anchor.MIDDLE);
    }

    /** A centred label that reads upwards. */
    void uprightText(double baseline, double y, String text, Lettering lettering) {
        open("text").number("x", baseline).number("y", y);
        attribute("transform", "rotate(-90 " + format(baseline) + " " + format(y) + ")");
        letter(text, lettering, Anchor.MIDDLE);
    }

    Picture finish(String cssClass, double width, double height, String description) {
        Svg whole = new Svg();
        whole.open("svg").attribute("class", cssClass).number("width", width).number("height", height);
        whole.attribute("viewBox", "0 0 " + format(width) + " " + format(height));
        whole.attribute("role", "img").attribute("aria-label", description);
        return new Picture(whole.body + ">" + body + "</svg>", description);
    }

    private void letter(String text, Lettering lettering, Anchor anchor) {
        number("font-size", lettering.size()).attribute("fill", lettering.colour());
        if (lettering.bold()) {
            attribute("font-weight", "bold");
        }
        if (anchor != Anchor.START) {
            attribute("text-anchor", Spelling.of(anchor));
        }
        body.writeContent(">");
        Escape.htmlContent(text, body);
        body.writeContent("</text>");
    }

    private void paint(String fill, Pen pen) {
        attribute("fill", fill);
        if (pen.width() > 0) {
            attribute("stroke", pen.colour()).number("stroke-width", pen.width());
        }
        if (!pen.dashes().isEmpty()) {
            attribute("stroke-dasharray", pen.dashes());
        }
        body.writeContent("/>");
    }

    private Svg open(String element) {
        body.writeContent("<" + element);
        return this;
    }

    private Svg number(String name, double value) {
        return attribute(name, format(value));
    }

    private Svg attribute(String name, String value) {
        body.writeContent(" " + name + "=\"");
        Escape.htmlAttribute(value, body);
        body.writeContent("\"");
        return this;
    }

    private static String points(double... points) {
        return Arrays.stream(points).mapToObj(Svg::format).collect(Collectors.joining(" "));
    }

    private static String format(double value) {
        return Numbers.plain(Math.round(value * 100) / 100.0);
    }
}
