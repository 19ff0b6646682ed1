package gearwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.report.Format;
import gearwise.web.Served;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the reader decided or left out reaches the result and the exit status, by either door. */
class ReadingsTest {
    private static final String DESIGN = "name: Index\nduty: {inputSpeed: 700}\ndrive: {part: A40U35}\n";

    /** A40U35 breaks far below the 900 Nm of the second row. */
    private static final String LOG = "time,torque,speed\n0,10,20\n0.5,900,20\n1,0,0\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Format.class)
    void everyFormatSaysWhichReadingWasTaken(Format format) throws IOException {
        String duty = "duty: {outputTorque: %s, inputSpeed: 1.440 U/min, outputSpeed: 41}\ndrive: {%s}";

        for (Run run : List.of(
                Run.fed(duty.formatted(5, "part: A40U35"), "review", "-", "--output", out("review", format)),
                Run.fed(duty.formatted(5, "family: gearmotor"), "select", "-", "--output", out("found", format)),
                Run.fed(duty.formatted(90_000, "family: gearmotor"), "select", "-", "--output", out("none", format)))) {
            assertThat(run.status()).as(run.err()).isNotEqualTo(2);
        }

        for (String report : List.of("review", "found", "none")) {
            assertThat(text(Files.readAllBytes(out(report, format)), format).replaceAll("[\\s\\h]+", " "))
                    .as(report)
                    .contains("its mark was taken to group thousands");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hall.xls", "hall.ods"})
    void aWorkbookOfAnotherKindInAFolderClosesTheGate(String name) throws IOException {
        String start = name.endsWith("xls")
                ? "ÐÏ\u0011à¡±"
                : "PK\u0003\u0004mimetypeapplication/vnd.oasis.opendocument.spreadsheet";
        Files.writeString(folder.resolve("light.yaml"), Run.LIGHT);
        Files.writeString(folder.resolve(name), start, StandardCharsets.ISO_8859_1);

        Run run = Run.of("review", folder);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.prose()).contains("Light", name, "Save it as XLSX");
    }

    @Test
    void aSecondFileInAFormIsRefusedByName() {
        Served.Answer answer =
                Served.postForm("/api/v1/review", "file=light.yaml", Run.LIGHT, "file=heavy.yaml", Run.OVERLOADED);

        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.detail()).contains("heavy.yaml", "would not be read");
    }

    @Test
    void aLogGivesTheCycleByEitherDoor() throws IOException {
        Files.writeString(folder.resolve("index.yaml"), DESIGN);
        Path log = Files.writeString(folder.resolve("run.csv"), LOG);

        Run run = Run.of("review", folder, "--cycle", log, "--format", "json");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().get("designs")).hasSize(1);
        assertThat(run.json().at("/designs/0/design/duty/cycle/1/outputTorque").asDouble())
                .isEqualTo(900);
        assertThat(Served.postForm("/api/v1/review", "file=index.yaml", DESIGN, "cycle=run.csv", LOG)
                        .text())
                .isEqualTo(run.out());
        assertThat(Run.of("review", folder, "--cycle", log, "--verbose").out()).contains("run.csv");
    }

    @Test
    void aBadLogIsRefusedByEitherDoor() throws IOException {
        String bad = LOG.replace("900", "OVER");
        Path log = Files.writeString(folder.resolve("run.csv"), bad);

        Run run = Run.fed(DESIGN, "review", "-", "--cycle", log);
        Served.Answer answer = Served.postForm("/api/v1/select", "file=index.yaml", DESIGN, "cycle=run.csv", bad);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("run.csv, row 3, column B", "OVER");
        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.detail()).contains("run.csv, row 3, column B", "OVER");
    }

    private Path out(String name, Format format) {
        return folder.resolve(name + "." + format.extension());
    }

    private static String text(byte[] report, Format format) throws IOException {
        if (format == Format.PDF) {
            try (PDDocument document = Loader.loadPDF(report)) {
                return new PDFTextStripper().getText(document);
            }
        }
        return Served.comparable(report, format);
    }
}
