package gearwise.report.text;

import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Status;
import gearwise.advisor.result.Verdict;
import gearwise.catalog.Table;
import gearwise.report.Pair;
import gearwise.report.Phrases;
import gearwise.report.PlainTable;
import gearwise.report.Terminal;
import gearwise.report.TextTable;
import gearwise.report.chapters.Page;
import gearwise.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Lays blocks out for a terminal. */
final class TextPage implements Page {
    private static final String INDENT = "  ";
    private static final int BAR_CELLS = 10;
    private static final int PERCENT_WIDTH = 6;
    private static final int NARROWEST_COLUMN = 24;

    /** A label that is longer stands on a line of its own. */
    private static final int WIDEST_LABEL = 38;

    private final StringBuilder out = new StringBuilder();
    private final Texts texts;
    private final Ink ink;
    private boolean begun;

    TextPage(Texts texts, boolean colour) {
        this.texts = texts;
        this.ink = new Ink(colour);
    }

    /** What has been laid out since the last call. */
    String take() {
        String text = out.toString();
        out.setLength(0);
        return text;
    }

    @Override
    public void title(String name, Verdict verdict) {
        String word = verdict.label(texts).toUpperCase(Locale.ROOT);
        List<String> lines = Terminal.wrap(name, word + INDENT, " ".repeat(word.length()) + INDENT);
        rule();
        line(ink.of(verdict, word) + ink.bold(lines.get(0).substring(word.length())));
        lines.stream().skip(1).forEach(more -> line(ink.bold(more)));
    }

    @Override
    public boolean isScreen() {
        return true;
    }

    /** Sets what follows apart from the design before it. */
    void rule() {
        if (begun) {
            line("");
            line(ink.faint("─".repeat(Terminal.WIDTH)));
        }
    }

    @Override
    public void heading(String text) {
        if (begun) {
            line("");
        }
        Terminal.wrap(text, "", "").forEach(part -> line(ink.bold(part)));
    }

    @Override
    public void paragraph(String text) {
        wrapped(text, INDENT, INDENT);
    }

    @Override
    public void list(List<String> items) {
        items.forEach(item -> wrapped(item, INDENT + "- ", INDENT + INDENT));
    }

    @Override
    public void pairs(List<Pair> pairs) {
        pairs(pairs, false);
    }

    @Override
    public void figures(List<Pair> pairs) {
        pairs(pairs, true);
    }

    /** With two columns, the short pairs at the start run down the left one first; the others follow, one to a line. */
    private void pairs(List<Pair> pairs, boolean twoColumns) {
        List<Pair> cleaned = pairs.stream()
                .map(pair -> new Pair(Terminal.clean(pair.label()), Terminal.clean(pair.value())))
                .toList();
        int labels = cleaned.stream()
                .mapToInt(pair -> Terminal.width(pair.label()))
                .filter(width -> width <= WIDEST_LABEL)
                .max()
                .orElse(0);
        int half = Terminal.WIDTH / 2 - INDENT.length();
        int brief = (int) cleaned.stream()
                .takeWhile(pair -> Terminal.width(pair.label()) <= labels && Terminal.width(cell(pair, labels)) <= half)
                .count();
        int abreast = twoColumns && brief > 2 ? brief : 0;
        int rows = (abreast + 1) / 2;
        for (int row = 0; row < rows; row++) {
            String right = row + rows < abreast ? cell(cleaned.get(row + rows), labels) : "";
            line(INDENT + pad(cell(cleaned.get(row), labels), half) + INDENT + right);
        }
        String hanging = " ".repeat(labels) + INDENT + INDENT;
        for (Pair pair : cleaned.subList(abreast, cleaned.size())) {
            boolean fits = Terminal.width(pair.label()) <= labels;
            if (!fits) {
                paragraph(pair.label());
            }
            String indent = fits ? INDENT + pad(pair.label(), labels) + INDENT : hanging;
            for (String part : steps(pair.value(), Terminal.WIDTH - hanging.length())) {
                wrapped(part, indent, hanging);
                indent = hanging;
            }
        }
    }

