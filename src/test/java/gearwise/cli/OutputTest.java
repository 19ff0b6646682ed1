package gearwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gearwise.report.Format;
import gearwise.text.Refusal;
import gearwise.text.Spelling;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"r.json, {", "r.PDF, %PDF", "r.xlsx, PK", "r.xml, <?xml", "r.html, <!"})
    void theFilesNameChoosesTheFormat(String name, String start) throws IOException {
        Run run = Run.fed(Run.LIGHT, "review", "-", "--output", folder.resolve(name));

        assertThat(run.status()).isZero();
        assertThat(run.out() + run.err()).isEmpty();
        assertThat(Files.readAllBytes(folder.resolve(name))).startsWith(start.getBytes(StandardCharsets.UTF_8));
        assertThat(folder.toFile().list()).containsExactly(name);
    }

    @Test
    void aTerminalGetsNoBinaryFormat() {
        Run run = Run.onTerminal(Run.LIGHT, "review", "-", "--format", "pdf");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("--output report.pdf");
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        Path design = Files.writeString(folder.resolve("drive.yaml"), Run.LIGHT);
        Path sameFile = folder.resolve("./drive.yaml");

        for (Run run : List.of(
                Run.of("review", design, "-o", sameFile),
                Run.of("review", folder, "-o", design),
                Run.fed(Run.LIGHT, "review", "-", "--baseline", design, "-o", design))) {
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("is one of the inputs");
        }
        assertThat(Run.of("init", "worm-set", "-o", design).err()).contains("exists already");
        assertThat(design).hasContent(Run.LIGHT);
    }

    @Test
    void anOutputThatCannotBeMadeIsNamed() {
        assertThat(Run.fed(Run.LIGHT, "review", "-", "-o", folder).err()).contains("is a folder");
        assertThat(Run.fed(Run.LIGHT, "review", "-", "-o", folder.resolve("no/r.json"))
                        .err())
                .contains("r.json", "folder does not exist");
    }

    @Test
    void aWriteThatFailsHalfWayLeavesTheEarlierReportAndNoDraft() throws IOException {
        Path report = Files.writeString(folder.resolve("r.json"), "earlier");
        Destination destination = new Destination(Streams.system(), report, Format.JSON);

        assertThatThrownBy(() -> destination.write(out -> {
                    out.write(new byte[1 << 20]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("No space left on device");
        assertThat(report).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("r.json");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aReplacedReportKeepsItsLinkAndItsPermissions() throws IOException {
        Path report = Files.writeString(folder.resolve("r.json"), "earlier");
        Files.setPosixFilePermissions(report, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("latest.json"), report.getFileName());

        Run.fed(Run.LIGHT, "review", "-", "-o", link);

        assertThat(link).isSymbolicLink();
        assertThat(report).content().contains("A40U35");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(report)))
                .isEqualTo("rw-------");
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void aFullDiskIsOneLineInEveryFormat(Format format) {
        Run run = Run.into(
                failing("No space left on device"), Run.LIGHT, false, "review", "-", "-f", Spelling.of(format));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).isEqualTo("gearwise: Cannot write to standard output: No space left on device.\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv", "text"})
    void aPipeThatClosesDuringABatchEndsItSilently(String format) {
        Run run = Run.into(
                failing("Broken pipe"),
                "part,outputTorque\n" + "A40U35,10\n".repeat(2000),
                false,
                "review",
                "-",
                "-f",
                format);

        assertThat(run.status()).isEqualTo(141);
        assertThat(run.err()).isEmpty();
    }

    private static OutputStream failing(String reason) {
        return new OutputStream() {
            @Override
            public void write(int oneByte) throws IOException {
                throw new IOException(reason);
            }
        };
    }
}
