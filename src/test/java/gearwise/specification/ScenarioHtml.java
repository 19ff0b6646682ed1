package gearwise.specification;

import static org.apache.commons.text.StringEscapeUtils.escapeHtml4;

import io.cucumber.messages.types.Background;
import io.cucumber.messages.types.Examples;
import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.Location;
import io.cucumber.messages.types.Rule;
import io.cucumber.messages.types.Scenario;
import io.cucumber.messages.types.Step;
import io.cucumber.messages.types.TableRow;
import java.util.List;
import java.util.Map;

/** Scenarios as HTML, each with its result, and a count of them. */
final class ScenarioHtml {
    private final StringBuilder html = new StringBuilder();
    private int passed;
    private int total;

    void addFeature(Feature feature, Map<Integer, Boolean> results) {
        description(feature.getDescription());
        feature.getChildren().forEach(child -> {
            child.getBackground().ifPresent(this::background);
            child.getScenario().ifPresent(scenario -> scenario(scenario, results));
            child.getRule().ifPresent(rule -> rule(rule, List.of(), results));
        });
    }

    /** A block away from its feature, so with the feature's background repeated. */
    void addRule(Feature feature, Rule rule, Map<Integer, Boolean> results) {
        rule(
                rule,
                feature.getChildren().stream()
                        .flatMap(child -> child.getBackground().stream())
                        .toList(),
                results);
    }

    String html() {
        return html.toString();
    }

    String badge() {
        boolean good = total > 0 && passed == total;
        return "<span class='%s'>%s %d of %d passed</span>"
                .formatted(good ? "good" : "bad", good ? "✓" : "✗", passed, total);
    }

    private void rule(Rule rule, List<Background> inherited, Map<Integer, Boolean> results) {
        html.append("<h2>").append(escapeHtml4(rule.getName())).append("</h2>");
        description(rule.getDescription());
        inherited.forEach(this::background);
        rule.getChildren().forEach(child -> {
            child.getBackground().ifPresent(this::background);
            child.getScenario().ifPresent(scenario -> scenario(scenario, results));
        });
    }

    private void background(Background background) {
        html.append("<section class='background'><h3>In each scenario below</h3>");
        background.getSteps().forEach(this::step);
        html.append("</section>");
    }

    private void scenario(Scenario scenario, Map<Integer, Boolean> results) {
        String result = scenario.getExamples().isEmpty() ? result(scenario.getLocation(), results) : "";
        html.append("<section><h3>")
                .append(escapeHtml4(scenario.getName()))
                .append(result)
                .append("</h3>");
        description(scenario.getDescription());
        scenario.getSteps().forEach(this::step);
        for (Examples examples : scenario.getExamples()) {
            description(examples.getName());
            html.append("<table>");
            examples.getTableHeader().ifPresent(head -> row(head, "th", "<th></th>"));
            examples.getTableBody()
                    .forEach(row -> row(row, "td", "<td>" + result(row.getLocation(), results) + "</td>"));
            html.append("</table>");
        }
        html.append("</section>");
    }

    private void step(Step step) {
        String text = escapeHtml4(step.getText()).replaceAll("&lt;(.+?)&gt;", "<var>$1</var>");
        html.append("<p><b>")
                .append(step.getKeyword())
                .append("</b>")
                .append(text)
                .append("</p>");
        step.getDocString()
                .ifPresent(doc -> html.append("<pre>")
                        .append(escapeHtml4(doc.getContent()))
                        .append("</pre>"));
        step.getDataTable().ifPresent(table -> {
            html.append("<table>");
            table.getRows().forEach(row -> row(row, "td", ""));
            html.append("</table>");
        });
    }

    private void row(TableRow row, String tag, String last) {
        html.append("<tr>");
        row.getCells().forEach(cell -> html.append("<%1$s>%2$s</%1$s>".formatted(tag, escapeHtml4(cell.getValue()))));
        html.append(last).append("</tr>");
    }

    private void description(String text) {
        if (!text.isBlank()) {
            html.append("<p class='about'>").append(escapeHtml4(text.strip())).append("</p>");
        }
    }

    private String result(Location location, Map<Integer, Boolean> results) {
        Boolean ok = results.get(location.getLine().intValue());
        total++;
        if (Boolean.TRUE.equals(ok)) {
            passed++;
            return " <span class='good'>✓ passed</span>";
        }
        return ok == null ? " <span class='bad'>not run</span>" : " <span class='bad'>✗ failed</span>";
    }
}
