package gearwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgingTest {
    private static final Map<String, String> DESIGNS = Map.of(
            "pass",
            Run.LIGHT,
            "warn",
            Run.WAIVED,
            "incomplete",
            Run.INCOMPLETE,
            "fail",
            Run.OVERLOADED,
            "invalid",
            Run.MISTYPED);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "pass, 0, 0",
        "warn, 0, 1",
        "incomplete, 3, 3",
        "fail, 1, 1",
        "invalid, 2, 2",
        "warn incomplete, 3, 1",
        "incomplete fail, 1, 1",
        "fail invalid pass, 2, 2"
    })
    void theExitStatusIsTheFirstThatApplies(String verdicts, int status, int strictStatus) throws IOException {
        List<String> expected = List.of(verdicts.split(" "));
        for (int i = 0; i < expected.size(); i++) {
            Files.writeString(folder.resolve(i + ".yaml"), DESIGNS.get(expected.get(i)));
        }

        Run run = Run.of("review", folder, "--format", "json");

        assertThat(run.json().get("designs").values())
                .map(design -> design.get("verdict").asString())
                .isEqualTo(expected);
        assertThat(run.status()).isEqualTo(status);
        assertThat(Run.of("review", folder, "--strict").status()).isEqualTo(strictStatus);
    }

    @ParameterizedTest
    @CsvSource({"10, '', 0", "9000, '', 1", "10, ', radialLoad: 500', 3"})
    void aSelectionExitsByItsBestCandidate(int torque, String more, int status) {
        String duty = "duty: {outputTorque: " + torque + ", outputSpeed: 40" + more
                + "}\ndrive: {family: worm-set, housingTemperature: 50}";

        assertThat(Run.fed(duty, "select", "-").status()).isEqualTo(status);
    }

    @Test
    void theLimitCutsEachFamilysCandidates() {
        String duty = "duty: {outputTorque: 2, outputSpeed: 40}\ndrive: {family: worm-set}";

        assertThat(Run.fed(duty, "select", "-", "-f", "json").json().at("/designs/0/candidates"))
                .hasSize(5);
        assertThat(Run.fed(duty, "select", "-", "-f", "json", "--limit", 2)
                        .json()
                        .at("/designs/0/candidates"))
                .hasSize(2);
        assertThat(Run.fed(duty, "select", "-", "-f", "json", "--limit", 0)
                        .json()
                        .at("/designs/0/candidates"))
                .hasSizeGreaterThan(5);
    }

    @Test
    void aFolderMeansItsOwnVisibleDesignFiles() throws IOException {
        Files.writeString(folder.resolve("drive.yml"), Run.LIGHT);
        for (String other : List.of("README.md", ".hidden.yaml", "~$open.xlsx", "old/drive.yaml")) {
            Files.createDirectories(folder.resolve(other).getParent());
            Files.writeString(folder.resolve(other), Run.MISTYPED);
        }

        assertThat(Run.of("review", folder, "-f", "json").json().get("designs")).hasSize(1);
    }

    @Test
    void aFolderWithNoDesignNeverPasses() {
        Run run = Run.of("review", folder);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("holds no design file");
    }

    @Test
    void aMissingFileIsReportedAndTheOthersAreJudged() {
        Run run = Run.fed(Run.LIGHT, "review", folder.resolve("gone.yaml"), "-", "-f", "json");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("gone.yaml");
        assertThat(run.json().at("/designs/1/verdict").asString()).isEqualTo("pass");
    }

    @Test
    void errorsAreToldOnceWhereAPersonWillSeeThem() {
        Run text = Run.fed(Run.MISTYPED, "review", "-");

        assertThat(text.out()).contains("outputTorqe");
        assertThat(text.err()).isEmpty();
        assertThat(Run.fed(Run.MISTYPED, "review", "-", "-f", "json").err()).contains("stdin, line 2", "outputTorque");
        assertThat(Run.fed(Run.MISTYPED, "review", "-", "-o", folder.resolve("r.txt"))
                        .err())
                .contains("outputTorqe", "Wrote");
    }

    @Test
    void aGermanExportWithOneBadRowGivesAPdfAndAJunitFile() throws IOException {
        String rows = IntStream.rangeClosed(1, 50)
                .mapToObj(row -> "Tür " + row + ";A40U35;" + (row == 17 ? "viel" : "10,5") + ";50\r\n")
                .collect(Collectors.joining(
                        "", "Name;Teil;Abtriebsdrehmoment [Nm];Gemessene Gehäusetemperatur [°C]\r\n", ""));
        Path list = Files.write(folder.resolve("Antriebe.csv"), rows.getBytes(StandardCharsets.ISO_8859_1));

        Run pdf = Run.of("review", list, "--lang", "de", "-o", folder.resolve("r.pdf"));
        Run junit = Run.of("review", list, "-o", folder.resolve("r.xml"));

        assertThat(List.of(pdf.status(), junit.status())).containsOnly(2);
        assertThat(pdf.err()).contains("Zeile 18", "viel", ": 49").hasLineCount(2);
        assertThat(Files.readString(folder.resolve("r.pdf"), StandardCharsets.ISO_8859_1))
                .startsWith("%PDF")
                .contains("%%EOF");
        assertThat(Files.readString(folder.resolve("r.xml")))
                .contains("Tür 1", "Tür 50")
                .containsOnlyOnce("<error");
    }

    @Test
    void aFloodOfErrorsIsCutShort() {
        Run run = Run.fed("part,outputTorque\n" + "A40U35,-1\n".repeat(50), "review", "-", "-f", "csv");

        assertThat(run.err()).hasLineCount(21).endsWith("listed in the report: 30\n");
    }

    @Test
    void onlyATerminalGetsColour() throws IOException {
        Path file = folder.resolve("report.txt");
        Run.onTerminal(Run.LIGHT, "review", "-", "-o", file);

        assertThat(Run.onTerminal(Run.LIGHT, "review", "-").out()).contains("\u001b[");
        assertThat(Run.fed(Run.LIGHT, "review", "-").out()).doesNotContain("\u001b");
        assertThat(Files.readString(file)).contains("A40U35").doesNotContain("\u001b");
    }

    @Test
    void theReportOptionsReachTheReport() throws IOException {
        Path earlier = folder.resolve("earlier.json");
        Run.fed(Run.LIGHT, "review", "-", "-o", earlier);
        String plain = Run.fed(Run.LIGHT, "review", "-").out();

        assertThat(Run.fed(Run.LIGHT, "review", "-", "--verbose").out())
                .contains("f1 · f2")
                .hasSizeGreaterThan(plain.length());
        assertThat(Run.fed(Run.LIGHT, "review", "-", "--units", "imperial").out())
                .contains("lbf·in");
        assertThat(Run.fed(Run.LIGHT, "review", "-", "--lang", "de").out()).contains("Drehmoment");
        assertThat(Run.fed(Run.LIGHT.replace("10 Nm", "400 Nm"), "review", "-", "--baseline", earlier)
                        .out())
                .containsIgnoringCase("baseline");
        assertThat(Run.fed(
                                Run.LIGHT,
                                "review",
                                "-",
                                "-f",
                                "html",
                                "--project",
                                "P-17",
                                "--author",
                                "AU",
                                "--checked-by",
                                "CH-1",
                                "--sign-off",
                                "SO-1",
                                "--date",
                                "week 9")
                        .out())
                .contains("P-17", "AU", "CH-1", "SO-1", "week 9");
    }
}
