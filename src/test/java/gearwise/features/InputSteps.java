package gearwise.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gearwise.advisor.Depth;
import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Entry;
import gearwise.design.Key;
import gearwise.design.Purpose;
import gearwise.design.Segment;
import gearwise.design.read.DesignSource;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Steps that hand Gearwise a file, and check what it read. */
public class InputSteps {
    private final World world;
    private DesignSource source;
    private List<Entry> entries;

    public InputSteps(World world) {
        this.world = world;
    }

    @Given("the file {string}:")
    public void file(String name, String text) {
        source = DesignSource.ofText(name, text);
    }

    @Given("a drive list:")
    public void driveList(DataTable table) {
        savedDriveList("semicolons", "UTF-8", table);
    }

    @Given("^a drive list saved with (commas|semicolons|tabs) in (.+):$")
    public void savedDriveList(String separators, String encoding, DataTable table) {
        String separator =
                Map.of("commas", ",", "semicolons", ";", "tabs", "\t").get(separators);
        String text = table.asLists().stream()
                .map(row -> row.stream()
                        .map(cell -> cell == null ? "" : cell.contains(separator) ? '"' + cell + '"' : cell)
                        .collect(Collectors.joining(separator)))
                .collect(Collectors.joining("\r\n"));
        source = DesignSource.of("drives.csv", text.getBytes(Charset.forName(encoding)));
    }

    @Given("the example drive list")
    public void example() {
        source = DesignSource.of(Path.of("examples", "drive-list.csv"));
    }

    @Given("its measured log:")
    public void log(DataTable table) {
        String text = table.asLists().stream().map(row -> String.join(";", row)).collect(Collectors.joining("\n"));
        source = source.withCycle(Bench.reader().readCycle(DesignSource.ofText("log.csv", text)));
    }

    @Given("the example with a measured log")
    public void loggedExample() {
        Path folder = Path.of("examples", "logged-cycle");
        source = DesignSource.of(folder.resolve("pusher.yaml"))
                .withCycle(Bench.reader().readCycle(DesignSource.of(folder.resolve("log.csv"))));
    }

    @When("the file is read")
    public void read() {
        entries = Bench.reader().readAll(source, Purpose.REVIEW);
        world.judge(entries.get(0), Purpose.REVIEW, Depth.VERDICT, 0);
    }

    @Then("{int} design(s) can be judged")
    public void readable(int count) {
        assertThat(designs()).as(errors().toString()).hasSize(count);
    }

    @Then("^the (.+?) (?:is|are) read as (.+)$")
    public void readAs(String words, String shown) {
        assertThat(errors()).isEmpty();
        Key<?> key = Duty.KEYS.stream()
                .filter(candidate -> candidate.name().equals(World.camel(words)))
                .findFirst()
                .orElseThrow();
        Object stored = designs().get(0).duty().settings().stated().get(key.name());
        assertThat(stored == null ? "not stated" : key.show(stored, "", World.english()))
                .isEqualTo(shown);
    }

    @Then("the result says of the file {string}")
    public void reading(String words) {
        assertThat(world.review().inputReadings().stream().map(World.english()::of))
                .anyMatch(sentence -> sentence.contains(words));
    }

    @Then("the cycle lasts {double} s and peaks at {double} Nm")
    public void cycle(double time, double peak) {
        List<Segment> cycle = designs().get(0).duty().cycle();
        assertThat(cycle.stream().mapToDouble(Segment::time).sum()).isCloseTo(time, within(1e-6));
        assertThat(cycle.stream().mapToDouble(Segment::outputTorque).max()).hasValue(peak);
    }

    @Then("the design is called {string}")
    public void name(String name) {
        assertThat(designs().get(0).name()).isEqualTo(name);
    }

    @Then("the design carries {string} under {string}")
    public void extra(String text, String head) {
        assertThat(world.review().design().extras()).containsEntry(head, text);
    }

    @Then("the only error is at {string} and says {string}")
    public void onlyError(String place, String words) {
        assertThat(errors()).singleElement().asString().contains(place, words);
    }

    @Then("the errors are:")
    public void allErrors(DataTable table) {
        List<List<String>> expected = table.asLists();
        assertThat(errors()).hasSameSizeAs(expected);
        for (int i = 0; i < expected.size(); i++) {
            assertThat(errors().get(i)).contains(expected.get(i));
        }
    }

    private List<Design> designs() {
        return entries.stream()
                .flatMap(entry ->
                        entry instanceof Entry.Readable readable ? Stream.of(readable.design()) : Stream.empty())
                .toList();
    }

    private List<String> errors() {
        return entries.stream()
                .flatMap(entry -> entry instanceof Entry.Unreadable bad ? bad.problems().stream() : Stream.empty())
                .map(problem -> World.english().of(problem.where()) + ": "
                        + World.english().of(problem.message()))
                .toList();
    }
}
