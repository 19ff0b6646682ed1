package gearwise.report.html.pdf;

import gearwise.report.Terminal;
import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;

/** Writes the running head and the foot into the margins that {@code pdf.css} leaves, once every page is known. */
record PageFurniture(PDDocument document, Fonts fonts) {
    private static final float MM = 72 / 25.4f;
    private static final float MARGIN = 15 * MM;
    private static final float SIZE = 7.2f;

    /** More characters than half a line can hold. */
    private static final int LONGEST = 120;

    /** What stands at the two ends of a line. */
    record Ends(String left, String right) {}

    void write(PDPage page, Ends head, Ends foot) throws IOException {
        float right = page.getMediaBox().getWidth() - MARGIN;
        float top = page.getMediaBox().getHeight();
        try (PDPageContentStream stream =
                new PDPageContentStream(document, page, PDPageContentStream.AppendMode.APPEND, true, true)) {
            stream.setNonStrokingColor(0.34f, 0.39f, 0.45f);
            stream.setStrokingColor(0.78f, 0.81f, 0.85f);
            stream.setLineWidth(0.5f);
            line(stream, head, top - 13 * MM, right);
            line(stream, foot, 10 * MM, right);
            for (float y : new float[] {top - 15 * MM, 14 * MM}) {
                stream.moveTo(MARGIN, y);
                stream.lineTo(right, y);
            }
            stream.stroke();
        }
    }

    private void line(PDPageContentStream stream, Ends ends, float y, float right) throws IOException {
        float room = (right - MARGIN) / 2 - 4 * MM;
        String last = fit(ends.right(), room);
        show(stream, fit(ends.left(), room), MARGIN, y);
        show(stream, last, right - width(last), y);
    }

    private void show(PDPageContentStream stream, String text, float x, float y) throws IOException {
        stream.beginText();
        stream.setFont(fonts.face(false), SIZE);
        stream.newLineAtOffset(x, y);
        stream.showText(text);
        stream.endText();
    }

    private String fit(String text, float room) {
        String whole = fonts.printable(Terminal.clean(text));
        String shown = whole;
        int kept = Math.min(LONGEST, whole.codePointCount(0, whole.length()));
        while (width(shown) > room) {
            shown = whole.substring(0, whole.offsetByCodePoints(0, --kept)) + "…";
        }
        return shown;
    }

    private float width(String text) {
        return Fonts.width(fonts.face(false), SIZE, text);
    }
}
