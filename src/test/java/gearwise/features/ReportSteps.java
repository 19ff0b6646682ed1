package gearwise.features;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.design.Purpose;
import gearwise.design.read.DesignSource;
import gearwise.report.Coverage;
import gearwise.report.Format;
import gearwise.report.Reports;
import gearwise.text.Language;
import gearwise.units.UnitSystem;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.w3c.dom.Element;

/** The steps of features/reports. */
public class ReportSteps {
    private static final Map<String, Format> FORMATS = Map.of(
            "a terminal",
            Format.TEXT,
            "a pull request",
            Format.MARKDOWN,
            "a spreadsheet",
            Format.CSV,
            "a build server",
            Format.JUNIT);

    /** The catalogue's worked example, with a housing known to be cool; a scenario's table changes it. */
    private static final Map<String, String> FLAP = Map.of(
            "name",
            "Flap",
            "outputTorque",
            "25 Nm",
            "inputSpeed",
            "700 rpm",
            "life",
            "1500 h",
            "shocks",
            "heavy",
            "startsPerHour",
            "360",
            "part",
            "A40U35",
            "lubricant",
            "mineral-oil",
            "housingTemperature",
            "50 °C");

    private Reports reports;
    private Reports earlier;
    private Format format;

    @Given("a drive list of flap actuators like the catalogue's example, but with:")
    public void flapActuators(List<Map<String, String>> rows) {
        reports = Reports.of(sheet(rows, FLAP), Purpose.REVIEW);
    }

    @Given("an earlier review of flap actuators like the catalogue's example, but with:")
    public void earlierFlapActuators(List<Map<String, String>> rows) {
        earlier = Reports.of(sheet(rows, FLAP), Purpose.REVIEW);
    }

    @Given("a list of drives to report on:")
    public void drives(List<Map<String, String>> rows) {
        reports = Reports.of(sheet(rows, Map.of()), Purpose.REVIEW);
    }

    @Given("a list of duties to find drives for:")
    public void duties(List<Map<String, String>> rows) {
        reports = Reports.of(sheet(rows, Map.of()), Purpose.SELECT);
    }

    @When(
            "^the report is written for (a terminal|a pull request|a spreadsheet|a build server)(| in German| in imperial units| with the working| where warnings count| in brief| with every candidate)$")
    public void write(String reader, String how) {
        format = FORMATS.get(reader);
        reports = switch (how.strip()) {
            case "in German" -> reports.in(Language.DE, UnitSystem.METRIC);
            case "in imperial units" -> reports.in(Language.EN, UnitSystem.IMPERIAL);
            case "with the working" -> reports.with(options -> options.withVerbose(true));
            case "where warnings count" -> reports.with(options -> options.withStrict(true));
            case "in brief" -> reports.with(options -> options.withCoverage(Coverage.BRIEF));
            case "with every candidate" -> reports.with(options -> options.withCoverage(Coverage.EVERY_CANDIDATE));
            default -> reports;
        };
        if (earlier != null) {
            reports = reports.since(earlier);
        }
    }

    @Then("the report opens with {string}")
    public void opensWith(String words) {
        assertThat(reports.flowing(format)).startsWith(words);
    }

    @Then("the report ends with {string}")
    public void endsWith(String words) {
        assertThat(reports.flowing(format).strip()).endsWith(words);
    }

    @Then("the report contains {string}")
    public void reads(String words) {
        assertThat(reports.flowing(format)).contains(words);
    }

    @Then("the report contains, in this order:")
    public void readsInOrder(List<String> passages) {
        assertThat(reports.flowing(format)).containsSubsequence(passages);
    }

    @Then("the report does not contain {string}")
    public void doesNotRead(String words) {
        assertThat(reports.flowing(format)).doesNotContain(words);
    }

    @Then("the report fits on a screen of {int} lines and {int} columns")
    public void fits(int lines, int columns) {
        assertThat(reports.text(format).lines())
                .hasSizeLessThanOrEqualTo(lines)
                .allMatch(line -> line.length() <= columns);
    }

    @Then("the spreadsheet's first row has:")
    public void firstRow(Map<String, String> cells) {
        assertThat(reports.csv().get(0)).containsAllEntriesOf(cells);
    }

    @Then("the spreadsheet's rows are:")
    public void rows(List<Map<String, String>> expected) {
        List<Map<String, String>> rows = reports.csv();
        assertThat(rows).hasSameSizeAs(expected);
        for (int index = 0; index < rows.size(); index++) {
            Map<String, String> row = rows.get(index);
            expected.get(index)
                    .forEach((head, cell) -> assertThat(row).containsEntry(head, Objects.requireNonNullElse(cell, "")));
        }
    }

    @Then("the spreadsheet is marked as Unicode, so that Excel shows its umlauts")
    public void hasByteOrderMark() {
        assertThat(reports.bytes(format)).startsWith(0xEF, 0xBB, 0xBF);
    }

    @Then("^the build server (lets the merge through|blocks the merge)$")
    public void gate(String answer) throws Exception {
        Element suite =
                (Element) reports.junit().getElementsByTagName("testsuite").item(0);
        int broken = suite.getElementsByTagName("failure").getLength()
                + suite.getElementsByTagName("error").getLength();

        assertThat(broken > 0).isEqualTo(answer.equals("blocks the merge"));
        assertThat(Integer.parseInt(suite.getAttribute("failures")) + Integer.parseInt(suite.getAttribute("errors")))
                .isEqualTo(broken);
    }

    @Then("the build server lists the tests:")
    public void tests(List<String> names) throws Exception {
        var cases = reports.junit().getElementsByTagName("testcase");
        assertThat(IntStream.range(0, cases.getLength())
                        .mapToObj(index -> ((Element) cases.item(index)).getAttribute("name")))
                .containsExactlyElementsOf(names);
    }

    private static DesignSource sheet(List<Map<String, String>> rows, Map<String, String> usual) {
        Set<String> heads = new LinkedHashSet<>(new TreeSet<>(usual.keySet()));
        heads.addAll(rows.get(0).keySet());
        StringBuilder text = new StringBuilder(String.join("\t", heads));
        for (Map<String, String> row : rows) {
            text.append('\n')
                    .append(heads.stream()
                            .map(head -> Objects.requireNonNullElse(
                                    row.containsKey(head) ? row.get(head) : usual.get(head), ""))
                            .collect(Collectors.joining("\t")));
        }
        return DesignSource.ofText("drives.tsv", text.toString());
    }
}
