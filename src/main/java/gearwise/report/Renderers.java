package gearwise.report;

import gearwise.report.html.HtmlRenderer;
import gearwise.report.html.PdfRenderer;
import java.io.IOException;
import java.io.OutputStream;

/** Gives the renderer for a format. */
public final class Renderers {
    private Renderers() {}

    /** Starts a report on the stream. Only the asked format's classes are loaded. */
    public static Renderer open(Format format, ReportOptions options, OutputStream out) throws IOException {
        return switch (format) {
            case JSON -> new JsonRenderer(options, out);
            case HTML -> new HtmlRenderer(options, out);
            case PDF -> new PdfRenderer(options, out);
            default -> throw new IllegalArgumentException("no renderer for " + format);
        };
    }
}
