package gearwise.report.json;

import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Invalid;
import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Selection;
import gearwise.advisor.result.Status;
import gearwise.design.DesignTree;
import gearwise.design.Problem;
import gearwise.report.Orders;
import gearwise.report.Renderer;
import gearwise.report.ReportOptions;
import gearwise.report.baseline.Baseline;
import gearwise.report.baseline.Change;
import gearwise.report.baseline.Comparison;
import gearwise.text.Spelling;
import gearwise.text.Texts;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.exc.JacksonIOException;

/** The result for programs. It names no input file, so the command line and HTTP give the same bytes. */
public final class JsonRenderer implements Renderer {
    private final Texts texts;
    private final JsonGenerator generator;
    private final JsonFields json;
    private final JsonReview reviews;
    private final Orders orders;
    private final @Nullable Comparison comparison;

    public JsonRenderer(ReportOptions options, OutputStream out) {
        texts = options.texts();
        generator = Json.generator(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        json = new JsonFields(generator);
        reviews = new JsonReview(json, texts);
        orders = new Orders(texts);
        comparison = options.comparison();
        generator.writeStartObject();
        json.put("formatVersion", Baseline.FORMAT_VERSION);
        json.put("catalogDigest", options.catalogDigest());
        json.put("rulesDigest", options.rulesDigest());
        json.putIfAny(
                "titleBlock",
                options.titleBlock().isEmpty() ? null : options.titleBlock().stated());
        generator.writeName("designs").writeStartArray();
    }

    @Override
    public void add(Outcome outcome) throws IOException {
        orders.add(outcome);
        try {
            json.element(outcome, this::outcome);
        } catch (JacksonIOException e) {
            throw e.getCause();
        }
    }

    @Override
    public void finish(List<Input> inputs) throws IOException {
        try {
            generator.writeEndArray();
            reviews.orderList(orders);
            if (comparison != null) {
                json.object("baseline", comparison, this::comparison);
            }
            generator.writeEndObject().writeRaw('\n').flush();
        } catch (JacksonIOException e) {
            throw e.getCause();
        }
    }

    private void outcome(Outcome outcome) {
        if (outcome instanceof Review review) {
            reviews.write(review);
        } else if (outcome instanceof Selection selection) {
            selection(selection);
        } else if (outcome instanceof Invalid invalid) {
            json.put("name", invalid.name());
            json.choice("verdict", invalid.verdict());
            json.objects("errors", invalid.errors(), this::error);
        }
        if (comparison != null) {
            json.object("baseline", comparison.next(outcome), this::change);
        }
    }

    private void error(Problem problem) {
        json.put("where", texts.of(problem.where()));
        json.put("key", problem.key());
        json.put("path", problem.path());
        json.put("message", texts.of(problem.message()));
    }

    private void selection(Selection selection) {
        List<Selection.Group> groups = selection.groups();
        json.put("name", selection.name());
        json.choice("verdict", selection.verdict());
        json.put("extras", selection.design().extras());
        json.object("recommended", selection.shortlist().recommended(), reviews::pick);
        json.objects("alternatives", selection.shortlist().alternatives(), reviews::pick);
        json.object("nearest", selection.shortlist().closest(), reviews::pick);
        json.objects("candidates", selection.candidates(), reviews::write);
        json.objects(
                "rejected",
                groups.stream().flatMap(group -> group.rejected().stream()).toList(),
                this::rejected);
        json.objects(
                "smallest",
                groups.stream()
                        .map(Selection.Group::smallest)
                        .filter(Objects::nonNull)
                        .toList(),
                reviews::write);
        json.objects(
                "closest",
                groups.stream()
                        .map(Selection.Group::closest)
                        .filter(Objects::nonNull)
                        .toList(),
                reviews::write);
        json.objects("groups", groups, this::group);
        json.put("serviceFactors", reviews.sentences(selection.serviceFactors()));
        json.objects("notes", selection.notes(), reviews::finding);
        json.put("design", DesignTree.of(selection.design()));
    }

    private void rejected(Review review) {
        json.put("part", review.parts());
        json.put(
                "rules",
                review.findings().stream()
                        .filter(finding -> finding.status() == Status.FAIL)
                        .map(Finding::rule)
                        .distinct()
                        .toList());
    }

    private void group(Selection.Group group) {
        json.put("families", group.families());
        json.put("found", group.found());
        json.put("listed", group.candidates().size());
        json.put("rejected", group.rejected().size());
    }

    private void change(Change change) {
        json.choice("change", change.kind());
        json.choice("verdictBefore", change.verdictBefore());
        json.put("partBefore", change.partsBefore());
        json.objects("findings", change.findings(), finding -> {
            json.put("rule", finding.rule());
            json.put("stage", finding.stage());
            json.choice("statusBefore", finding.statusBefore());
            json.choice("status", finding.status());
            json.put("utilisationBefore", finding.utilisationBefore());
            json.put("utilisation", finding.utilisation());
        });
    }

    private void comparison(Comparison whole) {
        json.put("rulesDiffer", whole.rulesDiffer());
        json.put("catalogDiffers", whole.catalogDiffers());
        for (Change.Kind kind : Change.Kind.values()) {
            json.put(Spelling.of(kind), whole.count(kind));
        }
        json.objects("gone", whole.gone(), gone -> {
            json.put("name", gone.name());
            json.choice("verdict", gone.verdict());
        });
    }
}
