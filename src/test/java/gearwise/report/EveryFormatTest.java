package gearwise.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gearwise.design.Purpose;
import gearwise.design.read.DesignSource;
import gearwise.text.Language;
import gearwise.units.UnitSystem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every format, on every shipped example. */
class EveryFormatTest {
    private static final List<Format> WRITTEN =
            List.of(Format.TEXT, Format.JSON, Format.MARKDOWN, Format.JUNIT, Format.CSV);
    private static final Pattern UNFILLED = Pattern.compile("\\{[A-Za-z][\\w.-]*}");

    static Stream<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("examples"))) {
            return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everySentenceIsCompleteAndTextFitsItsColumns(Path example) {
        for (Purpose purpose : Purpose.values()) {
            Reports judged = Reports.of(DesignSource.of(example), purpose);
            for (Language language : Language.values()) {
                for (UnitSystem units : UnitSystem.values()) {
                    Reports reports = judged.in(language, units);
                    Reports verbose = reports.with(options -> options.withVerbose(true));

                    WRITTEN.forEach(format -> assertThat(reports.text(format)).doesNotContainPattern(UNFILLED));
                    assertThat(verbose.text(Format.TEXT)).doesNotContainPattern(UNFILLED);
                    assertThat((reports.text(Format.TEXT) + verbose.text(Format.TEXT)).lines())
                            .allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(Terminal.WIDTH));
                }
            }
        }
    }

    @Test
    void theSameInputGivesTheSameBytesWhateverTheLocale() throws IOException {
        String designs = Reports.flap("Invalid", -1) + Reports.flap("Fine", 20.5) + Reports.flap("Overloaded", 30);
        Locale usual = Locale.getDefault();
        Reports first = Reports.review(designs);
        List<String> expected = WRITTEN.stream().map(first::text).toList();
        String workbook = first.sheet(0).toString();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            Reports second = Reports.review(designs);

            assertThat(WRITTEN.stream().map(second::text)).containsExactlyElementsOf(expected);
            assertThat(second.sheet(0)).hasToString(workbook);
        } finally {
            Locale.setDefault(usual);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "JSON", "MARKDOWN", "JUNIT", "CSV", "XLSX"})
    void aFullDiskIsAnIoException(Format format) {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int ignored) throws IOException {
                throw new IOException("No space left on device");
            }
        };

        assertThatThrownBy(() -> Reports.review(Reports.flap("Flap", 20)).writeTo(format, full))
                .isInstanceOf(UncheckedIOException.class)
                .hasRootCauseMessage("No space left on device");
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "JSON", "MARKDOWN", "JUNIT", "CSV", "XLSX"})
    void aReportOfNoDesignsIsWrittenAndLeavesItsStreamOpen(Format format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream() {
            @Override
            public void close() {
                throw new AssertionError("closed");
            }
        };

        new Reports(List.of(), Reports.options(Purpose.REVIEW, Language.EN, UnitSystem.METRIC)).writeTo(format, out);

        assertThat(out.size()).isPositive();
    }

    @Test
    void colourAddsNothingButColour() {
        for (Reports reports : List.of(
                Reports.review(Reports.flap("Fine", 20) + Reports.flap("Overloaded", 30)),
                Reports.select("duty: {outputTorque: 20, outputSpeed: 40}"))) {
            String coloured = reports.with(options -> options.withColour(true)).text(Format.TEXT);

            assertThat(coloured).contains("\u001B[");
            assertThat(coloured.replaceAll("\u001B\\[[\\d;]+m", "")).isEqualTo(reports.text(Format.TEXT));
        }
    }

    @Test
    void aBodyTooLargeForMemoryComesOutWholeAndInOrder() throws IOException {
        Spool spool = new Spool();
        StringBuilder expected = new StringBuilder();
        for (int line = 0; line < 10_000; line++) {
            String text = line + "ü".repeat(500);
            spool.append(text);
            expected.append(text);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        spool.drainTo(out);

        assertThat(out.toString(StandardCharsets.UTF_8).contentEquals(expected)).isTrue();
    }
}
