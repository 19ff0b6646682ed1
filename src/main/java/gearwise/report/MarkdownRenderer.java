package gearwise.report;

import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Verdict;
import gearwise.report.baseline.Change;
import gearwise.report.baseline.Comparison;
import gearwise.text.Spelling;
import gearwise.text.Texts;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The report for a pull request: a table of all designs, then each in turn. */
final class MarkdownRenderer implements Renderer {
    private static final int UTILISATION_COLUMN = 3;

    private final ReportOptions options;
    private final Texts texts;
    private final OutputStream out;
    private final MarkdownPage page;
    private final Chapters chapters;
    private final @Nullable Comparison comparison;
    private final Tally tally = new Tally();
    private final Spool summaryRows = new Spool();
    private final Spool body = new Spool();

    MarkdownRenderer(ReportOptions options, OutputStream out) {
        this.options = options;
        this.texts = options.texts();
        this.out = out;
        this.page = new MarkdownPage(texts);
        this.chapters = new Chapters(page, options);
        this.comparison = options.comparison();
    }

    @Override
    public void add(Outcome outcome) throws IOException {
        Change change = comparison == null ? null : comparison.next(outcome);
        tally.add(outcome.verdict());
        page.row(summaryRow(outcome, change));
        summaryRows.append(page.take());
        chapters.write(outcome, change);
        body.append(page.take());
    }

    @Override
    public void finish(List<Input> inputs) throws IOException {
        page.documentTitle(texts.of("report.heading." + Spelling.of(options.purpose())));
        page.pairs(Phrases.pairs(options.titleBlock().entries(texts)));
        page.paragraph(tally.sentence(texts));
        if (comparison != null) {
            page.list(comparison.summary(texts));
        }
        if (tally.total() > 1) {
            Stream<String> heads = Stream.of("name", "verdict", "part", "utilisation", "reason", "change")
                    .limit(comparison == null ? 5 : 6);
            page.head(heads.map(name -> texts.of("report.column." + name)).toList(), Set.of(UTILISATION_COLUMN));
            write(page.take());
            summaryRows.drainTo(out);
            write("\n");
        }
        write(page.take());
        body.drainTo(out);
        page.heading(texts.of("report.digests"));
        page.pairs(Phrases.provenance(options, inputs));
        write(page.take().stripTrailing() + "\n");
        out.flush();
    }

    private List<String> summaryRow(Outcome outcome, @Nullable Change change) {
        Review review = Phrases.representative(outcome);
        Double utilisation = review == null ? null : review.utilisation();
        List<String> cells = new ArrayList<>(List.of(
                MarkdownPage.escape(outcome.name()),
                page.badge(outcome.verdict()),
                review == null ? "" : MarkdownPage.escape(review.parts()),
                utilisation == null ? "" : texts.percent(utilisation),
                outcome.verdict() == Verdict.PASS ? "" : MarkdownPage.escape(Phrases.reason(outcome, texts))));
        if (change != null) {
            Verdict before = change.verdictBefore();
            cells.add(
                    before == null || before == outcome.verdict()
                            ? change.kind().label(texts)
                            : "**" + texts.of("report.was", "verdict", before.label(texts)) + "**");
        }
        return cells;
    }

    private void write(String markdown) throws IOException {
        out.write(markdown.getBytes(StandardCharsets.UTF_8));
    }
}
