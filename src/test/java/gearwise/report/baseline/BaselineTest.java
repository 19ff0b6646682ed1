package gearwise.report.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gearwise.report.Format;
import gearwise.report.Reports;
import gearwise.text.Language;
import gearwise.text.Refusal;
import gearwise.units.UnitSystem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class BaselineTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            ''                                                              | is not a Gearwise result
            name: Flap                                                      | is not JSON
            [{"name": "Flap"}]                                              | is not a Gearwise result
            {"name": "Flap", "duty": {}}                                    | is not a Gearwise result
            {"formatVersion": 1, "designs": [{"name": "Flap",               | is cut short
            {"formatVersion": 2, "designs": "another shape"}                | has format version 2
            {"formatVersion": 1, "designs": [{"name": "Flap"}]}             | verdict is missing
            {"formatVersion": 1, "designs": [{"verdict": "fine"}]}          | /designs/0/verdict
            {"formatVersion": 1, "designs": [7]}                            | /designs/0
            """)
    void refusesAWrongFileWithItsNameAndTheCause(String content, String cause) {
        assertThatThrownBy(() -> read(content.getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("earlier.json", cause);
    }

    @Test
    void refusesAMissingFileAFolderAndAWorkbook(@TempDir Path folder) {
        assertThatThrownBy(() -> Baseline.read(folder.resolve("none.json")))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("does not exist");
        assertThatThrownBy(() -> Baseline.read(folder))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("cannot be read");
        assertThatThrownBy(() -> read(Reports.review(Reports.flap("Flap", 20)).bytes(Format.XLSX)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("--format json");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void readsAResultAsPowerShellSavesIt(String charset) throws IOException {
        Reports reports = Reports.review(Reports.flap("Förderer", 20));
        Baseline baseline = read(("\uFEFF" + reports.text(Format.JSON)).getBytes(charset));

        assertThat(reports.with(options -> options.withBaseline(baseline))
                        .json()
                        .at("/baseline/same")
                        .intValue())
                .isEqualTo(1);
    }

    @Test
    void matchesRepeatedNamesByTheirOrder() {
        Reports earlier =
                Reports.review(Reports.flap("Flap", 20) + Reports.flap("Flap", 30) + Reports.flap("Flap", 10));

        JsonNode result = Reports.review(Reports.flap("Flap", 20) + Reports.flap("Flap", 20))
                .since(earlier)
                .json();

        assertThat(result.at("/designs/0/baseline/change").stringValue()).isEqualTo("same");
        assertThat(result.at("/designs/1/baseline/verdictBefore").stringValue()).isEqualTo("fail");
        assertThat(result.at("/baseline/gone")).hasToString("[{\"name\":\"Flap\",\"verdict\":\"pass\"}]");
    }

    @Test
    void aResultInAnotherLanguageIsNoChange() {
        Reports reports = Reports.review(Reports.flap("Flap", 30) + Reports.flap("Invalid", -1));

        assertThat(reports.since(reports.in(Language.DE, UnitSystem.IMPERIAL))
                        .json()
                        .at("/baseline/same")
                        .intValue())
                .isEqualTo(2);
    }

    @Test
    void showsASmallShiftWithADecimalAndIgnoresATinyOne() {
        Reports earlier = Reports.review(Reports.flap("Flap", 25));

        // 25 and 25.06 Nm of 28.04 Nm.
        assertThat(Reports.review(Reports.flap("Flap", 25.06)).since(earlier).flowing(Format.TEXT))
                .containsPattern("WORM-TORQUE: was pass at 89\\.[12] %, now pass at 89\\.4 %");
        assertThat(Reports.review(Reports.flap("Flap", 25.001)).since(earlier).flowing(Format.TEXT))
                .contains("0 changed, 1 unchanged");
    }

    @Test
    void saysWhenTheRulesDiffer() {
        Reports reports = Reports.review(Reports.flap("Flap", 20));
        Baseline baseline = read(reports.text(Format.JSON)
                .replace(reports.options().rulesDigest(), "older")
                .getBytes(StandardCharsets.UTF_8));

        assertThat(reports.with(options -> options.withBaseline(baseline)).flowing(Format.MARKDOWN))
                .contains("The rules differ")
                .doesNotContain("The catalogue differs");
    }

    @Test
    void comparesASelectionsCandidates() {
        Reports earlier = Reports.select("{name: Mixer, duty: {outputTorque: 10, outputSpeed: 40}}");

        assertThat(earlier.since(earlier).flowing(Format.TEXT)).contains("0 changed, 1 unchanged");
        assertThat(Reports.select("{name: Mixer, duty: {outputTorque: 90, outputSpeed: 40}}")
                        .since(earlier)
                        .flowing(Format.TEXT))
                .contains("Candidates: were ", "1 changed");
    }

    @Test
    void aSheetGivesEachChangeItsCellsAndAGoneDesignItsRow() {
        List<Map<String, String>> rows = Reports.review(Reports.flap("Flap", 30))
                .since(Reports.review(Reports.flap("Flap", 20) + Reports.flap("Old", 20)))
                .csv();

        assertThat(rows.get(0)).containsEntry("change", "changed").containsEntry("verdictBefore", "pass");
        assertThat(rows.get(0).get("changes")).contains("WORM-TORQUE: was pass at 71 %, now fail at 107 %");
        assertThat(rows.get(1))
                .containsEntry("name", "Old")
                .containsEntry("change", "gone")
                .containsEntry("verdict", "");
    }

    private static Baseline read(byte[] bytes) {
        return Baseline.read(new ByteArrayInputStream(bytes), "earlier.json");
    }
}
