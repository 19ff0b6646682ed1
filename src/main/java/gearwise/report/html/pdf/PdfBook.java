package gearwise.report.html.pdf;

import gearwise.report.Terminal;
import gearwise.report.html.pdf.PageFurniture.Ends;
import gearwise.report.html.pdf.Typesetter.Pages;
import gearwise.report.html.pdf.Typesetter.Section;
import gearwise.text.Texts;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.apache.pdfbox.io.MemoryUsageSetting;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PageMode;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.jspecify.annotations.Nullable;

/** Binds separately laid-out parts into one PDF, with page numbers, running heads, bookmarks and links. */
public final class PdfBook implements Closeable {
    /** Page contents beyond this wait in a temporary file. */
    private static final long BYTES_IN_MEMORY = 16L << 20;

    private static final String LINK = "https://report.invalid/";

    private record Part(String heading, boolean nested, Pages set, int firstPage) {}

    private final PDDocument document = new PDDocument(MemoryUsageSetting.setupMixed(BYTES_IN_MEMORY).streamCache);
    private final Texts texts;
    private final Fonts fonts;
    private final Typesetter typesetter;
    private final List<Part> parts = new ArrayList<>();
    private final Map<String, Part> byLink = new HashMap<>();

    public PdfBook(Texts texts) throws IOException {
        this.texts = texts;
        this.fonts = new Fonts(document);
        this.typesetter = new Typesetter(document, fonts);
    }

    /** The address by which the front pages link to a part. It becomes a jump within the file. */
    public static String link(String anchor) {
        return LINK + anchor;
    }

    /** Adds a part at the end; a nested one is bookmarked under the last that is not. */
    public void append(String anchor, String heading, boolean nested, String xhtml) throws IOException {
        int firstPage = document.getNumberOfPages() + 1;
        Part part = new Part(heading, nested, typesetter.set(xhtml), firstPage);
        parts.add(part);
        byLink.put(link(anchor), part);
    }

    /** Where a part starts, counted without the front pages. */
    public int pageOf(String anchor) {
        return Objects.requireNonNull(byLink.get(link(anchor)), anchor).firstPage();
    }

    /** Puts the front pages before all parts. They quote page numbers, so their markup depends on how many they are. */
    public void prepend(String heading, IntFunction<String> xhtmlByPageCount) throws IOException {
        Pages front = typesetter.set(xhtmlByPageCount.apply(typesetter.countPages(xhtmlByPageCount.apply(1))));
        for (PDPage page : front.pages()) {
            if (!parts.isEmpty()) {
                document.getPages().remove(page);
                document.getPages()
                        .insertBefore(page, parts.get(0).set().pages().get(0));
            }
            resolveLinks(page);
        }
        parts.add(0, new Part(heading, false, front, 1));
    }

    public void save(String title, @Nullable String author, String foot, OutputStream out) throws IOException {
        PageFurniture furniture = new PageFurniture(document, fonts);
        int number = 0;
        for (Part part : parts) {
            for (PDPage page : part.set().pages()) {
                String place = texts.of("html.page", "page", ++number, "pages", document.getNumberOfPages());
                furniture.write(page, new Ends(title, part.heading()), new Ends(foot, place));
            }
        }
        // New information, without the layout's creation date, and an id that no clock gives: same input, same bytes.
        PDDocumentInformation information = new PDDocumentInformation();
        information.setTitle(Terminal.clean(title));
        information.setAuthor(author == null ? null : Terminal.clean(author));
        information.setProducer("Gearwise");
        document.setDocumentInformation(information);
        document.setDocumentId((long) parts.stream().map(Part::heading).toList().hashCode());
        document.getDocumentCatalog().setLanguage(texts.language().code());
        document.getDocumentCatalog().setDocumentOutline(outline());
        document.getDocumentCatalog().setPageMode(PageMode.USE_OUTLINES);
        // Page contents are compressed anyway, and Poppler finds fault with PDFBox's compressed cross-reference table.
        document.save(out, CompressParameters.NO_COMPRESSION);
    }

    @Override
    public void close() throws IOException {
        document.close();
    }

    private void resolveLinks(PDPage page) throws IOException {
        for (PDAnnotation annotation : page.getAnnotations()) {
            if (annotation instanceof PDAnnotationLink link && link.getAction() instanceof PDActionURI address) {
                link.setAction(null);
                link.setDestination(start(Objects.requireNonNull(byLink.get(address.getURI()), address.getURI())));
            }
        }
    }

    private PDDocumentOutline outline() {
        PDDocumentOutline outline = new PDDocumentOutline();
        for (Part part : parts) {
            PDOutlineItem item = bookmark(part.heading(), start(part));
            for (Section section : part.set().sections()) {
                if (!section.title().equals(part.heading())) {
                    item.addLast(bookmark(section.title(), destination(section.page(), section.top())));
                }
            }
            (part.nested() ? outline.getLastChild() : outline).addLast(item);
        }
        return outline;
    }

    private static PDOutlineItem bookmark(String title, PDPageXYZDestination destination) {
        PDOutlineItem item = new PDOutlineItem();
        item.setTitle(Terminal.clean(title));
        item.setDestination(destination);
        return item;
    }

    private static PDPageXYZDestination start(Part part) {
        PDPage page = part.set().pages().get(0);
        return destination(page, page.getMediaBox().getHeight());
    }

    private static PDPageXYZDestination destination(PDPage page, float top) {
        PDPageXYZDestination destination = new PDPageXYZDestination();
        destination.setPage(page);
        destination.setTop((int) Math.ceil(top));
        return destination;
    }
}
