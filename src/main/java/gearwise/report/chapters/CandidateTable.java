package gearwise.report.chapters;

import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Selection;
import gearwise.advisor.result.Shortlist;
import gearwise.advisor.result.StageResult;
import gearwise.report.Figures;
import gearwise.report.Phrases;
import gearwise.report.Picks;
import gearwise.text.Texts;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every family's candidates side by side, in the same columns. */
final class CandidateTable {

    private static final Set<Integer> NUMERIC = Set.of(1, 2, 3, 4, 5);

    private final Texts texts;
    private final Selection selection;

    /** Whether the load travels, so that its speed says more than a shaft's. */
    private final boolean linear;

    CandidateTable(Selection selection, Texts texts) {
        this.texts = texts;
        this.selection = selection;
        this.linear = Stream.concat(
                        selection.candidates().stream(),
                        selection.shortlist().picks().stream().map(Shortlist.Pick::review))
                .allMatch(review -> review.total("linearSpeed") != null);
    }

    /** The short-listed drives, each with what it is best at. */
    Page.Table shortlist() {
        List<Page.Row> rows = new ArrayList<>();
        for (Shortlist.Pick pick : selection.shortlist().picks()) {
            String role = Picks.role(pick, texts);
            Review review = pick.review();
            String note = pick.merit() == null ? "" : review.describe(texts) + ". " + Picks.reasons(pick, texts);
            rows.add(new Page.Row("", new Page.Name(role, role, ""), cells(review), review.verdict(), note));
        }
        return table("drive", rows);
    }

    Page.Table candidates(boolean withCopies) {
        List<Page.Row> rows = new ArrayList<>();
        for (Selection.Group group : Picks.bestFirst(selection)) {
            List<Review> listed = Picks.listed(selection, group, withCopies);
            String heading = heading(group, listed.size());
            for (Review candidate : listed) {
                rows.add(row(heading, candidate, note(candidate, Picks.isSmallest(candidate, group))));
                heading = "";
            }
        }
        return table("part", rows);
    }

    private Page.Table table(String firstHead, List<Page.Row> rows) {
        List<String> heads = Stream.of(
                        firstHead, "size", "speed", "utilisation", "efficiency", "inputPower", "locking", "verdict")
                .map(name -> texts.of("report.head." + name))
                .toList();
        List<String> units = Stream.of(
                        Unit.NONE, Unit.MM, speedUnit(), Unit.PERCENT, Unit.PERCENT, Unit.KW, Unit.NONE, Unit.NONE)
                .map(texts::symbol)
                .toList();
        return new Page.Table(heads, units, NUMERIC, rows);
    }

    private String heading(Selection.Group group, int listed) {
        return group.found() > listed
                ? texts.of("report.group.cut", "family", group.label(texts), "listed", listed, "found", group.found())
                : group.label(texts);
    }

    private List<String> cells(Review review) {
        return List.of(
                review.stages().stream()
                        .map(stage -> number(stage.value("size"), Unit.MM))
                        .collect(Collectors.joining("/")),
                number(linear ? review.total("linearSpeed") : Figures.outputSpeed(review), speedUnit()),
                percent(review.utilisation()),
                percent(Figures.efficiency(review)),
                number(Figures.inputPower(review), Unit.KW),
                review.locking().label(texts),
                review.verdict().label(texts));
    }

    private Page.Row row(String heading, Review review, String note) {
        String variants = review.stages().stream()
                .map(StageResult::variant)
                .filter(Objects::nonNull)
                .map(texts::of)
                .collect(Collectors.joining(" → "));
        return new Page.Row(
                heading,
                new Page.Name(review.describe(texts), review.parts(), variants),
                cells(review),
                review.verdict(),
                note);
    }

    private String note(Review review, boolean smallest) {
        String remark = smallest ? texts.of("report.smallest.row") : "";
        String concerns = Phrases.concerns(review).stream()
                .collect(Collectors.groupingBy(
                        Finding::status,
                        LinkedHashMap::new,
                        Collectors.mapping(this::concern, Collectors.toCollection(LinkedHashSet::new))))
                .entrySet()
                .stream()
                .map(titles -> titles.getKey().label(texts) + ": " + String.join(", ", titles.getValue()))
                .collect(Collectors.joining("; "));
        return Stream.of(remark, concerns).filter(text -> !text.isEmpty()).collect(Collectors.joining("; "));
    }

    private String concern(Finding finding) {
        Double actual = finding.measure().actual();
        return finding.title(texts)
                + (actual == null
                        ? ""
                        : " (" + texts.quantity(actual, finding.measure().unit()) + ")");
    }

    private Unit speedUnit() {
        return linear ? Unit.M_PER_S : Unit.RPM;
    }

    private String number(@Nullable Double value, Unit unit) {
        return value == null ? Figures.UNKNOWN : texts.number(unit.in(texts.units(), value));
    }

    private String percent(@Nullable Double fraction) {
        return fraction == null
                ? Figures.UNKNOWN
                : texts.percent(fraction).replace("%", "").strip();
    }
}
