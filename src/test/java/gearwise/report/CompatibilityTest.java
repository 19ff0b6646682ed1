package gearwise.report;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.design.Purpose;
import gearwise.design.read.DesignSource;
import gearwise.report.baseline.Baseline;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The design files and results of format version 1. They are never written again: a release may add fields and findings,
 * reword its messages and change its digests, but what a program relied on must still be there.
 */
class CompatibilityTest {
    private static final Path FOLDER = Path.of("src/test/resources/compatibility/v1");

    /** Which part a search offers may change, and with it the keys of that part's design. */
    private static final Pattern OFFERED_DESIGN =
            Pattern.compile(".*/(fixes|candidates|smallest|closest)/\\*/design/.*");

    /** The lift's motor gives over twice what its pinion permits, so that any obstacle would break it (JAM). */
    private static final Map<String, String> CORRECTED_VERDICTS = Map.of("Lift", "warn");

    static List<String> designFiles() {
        return List.of("review-drives.yaml", "review-list.csv", "review-unreadable.json", "select-duties.yaml");
    }

    @ParameterizedTest
    @MethodSource("designFiles")
    void theDesignsStillReadAsTheyDid(String file) {
        JsonNode stored = stored(file).get("designs");
        JsonNode now = judged(file).json().get("designs");

        assertThat(now).hasSameSizeAs(stored);
        for (int index = 0; index < stored.size(); index++) {
            assertThat(now.get(index).get("name")).isEqualTo(stored.get(index).get("name"));
            assertThat(now.get(index).get("design")).isEqualTo(stored.get(index).get("design"));
        }
    }

    @ParameterizedTest
    @MethodSource("designFiles")
    void everyStoredFieldIsStillThereWithItsType(String file) {
        Set<String> stored = shape(stored(file), "", new TreeSet<>());
        stored.removeIf(OFFERED_DESIGN.asMatchPredicate());

        assertThat(stored).contains("/formatVersion NUMBER", "/designs/*/verdict STRING");
        stored.removeAll(shape(judged(file).json(), "", new TreeSet<>()));
        stored.removeAll(shape(Reports.review(Reports.flap("With fixes", 30)).json(), "", new TreeSet<>()).stream()
                .filter(path -> path.contains("/fixes/"))
                .toList());
        assertThat(stored).as("fields that are gone or have another type").isEmpty();
    }

    @ParameterizedTest
    @MethodSource("designFiles")
    void theStoredResultStillServesAsABaseline(String file) {
        Baseline baseline = Baseline.read(result(file));

        JsonNode now =
                judged(file).with(options -> options.withBaseline(baseline)).json();

        assertThat(now.at("/baseline/gone")).isEmpty();
        assertThat(now.findValues("verdictBefore"))
                .isEqualTo(stored(file)
                        .get("designs")
                        .valueStream()
                        .map(design -> design.get("verdict"))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("designFiles")
    void aVerdictChangesOnlyByANamedCorrection(String file) {
        JsonNode now = judged(file).json().get("designs");
        int index = 0;
        for (JsonNode stored : stored(file).get("designs")) {
            assertThat(now.get(index++).get("verdict").asString())
                    .as(stored.get("name").asString())
                    .isEqualTo(CORRECTED_VERDICTS.getOrDefault(
                            stored.get("name").asString(), stored.get("verdict").asString()));
        }
    }

    @Test
    void theDampersStoredFixIsNoLongerOffered() {
        // Correction: the A53U10 would reach 140 °C, and twice a typical housing would not cool it.
        assertThat(stored("review-drives.yaml").at("/designs/1/fixes/0/part").asString())
                .isEqualTo("A53U10");
        assertThat(judged("review-drives.yaml").json().at("/designs/1/fixes").findValuesAsString("part"))
                .doesNotContain("A53U10");
    }

    /** Each field's path, alone and with its type. An array's items share one path, and a null has no type. */
    private static Set<String> shape(JsonNode node, String path, Set<String> fields) {
        fields.add(path);
        if (!node.isNull()) {
            fields.add(path + " " + node.getNodeType());
        }
        if (node.isArray()) {
            node.forEach(item -> shape(item, path + "/*", fields));
        }
        node.forEachEntry((name, value) -> shape(value, path + "/" + name, fields));
        return fields;
    }

    private static Reports judged(String file) {
        return Reports.of(
                DesignSource.of(FOLDER.resolve(file)), file.startsWith("select") ? Purpose.SELECT : Purpose.REVIEW);
    }

    private static JsonNode stored(String file) {
        return JsonMapper.shared().readTree(result(file));
    }

    private static Path result(String file) {
        return FOLDER.resolve("results").resolve(file.substring(0, file.lastIndexOf('.')) + ".json");
    }
}
