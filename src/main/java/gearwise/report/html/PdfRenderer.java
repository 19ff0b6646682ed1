package gearwise.report.html;

import gearwise.advisor.result.Outcome;
import gearwise.report.Figures;
import gearwise.report.Renderer;
import gearwise.report.ReportOptions;
import gearwise.report.Spool;
import gearwise.report.html.pdf.PdfBook;
import gearwise.text.Message;
import gearwise.text.Refusal;
import gg.jte.Content;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** The report as a PDF. Each chapter is laid out by itself, so the memory needed hardly grows with the batch. */
public final class PdfRenderer implements Renderer {
    /** Some thousands of pages; nobody reads or prints more, and laying them out takes minutes. */
    static final int MOST_DESIGNS = 1000;

    private final Composer composer;
    private final ReportOptions options;
    private final OutputStream out;
    private final String css = Stylesheets.forPdf();
    private final List<SummaryLine> lines = new ArrayList<>();
    private final List<Chapter> chapters = new ArrayList<>();
    private final Spool markup = new Spool();

    public PdfRenderer(ReportOptions options, OutputStream out) {
        this.composer = new Composer(options);
        this.options = options;
        this.out = out;
    }

    @Override
    public void add(Outcome outcome) throws IOException {
        if (lines.size() == MOST_DESIGNS) {
            markup.close();
            throw new Refusal(Message.of("html.pdf.tooMany", "most", MOST_DESIGNS));
        }
        lines.add(composer.add(outcome, (chapter, text) -> {
            chapters.add(chapter);
            markup.append(text);
        }));
    }

    @Override
    public void finish(List<Input> inputs) throws IOException {
        try (markup;
                PdfBook book = new PdfBook(options.texts())) {
            Iterator<Chapter> next = chapters.iterator();
            markup.drain(piece -> {
                String text = new String(piece, StandardCharsets.UTF_8);
                Chapter chapter = next.next();
                String heading = chapter.number() + "  " + chapter.title();
                book.append(chapter.anchor(), heading, chapter.isCandidate(), document(to -> to.writeContent(text)));
            });
            book.prepend(
                    options.texts().of("report.summary"),
                    frontPages -> document(composer.front(rows(book, frontPages), true, inputs)));
            String rules = shortened(options.rulesDigest());
            String foot =
                    options.texts().of("html.foot", "rules", rules, "catalog", shortened(options.catalogDigest()));
            book.save(composer.fullTitle(), options.titleBlock().author(), foot, out);
        }
        out.flush();
    }

    private Content rows(PdfBook book, int frontPages) {
        return output -> {
            for (SummaryLine line : lines) {
                String anchor = line.chapter().anchor();
                String page = line.linked() ? String.valueOf(frontPages + book.pageOf(anchor)) : Figures.UNKNOWN;
                output.writeContent(composer.row(line, PdfBook.link(anchor), page));
            }
        };
    }

    private String document(Content body) {
        StringOutput output = new StringOutput();
        composer.document(css, body, output);
        return output.toString();
    }

    private static String shortened(String digest) {
        return digest.substring(0, Math.min(12, digest.length()));
    }
}
