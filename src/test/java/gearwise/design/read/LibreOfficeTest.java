package gearwise.design.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import gearwise.Gearwise;
import gearwise.StarterDesigns;
import gearwise.design.Design;
import gearwise.design.Entry;
import gearwise.design.Purpose;
import gearwise.design.read.cells.Sheet;
import gearwise.design.read.cells.Workbook;
import gearwise.design.read.source.Content;
import gearwise.report.Format;
import gearwise.text.Language;
import gearwise.units.UnitSystem;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workbooks that a real spreadsheet program has opened and saved. */
class LibreOfficeTest {
    private static final Gearwise GEARWISE = Gearwise.standard();

    @TempDir
    Path folder;

    @Test
    void aTemplateReadsBackTheSameAndAReportKeepsItsCells() throws IOException, InterruptedException {
        Path office = office();
        List<Path> templates = new ArrayList<>();
        for (Language language : Language.values()) {
            for (UnitSystem units : UnitSystem.values()) {
                templates.add(template(language, units));
            }
        }
        Path report = folder.resolve("report.xlsx");
        try (OutputStream out = Files.newOutputStream(report)) {
            GEARWISE.review(DesignSource.of(Path.of("examples/drive-list.csv")), Format.XLSX, out);
        }

        Path saved = openAndSave(office, Stream.concat(templates.stream(), Stream.of(report)));

        for (Path template : templates) {
            assertThat(designs(saved.resolve(template.getFileName())))
                    .hasSameSizeAs(GEARWISE.advisor().families())
                    .isEqualTo(designs(template));
        }
        assertThat(cells(saved.resolve(report.getFileName())))
                .contains("A40U35")
                .isEqualTo(cells(report));
    }

    /** Skips the test where there is none, unless the environment requires it. */
    private static Path office() {
        Optional<Path> office = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, "soffice"))
                .filter(Files::isExecutable)
                .findFirst();
        if (office.isEmpty()) {
            String missing = "This test needs LibreOffice Calc, with soffice on the PATH";
            assertThat(System.getenv("GEARWISE_REQUIRE_OFFICE")).as(missing).isNotEqualTo("1");
            assumeTrue(false, missing);
        }
        return office.orElseThrow();
    }

    private Path template(Language language, UnitSystem units) throws IOException {
        Path file = folder.resolve(language + "-" + units + ".xlsx");
        try (OutputStream out = Files.newOutputStream(file)) {
            new StarterDesigns(GEARWISE, GEARWISE.advisor().texts(language, units))
                    .writeSheet(GEARWISE.advisor().families(), Format.XLSX, out);
        }
        return file;
    }

    /** With a profile of its own, it leaves alone any LibreOffice that is running. */
    private Path openAndSave(Path office, Stream<Path> files) throws IOException, InterruptedException {
        Path saved = folder.resolve("saved");
        List<String> command = new ArrayList<>(List.of(
                office.toString(),
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "xlsx:Calc MS Excel 2007 XML",
                "--outdir",
                saved.toString()));
        files.forEach(file -> command.add(file.toString()));
        Path log = folder.resolve("office.log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
            assertThat(process.exitValue()).as(Files.readString(log)).isZero();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        return saved;
    }

    private static List<Design> designs(Path file) {
        List<Entry> entries = GEARWISE.reader().readAll(DesignSource.of(file), Purpose.REVIEW);
        assertThat(Reading.notes(entries)).isEmpty();
        return Reading.designs(entries);
    }

    private static List<String> cells(Path file) throws IOException {
        List<String> cells = new ArrayList<>();
        try (Content content = Content.of(Files.readAllBytes(file));
                Workbook workbook = new Workbook(file.toString(), content, InputLimits.FILE)) {
            for (Sheet sheet : workbook.sheets()) {
                try (Sheet.Rows rows = sheet.open()) {
                    for (Sheet.Row row = rows.next(); row != null; row = rows.next()) {
                        row.cells().forEach(cell -> cells.add(cell.text()));
                    }
                }
            }
        }
        return cells;
    }
}
