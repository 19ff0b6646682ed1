package gearwise.report.html.pdf;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Lays out one XHTML document at a time, on new pages at the end of a PDF. */
final class Typesetter {
    private static final Pattern SECTION_ID = Pattern.compile("section-\\d+");

    static {
        // The library logs to standard output, where a report may be going.
        XRLog.setLoggingEnabled(false);
    }

    /** A section's heading, and the height at which it stands on its page. */
    record Section(String title, PDPage page, float top) {}

    /** The pages that one document took. */
    record Pages(List<PDPage> pages, List<Section> sections) {}

    private final PDDocument document;
    private final Fonts fonts;

    Typesetter(PDDocument document, Fonts fonts) {
        this.document = document;
        this.fonts = fonts;
    }

    int countPages(String xhtml) {
        try (PdfBoxRenderer renderer = open(xhtml, new ArrayList<>())) {
            renderer.layout();
            return renderer.getRootBox().getLayer().getPages().size();
        }
    }

    Pages set(String xhtml) throws IOException {
        List<PDPage> pages = new ArrayList<>();
        try (PdfBoxRenderer renderer = open(xhtml, pages)) {
            NodeList headings = renderer.getDocument().getElementsByTagName("h3");
            for (int i = 0; i < headings.getLength(); i++) {
                ((Element) headings.item(i)).setAttribute("id", "section-" + i);
            }
            renderer.layout();
            renderer.createPDFWithoutClosing();
            List<Section> sections = renderer.findPagePositionsByID(SECTION_ID).stream()
                    .map(at -> new Section(
                            at.getElement().getElement().getTextContent().strip(),
                            pages.get(at.getPageNo()),
                            at.getY() + at.getHeight()))
                    .sorted(Comparator.comparingInt((Section section) -> pages.indexOf(section.page()))
                            .thenComparingDouble(section -> -section.top()))
                    .toList();
            return new Pages(pages, sections);
        }
    }

    private PdfBoxRenderer open(String xhtml, List<PDPage> pages) {
        return new PdfRendererBuilder()
                .withHtmlContent(fonts.printable(xhtml), null)
                .usePDDocument(document)
                .usePageSupplier((pdf, width, height, number, shadow) -> {
                    PDPage page = new PDPage(new PDRectangle(width, height));
                    pdf.addPage(page);
                    pages.add(page);
                    return page;
                })
                .useFont(new PDFontSupplier(fonts.face(false)), Fonts.FAMILY, 400, FontStyle.NORMAL, true)
                .useFont(new PDFontSupplier(fonts.face(true)), Fonts.FAMILY, 700, FontStyle.NORMAL, true)
                .useUnicodeLineBreaker(new LineBreaks())
                .useSVGDrawer(new SvgPainter(fonts))
                .useExternalResourceAccessControl(
                        (uri, type) -> false, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI)
                .buildPdfRenderer();
    }
}
