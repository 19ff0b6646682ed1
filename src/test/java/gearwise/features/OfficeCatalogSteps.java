package gearwise.features;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.Gearwise;
import gearwise.advisor.result.Review;
import gearwise.catalog.makers.ProposedMapping;
import gearwise.family.OrderLine;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.After;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.springframework.util.FileSystemUtils;

/** Steps that give the office a catalogue of its own, for one scenario. */
public class OfficeCatalogSteps {
    private final World world;
    private Path folder;

    public OfficeCatalogSteps(World world) {
        this.world = world;
    }

    @Given("^the office has imported this table of (\\w+):$")
    public void table(String maker, DataTable table) throws IOException {
        Path file = write(maker + "/table.csv", table);
        Files.writeString(
                file.resolveSibling("catalog.yaml"),
                new ProposedMapping(file, maker).text("table.csv", World.english()));
        load();
    }

    @Given("^the service factors of (\\w+):$")
    public void serviceFactors(String maker, DataTable table) throws IOException {
        write(maker + "/service-factors.csv", table);
        load();
    }

    @Given("the office has copied these ratings from Swedrive's data sheets:")
    public void dataSheets(DataTable table) throws IOException {
        write("swedrive/ratings.csv", table);
        load();
    }

    @Then("the office is told {string}")
    public void remark(String words) {
        assertThat(Bench.advisor().catalog().makerTables().remarks().stream().map(World.english()::of))
                .anySatisfy(text -> assertThat(text).contains(words));
    }

    @Then("^the first thing to order is \"(.+)\", (?:with no code|by the code \"(.+)\")$")
    public void order(String item, String code) {
        Review review = world.outcome() instanceof Review reviewed
                ? reviewed
                : world.selection().shortlist().recommended().review();
        OrderLine line = review.orderList().get(0);
        assertThat(World.english().of(line.item())).startsWith(item);
        assertThat(line.code()).isEqualTo(code);
    }

    @After
    public void forgetTheCatalogue() throws IOException {
        if (folder != null) {
            Bench.useCatalog(null);
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private Path write(String name, DataTable table) throws IOException {
        folder = folder == null ? Files.createTempDirectory("catalog") : folder;
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.write(
                file,
                table.asLists().stream()
                        .map(row -> row.stream()
                                .map(cell -> cell == null ? "" : cell)
                                .collect(Collectors.joining("\t")))
                        .toList());
    }

    private void load() {
        Bench.useCatalog(Gearwise.with(null, folder).advisor().catalog());
    }
}
