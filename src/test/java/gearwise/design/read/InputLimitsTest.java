package gearwise.design.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputLimitsTest {
    private static List<String> lines;

    @BeforeAll
    static void readInASmallHeap() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-Xmx64m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        OversizedInput.class.getName())
                .redirectErrorStream(true)
                .start();
        lines = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        assertThat(process.waitFor()).as(String.join("\n", lines)).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "endless.yaml, 100 MB",
        "endless-request.yaml, 10 MB",
        "field.yaml, 10000 characters",
        "field.json, 10000 characters",
        "number.json, 10000 characters",
        "field.csv, 10000 characters",
        "columns.csv, 1000 columns",
        "heads.csv, 10000 heads",
        "nesting.yaml, 20 levels",
        "nesting.json, 20 levels",
        "values.json, 100000 values",
        "stages.yaml, 6 stages",
        "segments.yaml, 10000 segments",
        "designs.json, 20000 designs",
        "designs.csv, 20000 designs",
        "laughs.yaml, 100000 values",
        "repeats.yaml, 10 MB",
        "unpacked.xlsx, 40 MB",
        "cell.xlsx, 1 MB",
        "row.xlsx, 1 MB",
        "nesting.xlsx, 20 levels"
    })
    void refusesWithOneEntryThatNamesTheLimit(String name, String limit) {
        assertThat(linesOf(name))
                .singleElement()
                .asString()
                .startsWith(name + ": 1 PAST_LIMIT")
                .contains("limit of " + limit);
    }

    @ParameterizedTest
    @CsvSource({"most-segments.yaml, 1", "most-designs.json, 20000", "long.csv, 100000"})
    void readsUpToTheLimits(String name, int designs) {
        assertThat(linesOf(name)).containsExactly(name + ": " + designs + " read");
    }

    private static List<String> linesOf(String name) {
        return lines.stream().filter(line -> line.startsWith(name + ":")).toList();
    }
}
