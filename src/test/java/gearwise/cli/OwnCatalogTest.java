package gearwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.advisor.Advisor;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class OwnCatalogTest {
    private static final Path EXAMPLE = Path.of("examples/house-catalog");
    private static final String DESIGN = Run.LIGHT.replace("A40U35", "house-40-35");
    private static final String REMARKS = "part,field,kind,relation,printed,taken,why [en],why [de]\n";

    @TempDir
    Path folder;

    private Path sets;
    private Path efficiencies;

    @BeforeEach
    void copyTheExample() throws IOException {
        Path maker = Files.createDirectory(folder.resolve("framo-morat"));
        sets = Files.copy(EXAMPLE.resolve("framo-morat/sets.csv"), maker.resolve("sets.csv"));
        efficiencies = Files.copy(EXAMPLE.resolve("framo-morat/efficiencies.csv"), maker.resolve("efficiencies.csv"));
    }

    @Test
    void anOwnPartIsJudgedAsTheBuiltInPartWithTheSameFigures() {
        JsonNode own = review().json();
        JsonNode builtIn = Run.fed(Run.LIGHT, "review", "-", "-f", "json").json();

        assertThat(own.at("/designs/0/stages/0/part").asString()).isEqualTo("HOUSE-40-35");
        assertThat(own.at("/designs/0/stages/0/values"))
                .isNotEmpty()
                .isEqualTo(builtIn.at("/designs/0/stages/0/values"));
        assertThat(own.get("catalogDigest")).isNotEqualTo(builtIn.get("catalogDigest"));
    }

    @Test
    void anOwnPartIsListedAndSelected() {
        String duty = "duty: {outputTorque: 10, outputSpeed: 40}\ndrive: {family: worm-set}";

        assertThat(Run.of("catalog", "list", "worm-set", "--catalog", EXAMPLE).out())
                .contains("HOUSE-40-35");
        assertThat(Run.fed(duty, "select", "-", "--limit", 0, "--catalog", EXAMPLE, "-f", "json")
                        .json()
                        .at("/designs/0/candidates")
                        .toString())
                .contains("HOUSE-40-35");
    }

    @Test
    void aGermanExcelExportGivesTheSameBytes() throws IOException {
        String clean = review().out();
        for (Path table : List.of(sets, efficiencies)) {
            String saved = Files.readString(table)
                    .replace(',', ';')
                    .replace('.', ',')
                    .replace("part", " Part ")
                    .replace("\n", "\r\n;;\r\n");
            Files.write(table, saved.getBytes(Charset.forName("windows-1252")));
        }

        assertThat(review().out()).isEqualTo(clean).contains("HOUSE-40-35");
    }

    @Test
    void theDigestFollowsEveryFigure() throws IOException {
        JsonNode before = review().json().get("catalogDigest");
        change(sets, ",67,", ",66.9,");

        assertThat(review().json().get("catalogDigest")).isNotNull().isNotEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            torqueMF [Nm] | torqueMF [Ncm] | sets.csv:1 | must be headed "torqueMF [Nm]"
            torqueMF [Nm] | torqueMF       | sets.csv:1 | must be headed "torqueMF [Nm]"
            ,teeth,       | ,teet,         | sets.csv:1 | Did you mean "teeth"?
            ,teeth,       | ,starts,       | sets.csv:1 | stands twice
            ,footnotes    | ''             | sets.csv:1 | missing: footnotes
            ,1.75,        | ,NaN,          | sets.csv:2 | NaN
            ,1.75,        | ,,             | sets.csv:2 | module
            ,1.75,        | ,-1.75,        | sets.csv:2 | module
            ,15,          | ,15,,7         | sets.csv:2 | under no head
            HOUSE-40-35   | a40 u35        | sets.csv:2 | is a built-in part
            ,5,26,        | ,9,26,         | sets.csv:2 | lead-angle
            """)
    void aFaultIsRefusedByFileAndLine(String sound, String faulty, String place, String cause) throws IOException {
        change(sets, sound, faulty);

        assertRefused(place, cause);
    }

    @Test
    void aRemarkExcusesABreachAndShowsInTheResult() throws IOException {
        change(sets, ",5,26,", ",5,56,");
        assertRefused("lead-angle");
        Files.writeString(
                sets.resolveSibling("corrections.csv"),
                REMARKS + "HOUSE-40-35,leadAngle,remark,lead-angle,5°56′,5°56′,As on the drawing,\n");

        assertThat(Run.fed(DESIGN, "review", "-", "--catalog", folder).prose()).contains("As on the drawing");
    }

    @ParameterizedTest
    @CsvSource({"A40U35, is a built-in part", "HOUSE-40-53, Did you mean HOUSE-40-35?"})
    void aRemarkMustBeOnAnOwnPart(String part, String cause) throws IOException {
        Files.writeString(
                sets.resolveSibling("corrections.csv"), REMARKS + part + ",leadAngle,remark,lead-angle,,,Why,\n");

        assertRefused("corrections.csv:2", cause);
    }

    @Test
    void twoPartsMayNotDifferInCaseAlone() throws IOException {
        for (Path table : List.of(sets, efficiencies)) {
            Files.writeString(
                    table,
                    Files.readString(table) + Files.readAllLines(table).get(1).replace("HOUSE", "house"));
        }

        assertRefused("sets.csv:3");
    }

    @Test
    void aPartNeedsItsRowInEachTable() throws IOException {
        Files.delete(efficiencies);

        assertRefused("sets.csv:2");
    }

    @Test
    void aFactorTableCannotBeExtended() throws IOException {
        Files.writeString(sets.resolveSibling("life-factors.csv"), "life [h],factor\n9000,2\n");

        assertRefused("life-factors.csv", "not a table that you can add to");
    }

    @Test
    void aTableInTheWrongFolderIsNotPassedOver() throws IOException {
        Files.move(sets, folder.resolve("sets.csv"));

        assertRefused("framo-morat/sets.csv");
    }

    @Test
    void aMissingOrEmptyFolderIsRefused(@TempDir Path empty) {
        assertThat(Run.of("rules", "--catalog", folder.resolve("gone")).err()).contains("not a folder");
        assertThat(Run.of("rules", "--catalog", empty).err()).contains("holds no catalogue table");
    }

    @ParameterizedTest
    @CsvSource({
        "swedrive, sizes motor-frames oil-quantities, F050, F050-OWN",
        "atlanta, racks, 35 21 100, 35 21 199",
        "atlanta, pinions, 22 20 020, 22 20 920",
        "unigear, ratings, NMS40-20, NMS40-20.2"
    })
    void everyMakersPartsCanBeAdded(String maker, String tables, String builtIn, String own) throws IOException {
        Path makers = Files.createDirectory(folder.resolve(maker));
        for (String table : tables.split(" ")) {
            List<String> lines = Files.readAllLines(Path.of("catalog", maker, table + ".csv"));
            Stream<String> rows = lines.stream()
                    .filter(line -> line.startsWith(builtIn + ","))
                    .map(line -> line.replace(builtIn, own).replace("-20.2,20,70,", "-20.2,20.2,69.3,"));
            Files.write(
                    makers.resolve(table + ".csv"),
                    Stream.concat(Stream.of(lines.get(0)), rows).toList());
        }

        Run run = Run.of("catalog", "list", "--catalog", folder);

        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains(own);
    }

    @Test
    void theManualNamesEveryTableThatCanBeExtended() throws IOException {
        List<String> tables = Advisor.standard().families().stream()
                .flatMap(family -> family.partTables().stream().map(table -> family.maker() + "/" + table + ".csv"))
                .toList();

        assertThat(Files.readString(Path.of("docs/own-catalog.md"))).contains(tables);
    }

    private Run review() {
        return Run.fed(DESIGN, "review", "-", "--catalog", folder, "-f", "json");
    }

    private void assertRefused(String... parts) {
        Run run = review();

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(parts).doesNotContain("fault of its own");
    }

    private static void change(Path file, String from, String to) throws IOException {
        String text = Files.readString(file);
        assertThat(text).contains(from);
        Files.writeString(file, text.replace(from, to));
    }
}
