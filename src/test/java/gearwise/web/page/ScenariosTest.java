package gearwise.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.advisor.Advisor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ScenariosTest {
    @Test
    void aRulesBlockHasItsBackgroundsProseStepsAndTables() {
        Map<String, List<Scenarios>> byRule = new HashMap<>();
        Scenarios.read("""
                Feature: Heat
                  About the feature.

                  Background:
                    Given a drive

                  Rule: HEAT - Not too hot
                    Scenario Outline: At the limit
                      Another line of
                      prose.

                      Then HEAT gives <result>

                      Examples:
                        | result |
                        | pass   |

                  Rule: Without an id
                    Example: Left out
                      Then nothing
                """, byRule);

        assertThat(byRule).containsOnlyKeys("HEAT");
        assertThat(byRule.get("HEAT"))
                .containsExactly(new Scenarios(
                        "Heat",
                        "Not too hot",
                        List.of(
                                new Scenarios.Block("Background", List.of(new Scenarios.Step("Given", "a drive"))),
                                new Scenarios.Block(
                                        "At the limit",
                                        List.of(
                                                new Scenarios.Step("", "Another line of prose."),
                                                new Scenarios.Step("Then", "HEAT gives <result>"),
                                                new Scenarios.Step(
                                                        "Examples:",
                                                        "",
                                                        List.of(List.of("result"), List.of("pass")),
                                                        List.of()))))));
    }

    @Test
    void everyBuiltInRuleHasScenariosToShow() {
        assertThat(Scenarios.builtIn())
                .containsKeys(Advisor.standard().vocabulary().ruleIds().toArray(String[]::new));
    }
}
