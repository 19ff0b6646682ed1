package gearwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ExplainedSourcesTest {
    @Test
    void explainCitesInTheReadersLanguageButNotInJson() {
        assertThat(Run.of("explain", "RUN-BACK", "--lang", "de").prose()).contains("Shigley, Kapitel 8 (Lesart)");
        assertThat(Run.of("explain", "RUN-BACK", "--lang", "de", "-f", "json").out())
                .contains("Shigley, chapter 8 (reading)");
    }
}
