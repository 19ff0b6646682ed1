package gearwise.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Selection;
import gearwise.design.Purpose;
import gearwise.report.Format;
import gearwise.report.Pair;
import gearwise.report.ReportOptions;
import gearwise.text.Language;
import gearwise.units.UnitSystem;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class SelectionReportTest {
    private static final ReportOptions OPTIONS = Reports.options(Purpose.SELECT, Language.EN, UnitSystem.METRIC);

    /** Its candidates have motors of several sizes, and some are only bigger copies. */
    private static final List<Outcome> CONVEYOR = Reports.judge(
            "duty: {mechanism: conveyor, mass: 250, friction: 0.3, diameter: 160, linearSpeed: 0.4, hoursPerDay: 16}",
            Purpose.SELECT);

    @Test
    void noAssumptionIsListedTwice() throws IOException {
        String markdown = new String(Reports.render(Format.MARKDOWN, OPTIONS, CONVEYOR), UTF_8);

        assertThat(markdown).containsOnlyOnce("- Motor inertia:").containsOnlyOnce("- Starting torque ratio:");
        assertThat(Inputs.assumptions((Selection) CONVEYOR.get(0), OPTIONS.texts()))
                .extracting(Pair::label)
                .contains("Motor inertia", "Life")
                .doesNotHaveDuplicates();
    }

    @Test
    void aFamilysHeadCountsTheRowsBelowIt() throws Exception {
        HtmlPage page = HtmlPage.of(OPTIONS, CONVEYOR);
        String family = "//tbody[tr[@class='gw-group'][contains(., 'uniGear')]]";
        String count = (page.nodes(family + "/tr").size() - 1) + " of ";

        assertThat(page.texts(family + "//span[@class='gw-count']").get(0)).startsWith(count);
        assertThat(new String(Reports.render(Format.MARKDOWN, OPTIONS, CONVEYOR), UTF_8))
                .contains("uniGear gearmotor, " + count);
    }

    @Test
    void theFamilyThatHoldsIsListedFirst() throws Exception {
        assertThat(HtmlPage.of(OPTIONS, CONVEYOR)
                        .texts("//tr[@class='gw-group']")
                        .get(0))
                .startsWith("uniGear");
        assertThat(new String(Reports.render(Format.MARKDOWN, OPTIONS, CONVEYOR), UTF_8))
                .containsSubsequence("uniGear gearmotor, ", "A80U30", "FL50");
    }

    @Test
    void theChartIsLeftOutWhereNoDriveHasAMark() throws Exception {
        String chart = OPTIONS.texts().of("html.shortlist.chart");
        String unrated = """
                duty: {outputTorque: 5, outputSpeed: 3.33, inputSpeed: 100}
                drive: {family: worm-set, starts: 1, teeth: 30, axialModule: 2.5, wormPitchDiameter: 19.5, centreDistance: 47.25}
                """;

        assertThat(HtmlPage.of(OPTIONS, CONVEYOR).texts("//h3")).contains(chart);
        assertThat(HtmlPage.of(OPTIONS, unrated).texts("//h3"))
                .contains("Candidates")
                .doesNotContain(chart);
    }
}
