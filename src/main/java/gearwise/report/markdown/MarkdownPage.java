package gearwise.report.markdown;

import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Verdict;
import gearwise.catalog.Row;
import gearwise.catalog.Table;
import gearwise.report.Pair;
import gearwise.report.Phrases;
import gearwise.report.PlainTable;
import gearwise.report.Terminal;
import gearwise.report.chapters.Page;
import gearwise.text.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays blocks out as GitHub-flavoured Markdown, with no HTML. */
public final class MarkdownPage implements Page {
    private static final String SIGNS = "\\`*_[]|#~$";

    /** What would open a list or underline a heading at the start of a line. */
    private static final Pattern BLOCK_START = Pattern.compile("^(\\d*)((?<=\\d)[.)](?= |$)|(?<!\\d)[-+=])");

    /** What makes a bare address a link. */
    private static final Pattern LINK_START = Pattern.compile("(?i):(?=//)|(?<=www)\\.");

    /** No backslash stops a forge from notifying whoever is named after an at sign; an invisible joiner does. */
    private static final String HARMLESS_AT = "@&#8288;";

    private final StringBuilder out = new StringBuilder();
    private final Texts texts;

    MarkdownPage(Texts texts) {
        this.texts = texts;
    }

    /** What has been laid out since the last call. */
    String take() {
        String text = out.toString();
        out.setLength(0);
        return text;
    }

    /** Text that shows as it is, wherever in a line or a table it stands. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        for (char sign : Terminal.clean(text).strip().toCharArray()) {
            switch (sign) {
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '&' -> escaped.append("&amp;");
                case '@' -> escaped.append(HARMLESS_AT);
                default -> escaped.append(SIGNS.indexOf(sign) < 0 ? "" : "\\").append(sign);
            }
        }
        return BLOCK_START
                .matcher(LINK_START.matcher(escaped).replaceAll("\\\\$0"))
                .replaceFirst("$1\\\\$2");
    }

    /** One line of a list. */
    static String bullet(String item) {
        return "- " + escape(item) + "\n";
    }

    static String bullet(Pair pair) {
        return "- " + escape(pair.label()) + ": " + escape(pair.value()) + "\n";
    }

    /** A verdict with a sign that catches the eye. */
    String badge(Verdict verdict) {
        String sign = switch (verdict) {
            case PASS -> "✅";
            case WARN -> "⚠️";
            case INCOMPLETE -> "❔";
            case FAIL -> "❌";
            case INVALID -> "⛔";
        };
        return sign + " " + verdict.label(texts);
    }

    void chapter(String text) {
        block("## " + escape(text));
    }

    void documentTitle(String text) {
        block("# " + escape(text));
    }

    @Override
    public void title(String name, Verdict verdict) {
        block("## " + escape(name) + ": " + badge(verdict));
    }

    @Override
    public void heading(String text) {
        block("### " + escape(text));
    }

    @Override
    public void paragraph(String text) {
        block(escape(text));
    }

    @Override
    public void list(List<String> items) {
        bullets(items.stream().map(MarkdownPage::bullet));
    }

    @Override
    public void pairs(List<Pair> pairs) {
        bullets(pairs.stream().map(MarkdownPage::bullet));
    }

    @Override
    public void checks(List<Check> checks) {
        head(
                Stream.of("status", "check", "utilisation", "finding", "source")
                        .map(name -> texts.of("report.column." + name))
                        .toList(),
                Set.of(2));
        for (Check check : checks) {
            Finding finding = check.finding();
            Double utilisation = finding.measure().utilisation();
            String status = finding.status().label(texts);
            row(List.of(
                    finding.status().needsAttention() ? "**" + status + "**" : status,
                    escape(check.title(texts)),
                    utilisation == null ? "" : texts.percent(utilisation),
                    escape(finding.message(texts) + " " + String.join(" ", Phrases.waysOut(finding, texts))),
                    escape(texts.citation(finding.source()))));
        }
        out.append('\n');
    }

    @Override
    public void table(Table table) {
        boolean notes = table.rows().stream().anyMatch(row -> !row.note().isEmpty());
        List<String> heads = new ArrayList<>();
        for (int i = 0; i < table.heads().size(); i++) {
            String unit = table.units().get(i);
            heads.add(table.heads().get(i) + (unit.isEmpty() ? "" : " [" + unit + "]"));
        }
        if (notes) {
            heads.add(texts.of("report.remarks"));
        }
        head(heads, table.numeric());
        for (Row row : table.rows()) {
            if (!row.group().isEmpty()) {
                List<String> group = new ArrayList<>(Collections.nCopies(heads.size(), ""));
                group.set(0, "**" + escape(row.group()) + "**");
                row(group);
            }
            List<String> cells = new ArrayList<>(
                    row.cells().stream().map(MarkdownPage::escape).toList());
            cells.set(cells.size() - 1, badge(row.verdict()));
            cells.add(0, escape(row.name().full()));
            if (notes) {
                cells.add(escape(row.note()));
            }
            row(cells);
        }
        out.append('\n');
    }

    @Override
    public void table(PlainTable table) {
        head(table.heads(), table.numeric());
        table.rows()
                .forEach(cells -> row(cells.stream().map(MarkdownPage::escape).toList()));
        out.append('\n');
    }

    /** A table's heads, as plain text. */
    void head(List<String> heads, Set<Integer> numeric) {
        row(heads.stream().map(MarkdownPage::escape).toList());
        row(IntStream.range(0, heads.size())
                .mapToObj(i -> numeric.contains(i) ? "---:" : "---")
                .toList());
    }

    /** A table's row of cells that are Markdown already. */
    void row(List<String> cells) {
        out.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }

    private void bullets(Stream<String> items) {
        String list = items.collect(Collectors.joining());
        if (!list.isEmpty()) {
            out.append(list).append('\n');
        }
    }

    private void block(String markdown) {
        out.append(markdown).append("\n\n");
    }
}
