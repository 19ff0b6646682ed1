package gearwise.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gearwise.design.Purpose;
import gearwise.design.read.DesignSource;
import gearwise.text.Language;
import gearwise.units.UnitSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class JsonResultTest {
    private static final String CONVEYOR = "duty: {outputTorque: 40 Nm, outputSpeed: 70 rpm, dutyCycle: 40 %}";

    @Test
    void holdsTheCataloguesExampleWithItsWorking() {
        JsonNode result = Reports.review(Reports.flap("Flap actuator", 25)).json();
        JsonNode design = result.at("/designs/0");
        JsonNode permissible = design.at("/stages/0/values/permissibleTorque");

        assertThat(result.propertyNames())
                .containsExactly("formatVersion", "catalogDigest", "rulesDigest", "designs", "orderList");
        assertThat(result.get("formatVersion").intValue()).isEqualTo(1);
        assertThat(design.at("/stages/0/part").stringValue()).isEqualTo("A40U35");
        assertThat(design.at("/stages/0/family").stringValue()).isEqualTo("worm-set");
        assertThat(permissible.get("value").doubleValue()).isCloseTo(65.6 / (1.5 * 1.2 * 1.3), within(0.02));
        assertThat(permissible.get("unit").stringValue()).isEqualTo("Nm");
        assertThat(permissible.get("working").stringValue()).isEqualTo("65.6 / (1.5 · 1.2 · 1.3)");
        assertThat(design.get("assumptions"))
                .map(JsonNode::toString)
                .contains("{\"key\":\"ambient\",\"value\":20,\"unit\":\"°C\"}");
        assertThat(design.get("findings"))
                .isNotEmpty()
                .allSatisfy(finding -> assertThat(finding.propertyNames())
                        .contains("rule", "status", "stage", "actual", "limit", "unit", "message", "source", "remedy"));
    }

    @Test
    void numbersAndNamesIgnoreLanguageAndUnits() {
        Reports reports = Reports.review(Reports.flap("Flap", 30));
        JsonNode english = reports.json().at("/designs/0");
        JsonNode german = reports.in(Language.DE, UnitSystem.IMPERIAL).json().at("/designs/0");

        for (String pointer :
                List.of("/verdict", "/assumptions", "/stages/0/values", "/totals", "/headroom", "/design")) {
            assertThat(german.at(pointer)).as(pointer).isEqualTo(english.requiredAt(pointer));
        }
        assertThat(german.findValues("actual")).isEqualTo(english.findValues("actual"));
    }

    @Test
    void namesNoInputFileButInAnError() {
        assertThat(Reports.review(Reports.flap("Flap", 25)).text(Format.JSON))
                .doesNotContain("designs.yaml", "0123abcd");
    }

    @Test
    void anUnreadableDesignKeepsItsPlaceAmongTheOthers() {
        JsonNode designs = Reports.review(Reports.flap("A", 20) + Reports.flap("B", -1) + Reports.flap("C", 30))
                .json()
                .get("designs");

        assertThat(designs)
                .map(design -> design.get("verdict").stringValue())
                .containsExactly("pass", "invalid", "fail");
        assertThat(designs.at("/1/errors/0/key").stringValue()).isEqualTo("outputTorque");
        assertThat(designs.at("/1/errors/0/where").stringValue()).contains("designs.yaml", "5");
    }

    @Test
    void eachCandidateFedBackGivesTheSameFindings() {
        assertThat(Reports.select(CONVEYOR).json().at("/designs/0/candidates"))
                .isNotEmpty()
                .allSatisfy(candidate -> assertThat(
                                reviewed(candidate.get("design")).get("findings"))
                        .isEqualTo(candidate.get("findings")));
    }

    @Test
    void eachFixFedBackGivesItsVerdict() {
        assertThat(Reports.review(Reports.flap("Flap", 30)).json().at("/designs/0/fixes"))
                .isNotEmpty()
                .allSatisfy(fix ->
                        assertThat(reviewed(fix.get("design")).get("verdict")).isEqualTo(fix.get("verdict")));
    }

    @Test
    void aRejectedPartNamesTheRulesThatItFails() {
        assertThat(Reports.select(CONVEYOR).json().at("/designs/0/rejected"))
                .isNotEmpty()
                .allSatisfy(rejected -> {
                    assertThat(rejected.propertyNames()).containsExactly("part", "rules");
                    assertThat(rejected.get("rules"))
                            .isNotEmpty()
                            .allMatch(rule ->
                                    Reports.ADVISOR.vocabulary().ruleIds().contains(rule.stringValue()));
                });
    }

    @Test
    void theManualNamesEveryField() throws IOException {
        String manual = Files.readString(Path.of("docs/json.md"));
        Reports review = Reports.review("""
                - name: Own factor, waived
                  duty: {outputTorque: 50}
                  drive: {part: A17U2, factors: {f1: 1.1}}
                  waivers: [{rule: WORM-TORQUE, reason: Tested}]
                """ + Reports.flap("Changed", 30) + Reports.flap("Invalid", -1));
        Set<String> fields = new TreeSet<>();
        collect(
                review.since(Reports.review(Reports.flap("Changed", 20) + Reports.flap("Gone", 20)))
                        .json(),
                "",
                fields);
        collect(Reports.select(CONVEYOR).json(), "", fields);

        assertThat(fields)
                .contains("tableValue", "waiver", "statusBefore", "printed")
                .allSatisfy(field -> assertThat(manual).contains("`" + field + "`"));
    }

    /** The fields' names, but for those that a family or a user chooses. */
    private static void collect(JsonNode node, String name, Set<String> fields) {
        if (node.isArray()) {
            node.forEach(item -> collect(item, "", fields));
        } else if (!Set.of("design", "extras", "details").contains(name)) {
            if (!Set.of("values", "load", "totals", "run", "start", "hold", "stop", "jam")
                    .contains(name)) {
                fields.addAll(node.propertyNames());
            }
            node.forEachEntry((field, value) -> collect(value, field, fields));
        }
    }

    private static JsonNode reviewed(JsonNode design) {
        return Reports.of(DesignSource.ofText("design.json", design.toString()), Purpose.REVIEW)
                .json()
                .at("/designs/0");
    }
}
