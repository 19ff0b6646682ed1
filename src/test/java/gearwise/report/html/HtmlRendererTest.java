package gearwise.report.html;

import static gearwise.report.html.Reports.CYCLE;
import static gearwise.report.html.Reports.FLAP;
import static gearwise.report.html.Reports.MISTYPED;
import static gearwise.report.html.Reports.OVERLOADED;
import static gearwise.report.html.Reports.english;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Selection;
import gearwise.design.Purpose;
import gearwise.report.Format;
import gearwise.report.Renderer;
import gearwise.report.ReportOptions;
import gearwise.report.TitleBlock;
import gearwise.report.baseline.Baseline;
import gearwise.text.Language;
import gearwise.units.UnitSystem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlRendererTest {
    private static final String SUMMARY_ROWS = "//table[contains(@class,'summary')]/tbody/tr";

    @Test
    void theSummaryListsEveryDesignInOrderAndAnUnreadableOneWithItsError() throws Exception {
        HtmlPage page = HtmlPage.of(english(), FLAP + MISTYPED + OVERLOADED);

        List<String> rows = page.texts(SUMMARY_ROWS);
        assertThat(rows).hasSize(3);
        assertThat(rows.get(0)).contains("Flap actuator", "A40U35", "89 %", "Warn");
        assertThat(rows.get(1)).contains("Mistyped", "line 6", "A40U355", "Invalid");
        assertThat(rows.get(2)).contains("Heavy flap", "125 %", "Fail");
        assertThat(page.texts("//@href")).containsExactly("#design-1", "#design-3");
        assertThat(page.texts("//@id")).containsExactly("design-1", "design-3");
        assertThat(page.text()).contains(Reports.INPUT_DIGEST, Reports.RULES_DIGEST, Reports.CATALOG_DIGEST);
    }

    @Test
    void aFormulaStandsWithItsNumbersAndItsSource() throws Exception {
        HtmlPage page = HtmlPage.of(english(), FLAP);

        String row = page.texts("//table[contains(@class,'gw-working')]//tr[th='Permissible torque']")
                .get(0);
        assertThat(row).contains("T / (f1 · f2 · f3) = 65.6 / (1.5 · 1.2 · 1.3) 28.0 Nm");
        String citation = row.substring(row.lastIndexOf('['));
        assertThat(page.text()).contains(citation + " Framo Morat, Application factors");
    }

    @Test
    void imperialValuesFollowTheMetricWorking() throws Exception {
        HtmlPage page = HtmlPage.of(Reports.options(Purpose.REVIEW, Language.DE, UnitSystem.IMPERIAL), FLAP);

        // 28.043 Nm / 0.112985 Nm for each lbf·in
        assertThat(page.text()).contains("65,6 / (1,5 · 1,2 · 1,3) = 28,0 Nm 248,2 lbf·in");
        assertThat(page.texts("/html/@lang")).containsExactly("de");
    }

    @Test
    void aFailureComesWithItsRemedyFixesAndHeadroom() throws Exception {
        HtmlPage page = HtmlPage.of(english(), OVERLOADED);

        assertThat(page.texts("//div[contains(@class,'gw-verdict')]").get(0)).contains("Fail", "35 Nm", "Remedy:");
        assertThat(page.texts("//h3")).anyMatch(heading -> heading.startsWith("Fixes"));
        assertThat(page.texts("//p[@class='gw-headroom']").get(0)).contains("28.0 Nm", "80 %", "WORM-TORQUE");
    }

    @Test
    void theBasisOfAVerdictIsShown() throws Exception {
        String design = FLAP.replace("mineral-oil}", "mineral-oil, factors: {f1: 1.4}}") + """
                  waivers: [{rule: HOUSING-TEMPERATURE, reason: Forced air cooling}]
                  extras: {Drawing: Z-1044}
                """;
        HtmlPage page = HtmlPage.of(english(), design);

        assertThat(page.text())
                .contains("the table gives 1.5 1.4", "HOUSING-TEMPERATURE: Forced air cooling", "Drawing: Z-1044");
        assertThat(page.texts("//div[h4='Assumed, as not stated']//tr")).contains("Ambient temperature20 °C");
        assertThat(page.texts("//h4")).contains("Not checked", "Readings relied on");
    }

    @Test
    void aCorrectionThatTheResultRestsOnIsShown() throws Exception {
        HtmlPage page = HtmlPage.of(english(), "{duty: {outputTorque: 0.1}, drive: {part: A17U2}}");

        assertThat(page.texts("//h4[.='Catalogue corrections relied on']/following-sibling::ul[1]/li"))
                .anyMatch(line -> line.startsWith("A17U2"));
    }

    @Test
    void eachPictureHasATextAlternative() throws Exception {
        List<String> pictures = HtmlPage.of(english(), FLAP + CYCLE).texts("//svg[@role='img']/@aria-label");

        // √((40² · 2 + 20² · 8) / 10) = 25.3
        assertThat(String.join("\n", pictures))
                .contains("Duty: 25 Nm at 20 rpm", "A lead angle of 5.43°", "a = 40 mm", "Equivalent torque: 25.3 Nm")
                .containsPattern("Motor → 1400 rpm.*A31U10.* → 140 rpm.*A50U35.* → 4 rpm, 25.3 Nm → Load");
    }

    @Test
    void theHeadlineComparesLikeWithLike() throws Exception {
        String headline = "//table[@class='gw-headline']//td";
        HtmlPage axis = HtmlPage.of(english(), """
                duty: {mechanism: travelling-axis, mass: 400, linearSpeed: 0.8, accelerationTime: 0.25, friction: 0.1}
                drive: {part: 35 21 100, pinionTeeth: 32}
                """);

        // A rack is judged while accelerating: 400 · (9.81 · 0.1 + 3.2) · 64 / 2000
        assertThat(axis.texts(headline).get(0)).endsWith("53.5 Nm");
        assertThat(HtmlPage.of(english(), CYCLE).texts(headline)).noneMatch(cell -> cell.startsWith("Permissible"));
    }

    @Test
    void aSelectionComparesItsCandidatesAndReviewsTheRecommendedOne() throws Exception {
        ReportOptions options = Reports.options(Purpose.SELECT, Language.EN, UnitSystem.METRIC);
        List<Outcome> outcomes = Reports.judge("""
                - {name: Belt, duty: {outputTorque: 30, outputSpeed: 35}, drive: {family: [worm-set, gearmotor]}}
                - {name: Mill, duty: {outputTorque: 30000, outputSpeed: 40}, drive: {family: worm-set}}
                """, Purpose.SELECT);
        Selection belt = (Selection) outcomes.get(0);
        HtmlPage page = HtmlPage.of(options, outcomes);

        assertThat(page.texts("//div[@id='design-1']//table[contains(@class,'gw-comparison')]")
                        .get(0))
                .contains("NMS40-40", "A53U38")
                .doesNotContain("NMS50-40");
        assertThat(page.text()).contains("Only bigger copies of a sound drive: NMS50-40.");
        assertThat(page.texts("//@id")).containsExactly("design-1", "design-1.1", "design-2", "design-2.1");
        assertThat(page.texts("//div[@id='design-1.1']//h2").get(0))
                .contains(belt.shortlist().picks().get(0).review().parts());
        assertThat(page.texts("//div[@id='design-1']").get(0)).contains("service factor", "WORM-TORQUE");
        assertThat(page.texts("//div[@id='design-2']").get(0)).contains("No catalogue part suits", "the closest");
    }

    @Test
    void changesSinceTheBaselineAreShown() throws Exception {
        byte[] earlier = Reports.render(Format.JSON, english(), Reports.judge(FLAP + CYCLE, Purpose.REVIEW));
        Baseline baseline = Baseline.read(new ByteArrayInputStream(earlier), "earlier.json");
        HtmlPage page = HtmlPage.of(english().withBaseline(baseline), FLAP.replace("25 Nm", "35 Nm"));

        assertThat(page.texts(SUMMARY_ROWS).get(0)).contains("Fail", "was warn");
        assertThat(page.text()).contains("Gone: Indexing table", "WORM-TORQUE: was pass at 89 %, now fail at 125 %");
    }

    @Test
    void theSignOffBlockComesOnlyWithATitleBlock() throws Exception {
        TitleBlock block = new TitleBlock("Line 4", "Design office", null, "Works manager", null);
        String rows = "//table[contains(@class,'sign-off')]/tbody/tr";

        assertThat(HtmlPage.of(english(), FLAP).texts(rows)).isEmpty();
        assertThat(HtmlPage.of(english().withTitleBlock(block), FLAP).texts(rows))
                .containsExactly("AuthorDesign office", "Checked by", "Approved byWorks manager");
    }

    @Test
    void theFileNeedsNothingElseAndItsComponentsSuitAStrictContentSecurityPolicy() throws Exception {
        HtmlPage page = HtmlPage.of(english(), FLAP + CYCLE + OVERLOADED);

        assertThat(
                        page.nodes(
                                "//script | //link | //img | //@src | //@style | //body//style | //@*[starts-with(name(),'on')]"))
                .isEmpty();
        assertThat(page.texts("//@href")).allMatch(address -> address.startsWith("#"));
        assertThat(page.texts("//style").get(0)).contains(".gw-badge").doesNotContain("url(", "@import");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"</title></style><script>alert(1)</script>", "\" onclick=\"x", "&amp; ]]> <!-- ${x}", "齿轮 😀"})
    void userTextStaysText(String text) throws Exception {
        ReportOptions options = english().withTitleBlock(new TitleBlock(text, text, text, text, text));
        HtmlPage page = HtmlPage.of(options, List.of(Reports.withUserText(text)));

        assertThat(page.nodes("//script | //@onclick | //comment()")).isEmpty();
        assertThat(page.texts("//h2")).containsExactly("1 " + text);
        assertThat(page.texts("//title")).containsExactly("Design review · " + text);
        assertThat(page.text()).contains("HOUSING-TEMPERATURE: " + text, text + ": " + text);
    }

    @Test
    void aControlCodeShowsAsAReplacementCharacter() throws Exception {
        HtmlPage page = HtmlPage.of(english(), List.of(Reports.withUserText("a\0b\u202ec\ud800d")));

        assertThat(page.texts("//h2")).containsExactly("1 a\ufffdb\ufffdc\ufffdd");
    }

    @Test
    void aBatchTooLargeForMemoryKeepsEveryDesignInOrder() throws Exception {
        HtmlPage page = HtmlPage.of(english(), Collections.nCopies(250, Reports.withUserText("Zähler η")));

        assertThat(page.texts("/html/body/div/header/h2"))
                .isEqualTo(IntStream.rangeClosed(1, 250)
                        .mapToObj(n -> n + " Zähler η")
                        .toList());
    }

    @Test
    void aFullDiskIsReportedAsAFailureToWrite() throws Exception {
        Renderer renderer = new HtmlRenderer(english(), new OutputStream() {
            @Override
            public void write(int octet) throws IOException {
                throw new IOException("no space");
            }
        });
        renderer.add(Reports.withUserText("Flap"));

        assertThatThrownBy(() -> renderer.finish(List.of()))
                .isInstanceOf(IOException.class)
                .hasMessage("no space");
    }
}
