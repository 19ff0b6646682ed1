package gearwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The zip, unpacked read-only into a path with spaces, and each way in which a run can end. */
@DisabledOnOs(OS.WINDOWS)
class PackagedIT {
    private static final String REVIEW = "\"$G\" review - --format json <drive.yaml";
    private static final String EXPECTED =
            Run.fed(Run.LIGHT, "review", "-", "--format", "json").out();

    @TempDir
    static Path programs;

    private static Path home;

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeAll
    static void unpackAndMakeTheArchive() throws Exception {
        Path zip = Path.of(System.getProperty("gearwise.zip"));
        Shell shell = new Shell(programs).set("ZIP", zip).set("XDG_CACHE_HOME", programs.resolve("cache"));
        Run first = shell.run(
                "unzip -q \"$ZIP\" && mv gearwise-* 'My Gear Tools' && chmod -R a-w My* && My*/bin/gearwise --version");
        assertThat(first.out()).as(first.err()).matches("gearwise \\d.*\n");
        home = programs.resolve("My Gear Tools");
        awaitArchive(programs.resolve("cache"));
    }

    @AfterAll
    static void allowTheCleanUp() throws Exception {
        new Shell(programs).run("chmod -R u+w .");
    }

    @BeforeEach
    void writeADesign() throws IOException {
        Files.writeString(folder.resolve("drive.yaml"), Run.LIGHT);
        shell = new Shell(folder)
                .set("G", home.resolve("bin/gearwise"))
                .set("H", home)
                .set("XDG_CACHE_HOME", programs.resolve("cache"));
    }

    @Test
    void theZipHoldsWhatAUserNeeds() throws Exception {
        for (String file : List.of(
                "bin/gearwise.cmd",
                "examples/flap-actuator.yaml",
                "rules/common",
                "catalog/framo-morat/sets.csv",
                "docs/install.md")) {
            assertThat(home.resolve(file)).exists();
        }
        assertThat(home.resolve("completion/gearwise.bash"))
                .hasContent(Run.of("completion").out());
    }

    @Test
    void aReviewThroughALinkUsesTheArchiveAndLoadsNeitherSpringNorTheRuleCompiler() throws Exception {
        Run run = shell.set("GEARWISE_OPTS", "-Xlog:class+load:file=classes.log")
                .run("ln -s \"$G\" link && G=./link && " + REVIEW);

        assertUnchanged(run);
        assertThat(folder.resolve("classes.log"))
                .content()
                // The JDK's own archive lacks this class.
                .contains("sun.security.provider.SHA2 source: shared objects file")
                .doesNotContain("org.springframework", "ch.qos.logback", "org.drools.drl.parser.DrlParser");
    }

    @Test
    void houseRulesAndAPdfNeedNoCompilerFromAJdk() throws Exception {
        Run run = shell.set("GEARWISE_OPTS", "--limit-modules java.se,jdk.unsupported,jdk.zipfs")
                .run(
                        "\"$G\" review drive.yaml --rules \"$H/examples/house-rules\" --catalog \"$H/examples/house-catalog\" -f pdf");

        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isZero();
        assertThat(run.out()).startsWith("%PDF");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-Duser.language=tr -Duser.country=TR -Dfile.encoding=ISO-8859-9",
                "-Duser.language=de -Duser.country=DE -Dfile.encoding=windows-1252",
                "-XX:+UseG1GC"
            })
    void theLocaleAndTheCollectorChangeNothing(String options) throws Exception {
        assertUnchanged(
                shell.set("GEARWISE_OPTS", options).set("LANG", "tr_TR.UTF-8").run(REVIEW));
    }

    @Test
    void namesOutsideAsciiWorkUnderTheCLocale() throws Exception {
        Run run = shell.set("LC_ALL", "C")
                .run(
                        "cp drive.yaml Tür.yaml && \"$G\" review Tür.yaml --project Größe -o Prüfung.txt && cat Prüfung.txt && rm T*.yaml P*.txt");

        assertThat(run.out()).as(run.err()).contains("A40U35", "Größe", "°C");
    }

    @Test
    void aCacheThatCannotBeWrittenChangesNothing() throws Exception {
        assertUnchanged(
                shell.set("XDG_CACHE_HOME", folder.resolve("drive.yaml/cache")).run(REVIEW));
    }

    @Test
    void anArchiveThatWasCutShortChangesNothingAndIsMadeAnew() throws Exception {
        Path cache = programs.resolve("cache");
        Path archive = archiveIn(cache);
        Files.delete(archive);
        Files.write(archive, new byte[1000]);
        Path record = Path.of(archive + ".made-for");
        String before = Files.readString(record);

        assertUnchanged(shell.run(REVIEW));
        Shell.await(() -> !Files.readString(record).equals(before));
        assertThat(Files.size(archive)).isGreaterThan(1_000_000);
    }

    @Test
    void aClosedPipeEndsSilently() throws Exception {
        Run run = shell.run("{ \"$G\" catalog list -f json; echo $? >status; } | head -c 1; cat status");

        assertThat(run.out()).isEqualTo("{141\n");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void aFullDiskIsAnError() throws Exception {
        assumeTrue(Files.exists(Path.of("/dev/full")));

        Run run = shell.run(REVIEW + " >/dev/full");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("No space left on device").hasLineCount(1);
    }

    @Test
    void aReportThatOutgrowsItsRoomLeavesTheEarlierOne() throws Exception {
        Files.writeString(folder.resolve("report.html"), "earlier");

        Run run = shell.run("ulimit -f 4; \"$G\" review drive.yaml -o report.html");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Cannot write to report.html").hasLineCount(1);
        assertThat(folder.resolve("report.html")).hasContent("earlier");
        assertThat(drafts()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"TERM, 0", "KILL, 1"})
    void aKilledRunLeavesTheEarlierReport(String signal, int draftsLeft) throws Exception {
        Files.writeString(folder.resolve("report.json"), "earlier");
        // Standard input stays open, so the run waits with its draft begun.
        Shell.Started started = shell.start("exec \"$G\" review drive.yaml - -o report.json");
        Shell.await(() -> !drafts().isEmpty());

        shell.run("kill -" + signal + " " + started.process().pid());

        assertThat(started.finish().err()).isEmpty();
        assertThat(folder.resolve("report.json")).hasContent("earlier");
        assertThat(drafts()).hasSize(draftsLeft);
    }

    @Test
    void aLongListStreamsThroughASmallHeap() throws Exception {
        Files.writeString(
                folder.resolve("many.csv"), "part,outputTorque,housingTemperature\n" + "A40U35,10,50\n".repeat(30_000));

        Run run = shell.set("GEARWISE_OPTS", "-Xmx48m").run("\"$G\" review many.csv -f csv");

        assertThat(run.err()).isEmpty();
        assertThat(run.out().lines().count()).isEqualTo(30_001);
    }

    private static void assertUnchanged(Run run) {
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).isEqualTo(EXPECTED);
        assertThat(run.status()).isZero();
    }

    private List<String> drafts() {
        return Stream.of(folder.toFile().list())
                .filter(name -> name.endsWith(".tmp"))
                .toList();
    }

    private static void awaitArchive(Path cache) throws Exception {
        Shell.await(() -> Stream.ofNullable(cache.resolve("gearwise").toFile().list())
                .flatMap(Stream::of)
                .anyMatch(name -> name.endsWith(".jsa.made-for")));
    }

    private static Path archiveIn(Path cache) {
        return cache.resolve("gearwise")
                .toFile()
                .listFiles((parent, name) -> name.endsWith(".jsa"))[0]
                .toPath();
    }
}
