package gearwise.report.junit;

import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Invalid;
import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Selection;
import gearwise.advisor.result.Verdict;
import gearwise.report.Orders;
import gearwise.report.Phrases;
import gearwise.report.Picks;
import gearwise.report.Renderer;
import gearwise.report.ReportOptions;
import gearwise.report.Spool;
import gearwise.report.Tally;
import gearwise.report.Terminal;
import gearwise.text.Spelling;
import gearwise.text.Texts;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;

/** A test case a design. Whatever does not hold is a failure or an error, never skipped: a skipped test opens the gate. */
public final class JunitRenderer implements Renderer {
    /** Past this many names, telling them apart would take too much memory, and each case gets its number. */
    private static final int MOST_NAMES_KEPT = 200_000;

    private final ReportOptions options;
    private final Texts texts;
    private final OutputStream out;
    private final String suite;
    private final Tally tally = new Tally();
    private final Spool cases = new Spool();
    private final Set<String> names = new HashSet<>();

    public JunitRenderer(ReportOptions options, OutputStream out) {
        this.options = options;
        this.texts = options.texts();
        this.out = out;
        this.suite = "gearwise." + Spelling.of(options.purpose());
    }

    @Override
    public void add(Outcome outcome) throws IOException {
        Verdict verdict = outcome.verdict();
        tally.add(verdict);
        StringBuilder xml = new StringBuilder("    <testcase")
                .append(attribute("classname", suite))
                .append(attribute("name", uniqueName(outcome)))
                .append(" time=\"0\">\n");
        String account = account(outcome).stream().map(JunitRenderer::escape).collect(Collectors.joining("\n"));
        if (verdict == Verdict.INVALID || isFailure(verdict)) {
            String element = verdict == Verdict.INVALID ? "error" : "failure";
            xml.append("      <")
                    .append(element)
                    .append(attribute("type", Spelling.of(verdict)))
                    .append(attribute("message", Phrases.reason(outcome, texts)))
                    .append('>')
                    .append(account)
                    .append("</")
                    .append(element)
                    .append(">\n");
        } else {
            xml.append("      <system-out>").append(account).append("</system-out>\n");
        }
        cases.append(xml.append("    </testcase>\n"));
    }

    @Override
    public void finish(List<Input> inputs) throws IOException {
        int failures = Arrays.stream(Verdict.values())
                .filter(this::isFailure)
                .mapToInt(tally::of)
                .sum();
        String totals = attribute("name", suite)
                + attribute("tests", Integer.toString(tally.total()))
                + attribute("failures", Integer.toString(failures))
                + attribute("errors", Integer.toString(tally.of(Verdict.INVALID)));
        Map<String, String> properties =
                new LinkedHashMap<>(options.titleBlock().stated());
        properties.put("catalogDigest", options.catalogDigest());
        properties.put("rulesDigest", options.rulesDigest());
        inputs.forEach(input -> properties.put("inputDigest " + input.name(), input.digest()));
        StringBuilder head = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        head.append("<testsuites").append(totals).append(">\n");
        head.append("  <testsuite").append(totals).append(" skipped=\"0\" time=\"0\">\n    <properties>\n");
        properties.forEach((name, value) -> head.append("      <property")
                .append(attribute("name", name))
                .append(attribute("value", value))
                .append("/>\n"));
        out.write(head.append("    </properties>\n").toString().getBytes(StandardCharsets.UTF_8));
        cases.drainTo(out);
        out.write("  </testsuite>\n</testsuites>\n".getBytes(StandardCharsets.UTF_8));
        out.flush();
    }

    private boolean isFailure(Verdict verdict) {
        return verdict == Verdict.FAIL
                || verdict == Verdict.INCOMPLETE
                || (verdict == Verdict.WARN && options.strict());
    }

    /** Some CI servers keep only one of several cases with the same name, which could hide a failure. */
    private String uniqueName(Outcome outcome) {
        String name = Terminal.clean(outcome.name());
        if (names.size() >= MOST_NAMES_KEPT) {
            return name + " (" + tally.total() + ")";
        }
        while (!names.add(name)) {
            name += " (" + tally.total() + ")";
        }
        return name;
    }

    private List<String> account(Outcome outcome) {
        List<String> lines = new ArrayList<>();
        if (outcome instanceof Invalid invalid) {
            invalid.errors().forEach(problem -> lines.add(Phrases.error(problem, texts)));
        } else if (outcome instanceof Review review) {
            describe(review, lines);
            Phrases.pairs(review.design().extras()).forEach(extra -> lines.add(extra.label() + ": " + extra.value()));
        } else if (outcome instanceof Selection selection) {
            selection
                    .shortlist()
                    .picks()
                    .forEach(pick -> lines.add(Picks.role(pick, texts) + ": "
                            + pick.review().describe(texts) + ". " + Picks.reasons(pick, texts)));
            selection.candidates().forEach(candidate -> describe(candidate, lines));
            if (selection.candidates().isEmpty()) {
                lines.add(texts.of("report.nothingFits"));
                selection.groups().stream()
                        .map(Selection.Group::closest)
                        .filter(Objects::nonNull)
                        .forEach(closest -> describe(closest, lines));
            }
        }
        outcome.inputReadings().forEach(reading -> lines.add(texts.of(reading)));
        Review review = Phrases.representative(outcome);
        if (review != null && review.verdict().holds()) {
            lines.add(texts.of("report.order") + ": " + Orders.of(review, texts).inline());
        }
        return lines;
    }

    private void describe(Review review, List<String> lines) {
        lines.add(review.describe(texts) + ": " + Phrases.standing(review, texts));
        for (Finding finding : Phrases.concerns(review)) {
            lines.add("  " + finding.status().label(texts) + ": "
                    + Phrases.sourced(Phrases.cited(finding, review, texts), finding, texts));
            Phrases.waysOut(finding, texts).forEach(sentence -> lines.add("    " + sentence));
        }
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + escape(value) + "\"";
    }

    private static String escape(String text) {
        return StringEscapeUtils.escapeXml10(Terminal.clean(text));
    }
}
