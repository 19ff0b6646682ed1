package gearwise.report;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.advisor.result.Review;
import gearwise.design.Design;
import gearwise.design.Entry;
import gearwise.design.Purpose;
import gearwise.design.read.DesignSource;
import gearwise.text.Language;
import gearwise.text.Texts;
import gearwise.units.UnitSystem;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "XLSX,EN,METRIC",
        "XLSX,DE,METRIC",
        "XLSX,EN,IMPERIAL",
        "XLSX,DE,IMPERIAL",
        "CSV,EN,METRIC",
        "CSV,DE,METRIC",
        "CSV,EN,IMPERIAL",
        "CSV,DE,IMPERIAL"
    })
    void readsBackAsItsExamples(Format format, Language language, UnitSystem units) throws IOException {
        List<Design> examples = singleStageExamples();

        List<Entry> entries =
                Reports.READER.readAll(DesignSource.of(write(format, examples, language, units)), Purpose.REVIEW);

        assertThat(entries)
                .filteredOn(Entry.Unreadable.class::isInstance)
                .flatMap(entry -> ((Entry.Unreadable) entry).problems())
                .map(problem -> Phrases.error(problem, Texts.english()))
                .isEmpty();
        assertThat(entries.stream()
                        .map(entry -> ((Entry.Readable) entry).design())
                        .toList())
                .usingRecursiveComparison()
                .withComparatorForType(
                        (one, other) -> Math.abs(one - other) <= 1e-4 * Math.max(1, Math.abs(one)) ? 0 : 1,
                        Double.class)
                .ignoringFields("extras")
                .isEqualTo(examples);
    }

    @Test
    void offersTheFamilysPartsAndEachKeysChoices() throws IOException {
        Design flap =
                ((Review) Reports.review(Reports.flap("Flap", 25)).outcomes().get(0)).design();
        Path file = write(Format.XLSX, List.of(flap), Language.EN, UnitSystem.METRIC);

        try (ZipFile zip = new ZipFile(file.toFile());
                ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            ZipEntry designs = zip.getEntry("xl/worksheets/sheet1.xml");
            // The catalogue has 164 worm sets.
            assertThat(new String(zip.getInputStream(designs).readAllBytes(), StandardCharsets.UTF_8))
                    .contains("sqref=\"B2:B1001\"", "$A$2:$A$165");
            assertThat(workbook.getSheet(1).orElseThrow().read().stream()
                            .flatMap(row -> row.stream())
                            .filter(Objects::nonNull)
                            .map(cell -> cell.getText()))
                    .contains("A40U35", "synthetic-oil", "heavy", "yes");
        }
    }

    private Path write(Format format, List<Design> examples, Language language, UnitSystem units) throws IOException {
        Path file = folder.resolve("template." + format.extension());
        try (OutputStream out = Files.newOutputStream(file)) {
            Template.write(format, Reports.ADVISOR.vocabulary(), examples, Reports.ADVISOR.texts(language, units), out);
        }
        return file;
    }

    private static List<Design> singleStageExamples() throws IOException {
        return EveryFormatTest.examples()
                .flatMap(file -> Reports.READER.readAll(DesignSource.of(file), Purpose.REVIEW).stream())
                .filter(Entry.Readable.class::isInstance)
                .map(entry -> ((Entry.Readable) entry).design())
                .filter(design ->
                        design.drive().size() == 1 && design.duty().cycle().isEmpty())
                .toList();
    }
}
