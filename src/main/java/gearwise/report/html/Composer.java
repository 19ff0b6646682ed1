package gearwise.report.html;

import gearwise.advisor.result.Invalid;
import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Selection;
import gearwise.advisor.result.Shortlist;
import gearwise.advisor.result.Verdict;
import gearwise.report.Orders;
import gearwise.report.Picks;
import gearwise.report.Renderer;
import gearwise.report.ReportOptions;
import gearwise.report.Terminal;
import gearwise.report.baseline.Change;
import gearwise.report.baseline.Comparison;
import gearwise.text.Spelling;
import gearwise.text.Texts;
import gg.jte.Content;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.TemplateOutput;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns outcomes into the markup that the HTML and the PDF report share. */
final class Composer {
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(ContentType.Html);

    /** Takes each chapter as it is composed. */
    interface Chapters {
        void add(Chapter chapter, String markup) throws IOException;
    }

    private final ReportOptions options;
    private final Texts texts;
    private final @Nullable Comparison comparison;
    private final Map<Verdict, Integer> tally = new EnumMap<>(Verdict.class);
    private final Orders orders;
    private int designs;

    Composer(ReportOptions options) {
        this.options = options;
        this.texts = options.texts();
        this.comparison = options.comparison();
        this.orders = new Orders(texts);
    }

    /** Composes the next design's chapters, and returns its line in the summary. */
    SummaryLine add(Outcome outcome, Chapters chapters) throws IOException {
        tally.merge(outcome.verdict(), 1, Integer::sum);
        Chapter chapter = new Chapter(String.valueOf(++designs), outcome.name());
        Change change = comparison == null ? null : comparison.next(outcome);
        List<String> changes = change == null ? List.of() : change.lines(texts);
        orders.add(outcome);
        boolean shown = !(outcome instanceof Invalid) && !(options.brief() && outcome.verdict() == Verdict.PASS);
        if (shown && outcome instanceof Review review) {
            chapters.add(chapter, review(chapter, review.describe(texts), review, changes));
        } else if (shown && outcome instanceof Selection selection) {
            chapters.add(
                    chapter,
                    render("selection", Map.of("chapter", chapter, "selection", selection, "changes", changes)));
            addPicks(chapter, selection, chapters);
        }
        return SummaryLine.of(chapter, shown, outcome, change, texts);
    }

    /** The full review of the leading drive; in a verbose report, also of each alternative. */
    private void addPicks(Chapter parent, Selection selection, Chapters chapters) throws IOException {
        List<Shortlist.Pick> picks = selection.shortlist().picks();
        int count = options.brief() ? 0 : options.verbose() ? picks.size() : Math.min(1, picks.size());
        for (int place = 1; place <= count; place++) {
            Shortlist.Pick pick = picks.get(place - 1);
            Chapter chapter =
                    new Chapter(parent.number() + "." + place, pick.review().parts());
            String subtitle = Stream.of(
                            selection.name(), Picks.role(pick, texts), Columns.variants(pick.review(), texts))
                    .filter(words -> !words.isEmpty())
                    .collect(Collectors.joining(" · "));
            chapters.add(chapter, review(chapter, subtitle, pick.review(), List.of()));
        }
    }

    /** A design's row in the summary; {@code page} is empty where the report has no pages. */
    String row(SummaryLine line, String href, String page) {
        return render("row", Map.of("line", line, "href", href, "page", page));
    }

    String title() {
        return texts.of("report.heading." + Spelling.of(options.purpose()));
    }

    /** The title with the project, where one is named. */
    String fullTitle() {
        String project = options.titleBlock().stated().get("project");
        return project == null ? title() : title() + " · " + project;
    }

    /** The first page, around the summary's rows. */
    Content front(Content rows, boolean paged, List<Renderer.Input> inputs) {
        Front front =
                new Front(title(), tally, comparison == null ? List.of() : comparison.summary(texts), inputs, orders);
        return output -> render("front", Map.of("front", front, "rows", rows, "paged", paged), output);
    }

    /** Writes a whole document, which is also well-formed XML. */
    void document(String css, Content body, TemplateOutput output) {
        render("frame", Map.of("title", fullTitle(), "css", css, "body", body), output);
    }

    private String review(Chapter chapter, String subtitle, Review review, List<String> changes) {
        return render(
                options.brief() ? "brief" : "design",
                Map.of("chapter", chapter, "subtitle", subtitle, "review", review, "changes", changes));
    }

    private String render(String template, Map<String, Object> parameters) {
        StringOutput output = new StringOutput();
        render(template, parameters, output);
        return output.toString();
    }

    private void render(String template, Map<String, Object> parameters, TemplateOutput output) {
        Map<String, Object> all = new HashMap<>(parameters);
        all.put("options", options);
        TEMPLATES.render("report/document/" + template + ".jte", all, new CleanOutput(output));
    }

    /** Shows control codes, which neither HTML nor XML can hold, as the replacement character. */
    private record CleanOutput(TemplateOutput target) implements TemplateOutput {
        @Override
        public void writeContent(String value) {
            target.writeContent(Terminal.cleanLines(value));
        }

        @Override
        public void writeContent(String value, int beginIndex, int endIndex) {
            writeContent(value.substring(beginIndex, endIndex));
        }
    }
}
