package gearwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gearwise.advisor.Advisor;
import gearwise.family.Family;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class BrowsingTest {
    private static final String UNFILLED = "\\{[a-z][\\w.-]*}";

    @Test
    void aWormSetIsListedWithItsPrintedFigures() {
        JsonNode parts =
                Run.of("catalog", "list", "worm-set", "-f", "json").json().get("parts");
        JsonNode set = parts.valueStream()
                .filter(part -> part.get("part").asString().equals("A40U35"))
                .findFirst()
                .orElseThrow();

        assertThat(parts).hasSize(164);
        assertThat(Stream.of(
                                "centreDistance",
                                "starts",
                                "teeth",
                                "module",
                                "wormPitchDiameter",
                                "wheelPitchDiameter",
                                "wheelOuterDiameter")
                        .map(name -> set.get(name).doubleValue()))
                .containsExactly(40.0, 1.0, 35.0, 1.75, 18.48, 61.52, 67.0);
        assertThat(set.get("leadAngle").doubleValue()).isCloseTo(5 + 26 / 60.0, within(1e-6));
    }

    @Test
    void aPartIsShownWithItsCorrectionsHoweverItIsTyped() {
        assertThat(Run.of("catalog", "show", "a17", "u15").prose()).contains("A17U15", "Corrections", "0.54");
        assertThat(Run.of("catalog", "show", "A17U15", "-f", "json")
                        .json()
                        .at("/corrections/0/taken")
                        .asString())
                .isEqualTo("0.54");
    }

    @Test
    void theAuditPassesAndListsTheCorrections() {
        Run run = Run.of("catalog", "audit");

        assertThat(run.status()).isZero();
        assertThat(run.prose()).contains("is sound", "A17U15");
        assertThat(Run.of("catalog", "audit", "-f", "json").json().get("sound").booleanValue())
                .isTrue();
    }

    @Test
    void aRuleIsExplainedWithItsLimitInTheReadersUnits() {
        assertThat(Run.of("explain", "housing-temperature").prose())
                .contains("Reason", "Limit", "Remedy", "Source", "80 °C");
        assertThat(Run.of("explain", "HOUSING-TEMPERATURE", "--units", "imperial")
                        .prose())
                .contains("176 °F");
        assertThat(Run.of("explain", "HOUSING-TEMPERATURE", "-f", "json")
                        .json()
                        .get("limit")
                        .asString())
                .contains("80 °C");
    }

    @Test
    void everyRuleIsListed() {
        List<String> ids = Advisor.standard().vocabulary().ruleIds();

        assertThat(Run.of("rules").out()).contains(ids);
        assertThat(Run.of("rules", "-f", "json").json().get("rules").values())
                .map(rule -> rule.get("id").asString())
                .hasSameElementsAs(ids);
    }

    @Test
    void theSchemaIsJsonSchema() {
        assertThat(Run.of("schema").json().get("$schema").asString()).contains("json-schema.org");
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "de"})
    void everyPageIsFullyWorded(String language) {
        List<String> pages = new ArrayList<>(List.of("catalog list", "catalog audit", "rules"));
        for (Family family : Advisor.standard().families()) {
            pages.add("init " + family.id());
            family.parts().stream().limit(1).forEach(part -> pages.add("catalog show " + part.name()));
        }
        for (String page : pages) {
            Run run = Run.of((Object[]) (page + " --lang " + language).split(" "));

            assertThat(run.err()).as(page).isEmpty();
            assertThat(run.out()).as(page).isNotEmpty().doesNotContainPattern(UNFILLED);
        }
    }

    @ParameterizedTest
    @CsvSource({"worm-set, 0", "gearmotor, 0", "rack, 0", "gearbox, 3", "spur, 3", "plastic-spur, 3"})
    void aStarterHoldsOrAsksForTheRatingThatTheUserMustLookUp(String family, int status) {
        for (String language : List.of("en", "de")) {
            String starter = Run.of("init", family, "--lang", language).out();
            Run review = Run.fed(starter, "review", "-", "-f", "json");

            assertThat(review.status()).as(review.err()).isEqualTo(status);
            assertThat(review.json().at("/designs/0/stages/0/family").asString())
                    .isEqualTo(family);
            assertThat(starter).contains("# life: 3000 h").doesNotContainPattern("(?m)^ *(life|safetyFactor):");
        }
    }

    @Test
    void aStarterInJsonHoldsToo() {
        Run starter = Run.of("init", "gearmotor", "-f", "json");

        assertThat(starter.json().at("/drive/part").asString()).startsWith("NMS");
        assertThat(Run.fed(starter.out(), "review", "-").status()).isZero();
    }

    @Test
    void aStartersDefaultsCanBeStatedByRemovingTheHash() {
        String starter = Run.of("init", "worm-set").out().replaceAll("(?m)^  # (\\w+: [^ #])", "  $1");

        assertThat(starter).contains("\n  life: 3000 h");
        assertThat(Run.fed(starter, "review", "-", "-f", "json").err()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"drives.xlsx", "drives.csv"})
    void theTemplateHoldsARowForEachFamily(String name, @TempDir Path folder) {
        Run.of("init", "-o", folder.resolve(name));
        Run review = Run.of("review", folder.resolve(name), "-f", "json");

        assertThat(review.status()).as(review.err()).isEqualTo(3);
        assertThat(review.json().get("designs"))
                .hasSameSizeAs(Advisor.standard().families());
    }
}
