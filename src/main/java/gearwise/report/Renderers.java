package gearwise.report;

import gearwise.report.html.HtmlRenderer;
import gearwise.report.html.PdfRenderer;
import gearwise.report.json.JsonRenderer;
import gearwise.report.junit.JunitRenderer;
import gearwise.report.markdown.MarkdownRenderer;
import gearwise.report.sheet.SheetRenderer;
import gearwise.report.text.TextRenderer;
import java.io.IOException;
import java.io.OutputStream;

/** Gives the renderer for a format. */
public final class Renderers {
    private Renderers() {}

    /** Starts a report on the stream. Only the asked format's classes are loaded. */
    public static Renderer open(Format format, ReportOptions options, OutputStream out) throws IOException {
        return switch (format) {
            case TEXT -> new TextRenderer(options, out);
            case JSON -> new JsonRenderer(options, out);
            case MARKDOWN -> new MarkdownRenderer(options, out);
            case JUNIT -> new JunitRenderer(options, out);
            case HTML -> new HtmlRenderer(options, out);
            case PDF -> new PdfRenderer(options, out);
            case CSV -> SheetRenderer.csv(options, out);
            case XLSX -> SheetRenderer.xlsx(options, out);
        };
    }
}
