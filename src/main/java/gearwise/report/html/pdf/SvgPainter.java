package gearwise.report.html.pdf;

import com.openhtmltopdf.css.sheet.FontFaceRule;
import com.openhtmltopdf.css.style.CalculatedStyle;
import com.openhtmltopdf.css.style.CssContext;
import com.openhtmltopdf.extend.OutputDevice;
import com.openhtmltopdf.extend.SVGDrawer;
import com.openhtmltopdf.layout.SharedContext;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfBoxOutputDevice;
import com.openhtmltopdf.pdfboxout.PdfContentStreamAdapter;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.PageBox;
import com.openhtmltopdf.render.RenderingContext;
import java.awt.geom.AffineTransform;
import java.io.File;
import java.util.List;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Paints the report's own pictures into the PDF. Batik would turn their labels into outlines that cannot be searched,
 * and needs the system's font libraries, which a server may lack.
 */
final class SvgPainter implements SVGDrawer {
    private final Fonts fonts;

    SvgPainter(Fonts fonts) {
        this.fonts = fonts;
    }

    @Override
    public SVGImage buildSVGImage(
            Element svg, Box box, CssContext context, double cssWidth, double cssHeight, double dotsPerPixel) {
        return new Image(svg, cssWidth > 0 ? cssWidth / SvgShapes.number(svg, "width") : dotsPerPixel, fonts);
    }

    @Override
    public void importFontFaceRules(List<FontFaceRule> rules, SharedContext shared) {
        // Pictures use the report's fonts.
    }

    @Override
    public void addFontFile(File file, String family, Integer weight, FontStyle style) {
        // Pictures use the report's fonts.
    }

    @Override
    public void close() {
        // Nothing is held open.
    }

    /** One picture; {@code scale} is the layout's dots for each of the picture's pixels. */
    private record Image(Element svg, double scale, Fonts fonts) implements SVGImage {
        @Override
        public int getIntrinsicWidth() {
            return (int) (SvgShapes.number(svg, "width") * scale);
        }

        @Override
        public int getIntrinsicHeight() {
            return (int) (SvgShapes.number(svg, "height") * scale);
        }

        @Override
        public void drawSVG(OutputDevice output, RenderingContext context, double x, double y) {
            PdfBoxOutputDevice device = (PdfBoxOutputDevice) output;
            PdfContentStreamAdapter page = device.getCurrentPage();
            double dots = device.getDotsPerPoint();
            PageBox sheet = context.getPage();
            double left = x + sheet.getMarginBorderPadding(context, CalculatedStyle.LEFT);
            double top = y - sheet.getPaintingTop() + sheet.getMarginBorderPadding(context, CalculatedStyle.TOP);
            double height = device.getPage().getMediaBox().getHeight();
            page.saveGraphics();
            page.applyPdfMatrix(
                    new AffineTransform(scale / dots, 0, 0, -scale / dots, left / dots, height - top / dots));
            SvgShapes shapes = new SvgShapes(page, fonts);
            for (Node child = svg.getFirstChild(); child != null; child = child.getNextSibling()) {
                if (child instanceof Element element) {
                    shapes.paint(element);
                }
            }
            page.restoreGraphics();
        }
    }
}
