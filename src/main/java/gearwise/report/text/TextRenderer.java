package gearwise.report.text;

import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Verdict;
import gearwise.report.Orders;
import gearwise.report.Pair;
import gearwise.report.Phrases;
import gearwise.report.Renderer;
import gearwise.report.ReportOptions;
import gearwise.report.Tally;
import gearwise.report.baseline.Change;
import gearwise.report.baseline.Comparison;
import gearwise.report.chapters.Chapters;
import gearwise.text.Texts;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The report for a terminal. Each design is written as it arrives, and a batch ends with a summary. */
public final class TextRenderer implements Renderer {
    /** The summary names this many designs that do not pass, and as many that changed; the rest are only counted. */
    private static final int MOST_NAMED = 50;

    private final ReportOptions options;
    private final Texts texts;
    private final OutputStream out;
    private final TextPage page;
    private final Chapters chapters;
    private final @Nullable Comparison comparison;
    private final Tally tally = new Tally();
    private final Orders orders;
    private final List<Named> notPassing = new ArrayList<>();
    private final List<String> changed = new ArrayList<>();

    private record Named(Verdict verdict, String name, String cause) {}

    public TextRenderer(ReportOptions options, OutputStream out) {
        this.options = options;
        this.texts = options.texts();
        this.out = out;
        this.page = new TextPage(texts, options.colour());
        this.chapters = new Chapters(page, options);
        this.comparison = options.comparison();
        this.orders = new Orders(texts);
        page.pairs(Phrases.pairs(options.titleBlock().entries(texts)));
    }

    @Override
    public void add(Outcome outcome) throws IOException {
        Change change = comparison == null ? null : comparison.next(outcome);
        chapters.write(outcome, change);
        if (change != null && change.kind() != Change.Kind.SAME && changed.size() < MOST_NAMED) {
            // The first line is the gravest: the verdict's, else the parts', else a finding's.
            changed.add(outcome.name() + ": "
                    + change.lines(texts).stream().findFirst().orElse(""));
        }
        tally.add(outcome.verdict());
        orders.add(outcome);
        if (outcome.verdict() != Verdict.PASS) {
            remember(outcome);
        }
        out.write(page.take().getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void finish(List<Input> inputs) throws IOException {
        if (orders.isSum() && !options.brief()) {
            page.rule();
            page.heading(texts.of("report.order.sum"));
            page.paragraph(orders.scope());
            page.table(orders.table());
        }
        if (options.verbose()) {
            page.heading(texts.of("report.digests"));
            page.pairs(Phrases.provenance(options, inputs));
        }
        if (tally.total() != 1 || options.brief() || comparison != null) {
            summary();
        }
        out.write(page.take().getBytes(StandardCharsets.UTF_8));
        out.flush();
    }

    /** Keeps the worst designs, in input order among equals. */
    private void remember(Outcome outcome) {
        Review review = Phrases.representative(outcome);
        String cause =
                review == null ? "" : review.deciding().map(Finding::rule).orElse("");
        notPassing.add(new Named(outcome.verdict(), outcome.name(), cause));
        notPassing.sort(Comparator.comparing(Named::verdict).reversed());
        if (notPassing.size() > MOST_NAMED) {
            notPassing.remove(MOST_NAMED);
        }
    }

    private void summary() {
        page.rule();
        page.heading(texts.of("report.summary"));
        page.pairs(notPassing.stream()
                .map(named -> new Pair(
                        named.verdict().label(texts).toUpperCase(Locale.ROOT),
                        named.name() + (named.cause().isEmpty() ? "" : " (" + named.cause() + ")")))
                .toList());
        int unnamed = tally.total() - tally.of(Verdict.PASS) - notPassing.size();
        if (unnamed > 0) {
            page.paragraph(texts.of("report.summary.more", "count", unnamed));
        }
        page.paragraph(tally.sentence(texts));
        if (comparison != null) {
            page.section(texts.of("report.sinceBaseline"), tally.total() > 1 ? changed : List.of());
            comparison.summary(texts).forEach(page::paragraph);
        }
    }
}
