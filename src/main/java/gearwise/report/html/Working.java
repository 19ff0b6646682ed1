package gearwise.report.html;

import gearwise.design.MotorKeys;
import gearwise.drivetrain.cases.Operation;
import gearwise.family.Figure;
import gearwise.text.Texts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * A calculation as table rows, with each source cited once.
 *
 * @param sources in the order of their first use
 */
public record Working(List<Line> lines, List<String> sources) {

    /**
     * One value; a text that it lacks is empty.
     *
     * @param metric the value as the formula gives it, where the report shows it in another unit
     * @param remark the table's value, where the engineer's own replaces it
     * @param source the number of its citation from 1, or 0 for none
     */
    public record Line(
            String label, String formula, String numbers, String metric, String value, String remark, int source) {}

    /** The rows for a sheet's figures; {@code scope} is the family's id, or empty. */
    public static Working of(List<Figure> figures, String scope, Texts texts) {
        return of(figures, figure -> figure.label(scope, texts), texts);
    }

    /** The motor's figures, and those of each case that a formula gives: the table of the cases has the others. */
    public static Working ofOperation(Operation operation, Texts texts) {
        Map<Figure, String> headings = new LinkedHashMap<>();
        operation.motorValues().forEach(figure -> headings.put(figure, texts.of("key.motor")));
        operation
                .cases()
                .forEach((moment, figures) -> figures.stream()
                        .filter(figure -> figure.formula() != null)
                        .forEach(figure -> headings.put(figure, texts.of("report.case." + moment.id()))));
        return of(
                List.copyOf(headings.keySet()),
                figure -> headings.get(figure) + " · "
                        + figure.label(operation.motorValues().contains(figure) ? MotorKeys.SCOPE : "", texts),
                texts);
    }

    private static Working of(List<Figure> figures, Function<Figure, String> label, Texts texts) {
        List<String> sources = figures.stream()
                .map(Figure::source)
                .filter(source -> !source.isEmpty())
                .distinct()
                .toList();
        return new Working(
                figures.stream()
                        .map(figure -> line(figure, label.apply(figure), sources.indexOf(figure.source()) + 1, texts))
                        .toList(),
                sources.stream().map(texts::citation).toList());
    }

    public boolean convertsUnits() {
        return lines.stream().anyMatch(line -> !line.metric().isEmpty());
    }

    private static Line line(Figure figure, String label, int source, Texts texts) {
        String value = texts.term(figure.quantity());
        String metric = texts.metric(figure.value(), figure.unit());
        Double table = figure.tableValue();
        return new Line(
                label,
                texts.formula(Objects.requireNonNullElse(figure.formula(), "")),
                texts.formula(Objects.requireNonNullElse(figure.working(), "")),
                metric.equals(value) ? "" : metric,
                figure.name().equals("utilisation") ? texts.percent(figure.value()) : value,
                table == null ? "" : texts.of("html.ownValue", "table", table),
                source);
    }
}
