package gearwise.report.markdown;

import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Verdict;
import gearwise.report.Orders;
import gearwise.report.Phrases;
import gearwise.report.Renderer;
import gearwise.report.ReportOptions;
import gearwise.report.Tally;
import gearwise.report.baseline.Change;
import gearwise.report.baseline.Comparison;
import gearwise.report.chapters.Chapters;
import gearwise.report.markdown.MarkdownBudget.Detail;
import gearwise.report.markdown.MarkdownBudget.Rank;
import gearwise.text.Spelling;
import gearwise.text.Texts;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The report for a pull request: a table of all designs, then each in turn, as far as a step summary holds. */
public final class MarkdownRenderer implements Renderer {
    private static final int UTILISATION_COLUMN = 3;

    /** GitHub shows nothing at all of a larger one. */
    private static final int STEP_SUMMARY_BYTES = 1 << 20;

    /** Room for the counts, heads and notes that every report has, and for a few lines of the job's own. */
    private static final int FRAME_BYTES = 16 << 10;

    private final ReportOptions options;
    private final Texts texts;
    private final OutputStream out;
    private final MarkdownPage page;
    private final Chapters chapters;
    private final @Nullable Comparison comparison;
    private final Tally tally = new Tally();
    private final Orders orders;
    private final String title;
    private final MarkdownBudget budget;

    public MarkdownRenderer(ReportOptions options, OutputStream out) {
        this.options = options;
        this.texts = options.texts();
        this.out = out;
        this.page = new MarkdownPage(texts);
        this.chapters = new Chapters(page, options);
        this.comparison = options.comparison();
        this.orders = new Orders(texts);
        page.documentTitle(texts.of("report.heading." + Spelling.of(options.purpose())));
        page.pairs(Phrases.pairs(options.titleBlock().entries(texts)));
        this.title = page.take();
        this.budget = new MarkdownBudget(STEP_SUMMARY_BYTES - FRAME_BYTES - MarkdownBudget.bytes(title));
    }

    @Override
    public void add(Outcome outcome) {
        Change change = comparison == null ? null : comparison.next(outcome);
        boolean changed = change != null && change.kind() != Change.Kind.SAME;
        int position = tally.total();
        Function<Detail, Rank> rank = detail -> new Rank(detail, outcome.verdict(), changed, position);
        tally.add(outcome.verdict());
        orders.add(outcome);
        Supplier<String> row = laidOut(() -> page.row(summaryRow(outcome, change)));
        Supplier<String> chapter = laidOut(() -> chapters.write(outcome, change));
        if (outcome.verdict() == Verdict.PASS) {
            budget.offer(rank.apply(Detail.PASSING_ROWS), row);
            if (!options.brief()) {
                budget.offer(rank.apply(Detail.PASSING_CHAPTERS), chapter);
            }
        } else {
            Rank findings = rank.apply(Detail.OPEN_FINDINGS);
            budget.offer(rank.apply(Detail.OPEN_ROWS), row);
            budget.offer(findings, laidOut(() -> chapters.writeBriefly(outcome, change)));
            budget.offerInPlaceOf(findings, rank.apply(Detail.OPEN_CHAPTERS), chapter);
        }
    }

    @Override
    public void finish(List<Input> inputs) throws IOException {
        String changes = comparison == null ? "" : changes(comparison);
        List<String> digests = Phrases.provenance(options, inputs).stream()
                .map(MarkdownPage::bullet)
                .toList();
        offerLines(Detail.INPUT_DIGESTS, digests.subList(0, inputs.size()));

        if (orders.isSum() && !options.brief()) {
            budget.offer(Rank.ofLine(Detail.ORDER_LIST, 0), laidOut(this::orderList));
        }
        write(title);
        page.paragraph(tally.sentence(texts));
        write(page.take());
        if (comparison != null) {
            write(changes + budget.join(Detail.GONE_DESIGNS) + "\n");
        }
        omissions();
        summaryTable();
        write(budget.join(Detail.OPEN_FINDINGS, Detail.OPEN_CHAPTERS, Detail.PASSING_CHAPTERS));
        write(budget.join(Detail.ORDER_LIST));
        page.heading(texts.of("report.digests"));
        write(page.take() + budget.join(Detail.INPUT_DIGESTS));
        write(String.join("", digests.subList(inputs.size(), digests.size())));
        out.flush();
    }

    /** The counts and causes, which are always shown; the designs that are gone may be many, and go to the budget. */
    private String changes(Comparison comparison) {
        List<String> lines =
                comparison.summary(texts).stream().map(MarkdownPage::bullet).toList();
        int firstGone = lines.size() - comparison.gone().size();
        offerLines(Detail.GONE_DESIGNS, lines.subList(firstGone, lines.size()));
        return String.join("", lines.subList(0, firstGone));
    }

    private void orderList() {
        page.chapter(texts.of("report.order.sum"));
        page.paragraph(orders.scope());
        page.table(orders.table());
    }

    private void offerLines(Detail detail, List<String> lines) {
        for (int position = 0; position < lines.size(); position++) {
            String line = lines.get(position);
            budget.offer(Rank.ofLine(detail, position), () -> line);
        }
    }

    private void omissions() throws IOException {
        page.section(
                texts.of("report.leftOut"),
                Stream.of(Detail.values())
                        .filter(detail -> budget.leftOut(detail) > 0)
                        .map(detail -> texts.of(
                                "report.leftOut." + Spelling.of(detail),
                                "count",
                                budget.leftOut(detail),
                                "all",
                                budget.offered(detail)))
                        .toList());
        String list = page.take();
        if (!list.isEmpty()) {
            page.paragraph(texts.of("report.leftOut.elsewhere"));
            write(list + page.take());
        }
    }

    private void summaryTable() throws IOException {
        if (tally.total() > 1) {
            Stream<String> heads = Stream.of("name", "verdict", "part", "utilisation", "reason", "change")
                    .limit(comparison == null ? 5 : 6);
            page.head(heads.map(name -> texts.of("report.column." + name)).toList(), Set.of(UTILISATION_COLUMN));
            write(page.take() + budget.join(Detail.OPEN_ROWS, Detail.PASSING_ROWS) + "\n");
        }
    }

    private Supplier<String> laidOut(Runnable blocks) {
        return () -> {
            blocks.run();
            return page.take();
        };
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
