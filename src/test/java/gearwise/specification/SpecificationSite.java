package gearwise.specification;

import static org.apache.commons.text.StringEscapeUtils.escapeHtml4;

import gearwise.Designs;
import gearwise.advisor.rules.RuleInfo;
import gearwise.text.Language;
import gearwise.text.Resources;
import gearwise.text.Texts;
import gearwise.units.UnitSystem;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.GherkinDocument;
import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.EventPublisher;
import io.cucumber.plugin.event.TestCaseFinished;
import io.cucumber.plugin.event.TestRunFinished;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** Writes the site that product managers read: each rule with its reason, source, scenarios and their results. */
public final class SpecificationSite implements ConcurrentEventListener {
    private static final Path SITE = Path.of("target/specification");

    private final Texts texts = Designs.ADVISOR.texts(Language.EN, UnitSystem.METRIC);
    private final Map<String, GherkinDocument> documents = new TreeMap<>();
    private final Map<URI, Map<Integer, Boolean>> passedByLine = new HashMap<>();

    @Override
    public void setEventPublisher(EventPublisher events) {
        events.registerHandlerFor(
                Envelope.class,
                envelope -> envelope.getGherkinDocument()
                        .ifPresent(document -> documents.put(document.getUri().orElseThrow(), document)));
        events.registerHandlerFor(
                TestCaseFinished.class,
                done -> passedByLine
                        .computeIfAbsent(done.getTestCase().getUri(), uri -> new HashMap<>())
                        .put(
                                done.getTestCase().getLocation().getLine(),
                                done.getResult().getStatus().isOk()));
        events.registerHandlerFor(TestRunFinished.class, done -> write());
    }

    private void write() {
        Map<String, ScenarioHtml> byRule = new HashMap<>();
        StringBuilder subjects = new StringBuilder("<h2>Features by subject</h2><table class='index'>");
        ScenarioHtml all = new ScenarioHtml();
        documents.forEach((uri, document) -> {
            Feature feature = document.getFeature().orElseThrow();
            Map<Integer, Boolean> passed = passedByLine.getOrDefault(URI.create(uri), Map.of());
            ScenarioHtml whole = new ScenarioHtml();
            whole.addFeature(feature, passed);
            all.addFeature(feature, passed);
            String subject = uri.substring(uri.lastIndexOf("features/") + "features/".length())
                    .replace(".feature", "");
            String page = subject.replace('/', '-') + ".html";
            save(page, feature.getName(), whole.html());
            subjects.append(row(page, subject, feature.getName(), whole));
            feature.getChildren().stream()
                    .flatMap(child -> child.getRule().stream())
                    .forEach(block -> {
                        String id = RuleBlocks.idOf(block.getName());
                        byRule.computeIfAbsent(id, key -> new ScenarioHtml()).addRule(feature, block, passed);
                    });
        });
        StringBuilder index = new StringBuilder(
                "<p>What Gearwise decides, and why. Scenarios in this build: " + all.badge() + "</p>");
        RuleReferenceTest.sections().forEach((heading, rules) -> {
            index.append("<h2>").append(escapeHtml4(heading)).append("</h2><table class='index'>");
            for (RuleInfo rule : rules) {
                ScenarioHtml scenarios = byRule.getOrDefault(rule.id(), new ScenarioHtml());
                save(rule.id() + ".html", rule.id() + ": " + rule.title(texts), about(rule) + scenarios.html());
                index.append(row(rule.id() + ".html", rule.id(), rule.title(texts), scenarios));
            }
            index.append("</table>");
        });
        save(
                "index.html",
                "Rules and scenarios",
                index.append(subjects).append("</table>").toString());
    }

    private String about(RuleInfo rule) {
        return "<dl>" + term("Reason", rule.reason(texts)) + term("Limit", rule.limit(texts))
                + term("Remedy", rule.remedy(texts)) + term("Source", String.join("; ", rule.sources())) + "</dl>";
    }

    private static String term(String name, String text) {
        return text.isEmpty() ? "" : "<dt>" + name + "</dt><dd>" + escapeHtml4(text) + "</dd>";
    }

    private static String row(String page, String label, String title, ScenarioHtml scenarios) {
        return "<tr><td><a href='%s'>%s</a></td><td>%s</td><td>%s</td></tr>"
                .formatted(page, label, escapeHtml4(title), scenarios.badge());
    }

    private static void save(String page, String title, String body) {
        try {
            Files.createDirectories(SITE);
            Files.writeString(SITE.resolve("site.css"), Resources.text("specification/site.css"));
            Files.writeString(SITE.resolve(page), """
                    <!doctype html><html lang='en'><meta charset='utf-8'><meta name='viewport' content='width=device-width'>
                    <title>%1$s</title><link rel='stylesheet' href='site.css'>
                    <header><a href='index.html'>Gearwise specification</a></header><main><h1>%1$s</h1>%2$s</main></html>
                    """.formatted(escapeHtml4(title), body));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
