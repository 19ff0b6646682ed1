package gearwise.report.sheet;

import gearwise.advisor.result.Invalid;
import gearwise.advisor.result.Merit;
import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Selection;
import gearwise.advisor.result.Shortlist;
import gearwise.advisor.result.Verdict;
import gearwise.design.Design;
import gearwise.design.Purpose;
import gearwise.report.Orders;
import gearwise.report.Pair;
import gearwise.report.Phrases;
import gearwise.report.Picks;
import gearwise.report.Renderer;
import gearwise.report.ReportOptions;
import gearwise.report.Tally;
import gearwise.report.baseline.Change;
import gearwise.report.baseline.Comparison;
import gearwise.text.Language;
import gearwise.text.Spelling;
import gearwise.text.Texts;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A row a design, or for a selection a row a candidate. The user's own columns come last. */
public final class SheetRenderer implements Renderer {
    /** This many rows wait, so that the heads can name the user's own columns of several files; the rest stream. */
    private static final int ROWS_BEFORE_HEADS = 1000;

    private static final int MOST_OWN_COLUMNS = 200;
    private static final int ADVICE_COLUMN = 2;
    private static final int NAME_WIDTH = 30;
    private static final int WORD_WIDTH = 16;
    private static final int SENTENCE_WIDTH = 70;

    private final ReportOptions options;
    private final Texts texts;
    private final Grid grid;
    private final ResultColumns columns;
    private final boolean ranked;
    private final @Nullable Comparison comparison;
    private final Tally tally = new Tally();
    /** Null for a format that has no room beside the rows. */
    private final @Nullable Orders orders;

    private final boolean forPrograms;
    private final Set<String> ownColumns = new LinkedHashSet<>();
    private @Nullable List<Line> waiting = new ArrayList<>();

    /** Whether a last column gathers the user's own cells that have no head. */
    private boolean gathers;

    private record Line(
            List<@Nullable Object> cells, @Nullable Verdict verdict, Map<String, String> extras) {}

    private SheetRenderer(ReportOptions options, Grid grid, boolean forPrograms) {
        this.options = options;
        this.texts = options.texts();
        this.grid = grid;
        this.columns = new ResultColumns(texts, forPrograms);
        this.ranked = options.purpose() == Purpose.SELECT;
        this.comparison = options.comparison();
        this.forPrograms = forPrograms;
        this.orders = grid instanceof XlsxGrid ? new Orders(texts) : null;
    }

    /** An English CSV is what scripts read, so it spells heads and words as JSON does. */
    public static Renderer csv(ReportOptions options, OutputStream out) {
        Language language = options.texts().language();
        return new SheetRenderer(options, new CsvGrid(language, out), language == Language.EN);
    }

    public static Renderer xlsx(ReportOptions options, OutputStream out) {
        return new SheetRenderer(options, new XlsxGrid(options.texts(), out), false);
    }

    @Override
    public void add(Outcome outcome) throws IOException {
        tally.add(outcome.verdict());
        if (orders != null) {
            orders.add(outcome);
        }
        List<@Nullable Object> since = comparison == null ? List.of() : since(comparison.next(outcome), comparison);
        if (outcome instanceof Review review) {
            judged(review, null, null, since, review.design());
        } else if (outcome instanceof Invalid invalid) {
            said(invalid.name(), invalid.verdict(), Phrases.errors(invalid, texts), since, Map.of());
        } else if (outcome instanceof Selection selection) {
            candidates(selection, since);
            if (selection.candidates().isEmpty()) {
                said(
                        selection.name(),
                        selection.verdict(),
                        nothingFits(selection),
                        since,
                        selection.design().extras());
            }
        }
    }

    @Override
    public void finish(List<Input> inputs) throws IOException {
        List<Pair> about = new ArrayList<>(Phrases.pairs(options.titleBlock().entries(texts)));
        about.add(new Pair(texts.of("report.summary"), tally.sentence(texts)));
        if (comparison != null) {
            for (Comparison.Gone gone : comparison.gone()) {
                List<@Nullable Object> since = new ArrayList<>();
                since.add(texts.of("baseline.kind.gone"));
                since.add(columns.word("verdict.", gone.verdict()));
                since.add(null);
                said(gone.name(), null, "", since, Map.of());
            }
            about.add(new Pair(texts.of("report.sinceBaseline"), String.join(" ", comparison.summary(texts))));
        }
        about.addAll(Phrases.provenance(options, inputs));
        release(false);
        if (orders != null && !orders.lines().isEmpty()) {
            grid.orderList(orders);
            about.add(new Pair(texts.of("report.order"), orders.scope()));
        }
        grid.finish(about);
    }

    /** The short list leads, and the other candidates follow in their groups. */
    private void candidates(Selection selection, List<@Nullable Object> since) throws IOException {
        Map<Design, Double> ranks = new LinkedHashMap<>();
        for (Selection.Group group : selection.groups()) {
            for (int i = 0; i < group.candidates().size(); i++) {
                ranks.putIfAbsent(group.candidates().get(i).design(), i + 1.0);
            }
        }
        Set<Design> written = new HashSet<>();
        for (Shortlist.Pick pick : selection.shortlist().picks()) {
            Design design = pick.review().design();
            if (pick.review().verdict() != Verdict.FAIL && written.add(design)) {
                judged(pick.review(), ranks.get(design), pick, since, selection.design());
            }
        }
        for (Review candidate : selection.candidates()) {
            if (!written.contains(candidate.design())) {
                judged(candidate, ranks.get(candidate.design()), null, since, selection.design());
            }
        }
    }

