package gearwise.report.html;

import gearwise.advisor.result.Outcome;
import gearwise.report.Renderer;
import gearwise.report.ReportOptions;
import gearwise.report.Spool;
import gg.jte.Content;
import gg.jte.TemplateException;
import gg.jte.output.WriterOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The report as one HTML file, with no script and no reference to anything outside it. */
public final class HtmlRenderer implements Renderer {
    private final Composer composer;
    private final OutputStream out;
    private final Spool rows = new Spool();
    private final Spool chapters = new Spool();

    public HtmlRenderer(ReportOptions options, OutputStream out) {
        this.composer = new Composer(options);
        this.out = out;
    }

    @Override
    public void add(Outcome outcome) throws IOException {
        SummaryLine line = composer.add(outcome, (chapter, markup) -> chapters.append(markup));
        rows.append(composer.row(line, "#" + line.chapter().anchor(), ""));
    }

    @Override
    public void finish(List<Input> inputs) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        try (rows;
                chapters) {
            Content body = output -> {
                composer.front(content(rows), false, inputs).writeTo(output);
                content(chapters).writeTo(output);
            };
            composer.document(Stylesheets.forHtml(), body, new WriterOutput(writer));
        } catch (TemplateException e) {
            // The template engine wraps a failure to write, which callers must see as one.
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof IOException failure) {
                    throw failure;
                }
            }
            throw e;
        }
        writer.flush();
    }

    private static Content content(Spool spool) {
        return output -> {
            try {
                spool.drain(piece -> output.writeContent(new String(piece, StandardCharsets.UTF_8)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }
}