    @Override
    public void checks(List<Check> checks) {
        int statusWidth = checks.stream()
                .mapToInt(check -> check.finding().status().label(texts).length())
                .max()
                .orElse(0);
        String hanging = INDENT + " ".repeat(statusWidth) + INDENT;
        for (Check check : checks) {
            Finding finding = check.finding();
            checkHead(check, statusWidth, hanging);
            wrapped(Phrases.sourced(finding.message(texts), finding, texts), hanging, hanging);
            Phrases.waysOut(finding, texts).forEach(sentence -> wrapped(sentence, hanging, hanging));
        }
    }

    @Override
    public void table(Table table) {
        new TableLayout(table, ink).lines().forEach(this::line);
    }

    /** The last column wraps; where the others leave it too little room, it stands under them. */
    @Override
    public void table(PlainTable table) {
        int last = table.heads().size() - 1;
        TextTable aligned = new TextTable().head(table.heads().subList(0, last));
        table.numeric().forEach(aligned::right);
        table.rows().forEach(cells -> aligned.row(cells.subList(0, last)));
        List<String> starts = aligned.lines();
        int width = starts.stream().mapToInt(Terminal::width).max().orElse(0);
        String hanging = INDENT + " ".repeat(width) + INDENT;
        boolean beside = Terminal.WIDTH - hanging.length() >= NARROWEST_COLUMN;
        if (beside) {
            line(ink.faint(
                    INDENT + pad(starts.get(0), width) + INDENT + table.heads().get(last)));
        }
        for (int row = 0; row < table.rows().size(); row++) {
            List<String> cells = table.rows().get(row);
            if (beside) {
                wrapped(cells.get(last), INDENT + pad(starts.get(row + 1), width) + INDENT, hanging);
            } else {
                wrapped(String.join(INDENT, cells), INDENT, INDENT + INDENT);
            }
        }
    }

    /** The status, the title and the rule's id; and at the right margin, how much of the limit is used. */
    private void checkHead(Check check, int statusWidth, String hanging) {
        Finding finding = check.finding();
        Status status = finding.status();
        String word = status.needsAttention() ? status.label(texts).toUpperCase(Locale.ROOT) : status.label(texts);
        List<String> lines = new ArrayList<>(Terminal.wrap(check.title(texts), hanging, hanging));
        Double utilisation = finding.measure().utilisation();
        if (utilisation != null) {
            String percent = texts.percent(utilisation);
            String gauge = bar(utilisation) + " ".repeat(Math.max(1, PERCENT_WIDTH + 1 - percent.length())) + percent;
            int room = Terminal.WIDTH - gauge.length();
            if (Terminal.width(lines.get(lines.size() - 1)) >= room) {
                lines.add("");
            }
            int last = lines.size() - 1;
            lines.set(last, pad(lines.get(last), room) + ink.of(status, gauge));
        }
        line(INDENT
                + ink.of(status, word)
                + " ".repeat(Math.max(0, statusWidth - word.length()))
                + INDENT
                + lines.get(0).substring(hanging.length()));
        lines.stream().skip(1).forEach(this::line);
    }

    /** Full only at the limit or beyond it. */
    private static String bar(double utilisation) {
        int filled = utilisation >= 1
                ? BAR_CELLS
                : (int) Math.max(0, Math.min(BAR_CELLS - 1, Math.round(utilisation * BAR_CELLS)));
        return "█".repeat(filled) + "░".repeat(BAR_CELLS - filled);
    }

    /** A working that is too long for one line, parted before an equals sign rather than within a term. */
    private static List<String> steps(String working, int room) {
        List<String> lines = new ArrayList<>();
        for (String step : working.split(" (?== )", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && lines.get(last).length() + 1 + step.length() <= room) {
                lines.set(last, lines.get(last) + " " + step);
            } else {
                lines.add(step);
            }
        }
        return lines;
    }

    private static String cell(Pair pair, int labelWidth) {
        return pad(pair.label(), labelWidth) + INDENT + pair.value();
    }

    private static String pad(String text, int width) {
        return text + " ".repeat(Math.max(0, width - Terminal.width(text)));
    }

    private void wrapped(String text, String firstIndent, String nextIndent) {
        Terminal.wrap(text, firstIndent, nextIndent).forEach(this::line);
    }

    private void line(String text) {
        out.append(text.stripTrailing()).append('\n');
        begun = true;
    }
}
