package gearwise.report;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.text.Language;
import gearwise.units.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** People read sources in their language; programs find them unchanged. */
class CitationsTest {
    private static final Reports ENGLISH = Reports.review(Reports.flap("Overloaded", 30));
    private static final Reports GERMAN =
            ENGLISH.in(Language.DE, UnitSystem.METRIC).with(options -> options.withVerbose(true));

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "MARKDOWN", "HTML", "JUNIT"})
    void aFindingsSourceIsGerman(Format format) {
        assertThat(GERMAN.flowing(format))
                .contains("Framo Morat, Betriebsfaktoren")
                .doesNotContain("Application factors", "Self locking", "Shigley, chapter", "(reading)");
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "MARKDOWN", "HTML"})
    void aValuesSourceAndFormulaAreGerman(Format format) {
        assertThat(GERMAN.flowing(format))
                .contains("Framo Morat, Katalogtabellen", "h · Tage · ED")
                .doesNotContain("Catalogue tables", "days");
    }

    @Test
    void jsonKeepsBothInEnglish() {
        for (String field : new String[] {"source", "formula"}) {
            assertThat(GERMAN.json().findValues(field))
                    .isNotEmpty()
                    .isEqualTo(ENGLISH.json().findValues(field));
        }
    }
}
