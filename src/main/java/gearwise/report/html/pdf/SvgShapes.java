package gearwise.report.html.pdf;

import com.openhtmltopdf.pdfboxout.PdfContentStreamAdapter;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.w3c.dom.Element;

/** The few SVG elements that the report's pictures use, as PDF operators in a space where y runs down. */
record SvgShapes(PdfContentStreamAdapter page, Fonts fonts) {

    static float number(Element element, String attribute) {
        return Float.parseFloat(element.getAttribute(attribute));
    }

    void paint(Element element) {
        String fill = element.getAttribute("fill");
        if (!fill.equals("none")) {
            int[] colour = colour(fill);
            page.setFillColor(colour[0], colour[1], colour[2]);
            if (element.getTagName().equals("text")) {
                text(element);
            } else {
                path(element);
                page.fillNonZero();
            }
        }
        if (element.hasAttribute("stroke")) {
            int[] colour = colour(element.getAttribute("stroke"));
            page.setStrokingColor(colour[0], colour[1], colour[2]);
            page.setLineWidth(number(element, "stroke-width"));
            page.setLineDash(numbers(element, "stroke-dasharray"), 0);
            path(element);
            page.stroke();
        }
    }

    private void path(Element element) {
        switch (element.getTagName()) {
            case "rect" ->
                page.addRect(
                        number(element, "x"),
                        number(element, "y"),
                        number(element, "width"),
                        number(element, "height"));
            case "circle" -> circle(number(element, "cx"), number(element, "cy"), number(element, "r"));
            case "polyline", "polygon" -> {
                float[] points = numbers(element, "points");
                for (int i = 0; i < points.length; i += 2) {
                    if (i == 0) {
                        page.moveTo(points[i], points[i + 1]);
                    } else {
                        page.lineTo(points[i], points[i + 1]);
                    }
                }
            }
            default -> throw new IllegalArgumentException("cannot paint <" + element.getTagName() + ">");
        }
    }

    private void circle(float x, float y, float radius) {
        float[] at = new float[6];
        PathIterator arcs = new Ellipse2D.Float(x - radius, y - radius, 2 * radius, 2 * radius).getPathIterator(null);
        for (; !arcs.isDone(); arcs.next()) {
            switch (arcs.currentSegment(at)) {
                case PathIterator.SEG_MOVETO -> page.moveTo(at[0], at[1]);
                case PathIterator.SEG_CUBICTO -> page.curveTo(at[0], at[1], at[2], at[3], at[4], at[5]);
                default -> page.closeSubpath();
            }
        }
    }

    private void text(Element element) {
        String text = element.getTextContent();
        PDFont font = fonts.face(element.hasAttribute("font-weight"));
        float size = number(element, "font-size");
        float before = Fonts.width(font, size, text)
                * switch (element.getAttribute("text-anchor")) {
                    case "middle" -> 0.5f;
                    case "end" -> 1;
                    default -> 0;
                };
        float x = number(element, "x");
        float y = number(element, "y");
        page.beginText();
        page.setFont(font, size);
        // The only transform in use turns a label upright about its own point.
        if (element.hasAttribute("transform")) {
            page.setTextMatrix(0, -1, -1, 0, x, y + before);
        } else {
            page.setTextMatrix(1, 0, 0, -1, x - before, y);
        }
        page.drawString(text);
        page.endText();
    }

    private static int[] colour(String hex) {
        int rgb = Integer.parseInt(hex.substring(1), 16);
        return new int[] {rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF};
    }

    private static float[] numbers(Element element, String attribute) {
        String list = element.getAttribute(attribute);
        String[] words = list.isEmpty() ? new String[0] : list.split(" ", -1);
        float[] numbers = new float[words.length];
        for (int i = 0; i < words.length; i++) {
            numbers[i] = Float.parseFloat(words[i]);
        }
        return numbers;
    }
}