    /** People see the advice first; for scripts it stands last, so that the other columns keep their places. */
    private <T extends @Nullable Object> void advise(List<T> cells, T role, T reasons) {
        if (ranked) {
            cells.add(forPrograms ? cells.size() : ADVICE_COLUMN, role);
            cells.add(reasons);
        }
    }

    private String role(Shortlist.Pick pick) {
        Merit merit = pick.merit();
        if (!forPrograms) {
            return Picks.role(pick, texts);
        }
        return merit != null ? Spelling.of(merit) : pick.review().verdict().holds() ? "recommended" : "nearest";
    }

    private void judged(
            Review review,
            @Nullable Double rank,
            Shortlist.@Nullable Pick pick,
            List<@Nullable Object> since,
            Design asked)
            throws IOException {
        List<@Nullable Object> cells = start(asked.name(), review.verdict(), rank);
        columns.addCells(review, cells);
        advise(cells, pick == null ? "" : role(pick), pick == null ? "" : Picks.reasons(pick, texts));
        cells.addAll(since);
        write(new Line(cells, review.verdict(), asked.extras()));
    }

    private void said(
            String name,
            @Nullable Verdict verdict,
            String message,
            List<@Nullable Object> since,
            Map<String, String> extras)
            throws IOException {
        List<@Nullable Object> cells = start(name, verdict, null);
        columns.addMessage(message, cells);
        advise(cells, "", "");
        cells.addAll(since);
        write(new Line(cells, verdict, extras));
    }

    private List<@Nullable Object> start(String name, @Nullable Verdict verdict, @Nullable Double rank) {
        List<@Nullable Object> cells = new ArrayList<>(2 * columns.heads().size());
        cells.add(name);
        cells.add(verdict == null ? null : columns.word("verdict.", verdict));
        if (ranked) {
            cells.add(rank);
        }
        return cells;
    }

    private List<@Nullable Object> since(Change change, Comparison whole) {
        Verdict before = change.verdictBefore();
        List<String> lines = new ArrayList<>();
        if (change.kind() == Change.Kind.CHANGED) {
            lines.addAll(change.lines(texts));
            lines.addAll(whole.causes(texts));
        }
        List<@Nullable Object> cells = new ArrayList<>();
        cells.add(columns.word("baseline.kind.", change.kind()));
        cells.add(before == null ? null : columns.word("verdict.", before));
        cells.add(String.join(" ", lines));
        return cells;
    }

    private String nothingFits(Selection selection) {
        StringJoiner message = new StringJoiner(" ").add(texts.of("report.nothingFits"));
        for (Selection.Group group : selection.groups()) {
            Review closest = group.closest();
            if (closest != null) {
                message.add(Phrases.closest(group, closest, texts));
            }
        }
        selection.inputReadings().forEach(reading -> message.add(texts.of(reading)));
        return message.toString();
    }

    private void write(Line line) throws IOException {
        if (waiting == null) {
            grid.row(withExtras(line), line.verdict());
            return;
        }
        waiting.add(line);
        ownColumns.addAll(line.extras().keySet());
        if (waiting.size() >= ROWS_BEFORE_HEADS) {
            release(true);
        }
    }

    /** Writes the heads and the rows that waited for them, unless that is done. */
    private void release(boolean moreMayCome) throws IOException {
        List<Line> lines = waiting;
        if (lines == null) {
            return;
        }
        waiting = null;
        gathers = moreMayCome || ownColumns.size() > MOST_OWN_COLUMNS;
        ownColumns.retainAll(ownColumns.stream().limit(MOST_OWN_COLUMNS).collect(Collectors.toSet()));
        grid.heads(heads());
        for (Line line : lines) {
            write(line);
        }
    }

    private List<Grid.Head> heads() {
        List<Grid.Head> heads =
                new ArrayList<>(List.of(columns.head("name", NAME_WIDTH), columns.head("verdict", WORD_WIDTH)));
        if (ranked) {
            heads.add(columns.head("rank", WORD_WIDTH / 2));
        }
        heads.addAll(columns.heads());
        advise(heads, columns.head("advice", WORD_WIDTH), columns.head("reasons", SENTENCE_WIDTH));
        if (comparison != null) {
            heads.add(columns.head("change", WORD_WIDTH));
            heads.add(columns.head("verdictBefore", WORD_WIDTH));
            heads.add(columns.head("changes", SENTENCE_WIDTH));
        }
        // A script that looks up "verdict" must not get a column of the user's that is called so too.
        Set<String> taken = heads.stream().map(Grid.Head::text).collect(Collectors.toSet());
        for (String own : ownColumns) {
            heads.add(new Grid.Head(taken.contains(own) ? "extras." + own : own, WORD_WIDTH));
        }
        if (gathers) {
            heads.add(columns.head("extras", SENTENCE_WIDTH));
        }
        return heads;
    }

    private List<@Nullable Object> withExtras(Line line) {
        List<@Nullable Object> cells = line.cells();
        for (String own : ownColumns) {
            cells.add(line.extras().get(own));
        }
        if (gathers) {
            StringJoiner others = new StringJoiner("; ");
            line.extras().forEach((head, text) -> {
                if (!text.isEmpty() && !ownColumns.contains(head)) {
                    others.add(head + ": " + text);
                }
            });
            cells.add(others.toString());
        }
        return cells;
    }
}
