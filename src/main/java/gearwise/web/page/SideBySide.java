package gearwise.web.page;

import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Status;
import gearwise.design.Design;
import gearwise.family.Figure;
import gearwise.report.html.Columns;
import gearwise.text.Texts;
import gearwise.units.Unit;
import gearwise.web.form.Form;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Candidates for one duty, a column each. */
public record SideBySide(Form form, Design design, List<Review> reviews) {
    public static final int MOST = 6;

    /** The totals that the rows before them do not already give. */
    private static final Set<String> SHOWN_ALREADY = Set.of("outputSpeed", "efficiency");

    /** One figure of every candidate. */
    public record Figures(String label, List<String> values) {}

    /** One rule, with each candidate's findings by it: none, or one for each stage that it applies to. */
    public record Checks(String rule, List<List<Finding>> findings) {}

    public List<Figures> figures() {
        Texts texts = form.texts();
        List<Figures> rows = new ArrayList<>();
        rows.add(row(
                texts.of("report.head.size") + " [" + texts.symbol(Unit.MM) + "]",
                review -> Columns.size(review, texts)));
        rows.add(row(texts.of("report.head.speed"), review -> Columns.speed(review, texts)));
        rows.add(ofStages("permissibleTorque"));
        rows.add(ofStages("serviceFactor"));
        rows.add(row(texts.of("value.efficiency"), review -> Columns.efficiency(review, texts)));
        rows.add(row(texts.of("key.selfLocking"), review -> review.locking().label(texts)));
        Map<String, Figure> totals = new LinkedHashMap<>();
        reviews.forEach(review -> review.totals().forEach(total -> totals.putIfAbsent(total.name(), total)));
        totals.keySet().removeAll(SHOWN_ALREADY);
        totals.forEach((name, total) ->
                rows.add(row(total.label("", texts), review -> show(Figure.named(name, review.totals())))));
        return rows;
    }

    /** The rules with the gravest findings first. */
    public List<Checks> checks() {
        return reviews.stream()
                .flatMap(review -> review.findings().stream())
                .sorted(Comparator.comparing((Finding finding) -> finding.status() != Status.NOTE)
                        .thenComparing(Finding::status)
                        .reversed())
                .map(Finding::rule)
                .distinct()
                .map(rule -> new Checks(
                        rule,
                        reviews.stream()
                                .map(review -> review.findings().stream()
                                        .filter(finding -> finding.rule().equals(rule))
                                        .toList())
                                .toList()))
                .toList();
    }

    private Figures ofStages(String name) {
        return row(
                form.texts().of("value." + name),
                review -> review.stages().stream()
                        .map(stage -> show(Figure.named(name, stage.values())))
                        .collect(Collectors.joining(" → ")));
    }

    private Figures row(String label, Function<Review, String> value) {
        return new Figures(label, reviews.stream().map(value).toList());
    }

    private String show(@Nullable Figure figure) {
        return figure == null ? gearwise.report.Figures.UNKNOWN : form.texts().term(figure.quantity());
    }
}
