package gearwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.Gearwise;
import gearwise.advisor.Advisor;
import gearwise.advisor.Depth;
import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Status;
import gearwise.design.Purpose;
import gearwise.design.read.DesignSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class HouseRulesTest {
    private static final Gearwise OFFICE = Gearwise.with(Path.of("examples/house-rules"), null);

    /** The catalogue's example permits 65.6 / (1.5 · 1.2 · 1.3) = 28.04 Nm, of which 80 % is 22.43 Nm. */
    @ParameterizedTest
    @CsvSource({"22.4, PASS", "22.5, WARN"})
    void theExampleKeepsATorqueReserve(String torque, Status status) throws IOException {
        String design = Files.readString(Path.of("examples/flap-actuator.yaml")).replace("25 Nm", torque + " Nm");

        assertThat(findings(design, "HOUSE-RESERVE")).map(Finding::status).containsExactly(status);
    }

    @Test
    void theExampleWantsABrakeOnAHoist() {
        String hoist = "duty: {mechanism: hoist, mass: 5, diameter: 100%s}\ndrive: {part: A40U35}";

        assertThat(findings(hoist.formatted(""), "HOUSE-HOIST-BRAKE"))
                .map(Finding::status)
                .containsExactly(Status.FAIL);
        assertThat(findings(hoist.formatted(", brake: no"), "HOUSE-HOIST-BRAKE"))
                .hasSize(1);
        assertThat(findings(hoist.formatted(", brake: yes"), "HOUSE-HOIST-BRAKE"))
                .isEmpty();
    }

    @Test
    void houseRulesAreExplainedAndChangeTheDigest() {
        JsonNode rule = Run.of(
                        "explain", "HOUSE-RESERVE", "--rules", "examples/house-rules", "--lang", "de", "-f", "json")
                .json();

        assertThat(rule.get("limit").asString()).isEqualTo("Höchstens 80 % des zulässigen Drehmoments.");
        assertThat(OFFICE.advisor().rules().digest())
                .isNotEqualTo(Advisor.standard().rules().digest());
    }

    @Test
    void aBrokenRuleIsRefusedByFileAndLine(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("office.drl"), """
                package gearwise.rules.house;
                import gearwise.advisor.facts.Drive;
                rule "Broken" @id("HOUSE-1") @source("Test")
                when
                    Drive( ambient > 3 )) x
                then
                end
                """);

        Run run = Run.fed(Run.LIGHT, "review", "-", "--rules", folder);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("office.drl:5").doesNotContain("\tat ");
    }

    @Test
    void theManualListsExactlyTheFactsThatARuleCanMatch() throws IOException {
        Path manual = Path.of("docs/house-rules.md");
        String text = Files.readString(manual);
        String current = text.substring(0, text.indexOf(FactTables.HEAD)) + FactTables.markdown();
        if (System.getProperty("updateDocs") != null) {
            Files.writeString(manual, current);
        }

        assertThat(manual).as("run this test with -DupdateDocs").hasContent(current);
    }

    private static List<Finding> findings(String design, String rule) {
        List<Outcome> outcomes = new ArrayList<>();
        OFFICE.judge(
                List.of(DesignSource.ofText("drive.yaml", design)), Purpose.REVIEW, Depth.VERDICT, 0, outcomes::add);
        return ((Review) outcomes.get(0))
                .findings().stream()
                        .filter(finding -> finding.rule().equals(rule))
                        .toList();
    }
}
