package gearwise.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.Select;

/** The workbench in a real browser. */
class BrowserTest {
    private static final String VERDICT = "#result .gw-verdict-head";
    private static final String TORQUE = "duty.outputTorque";
    private static final String TORQUE_NOTE = "[id='duty.outputTorque-note']";
    private static final String FLAP = "/design?duty.outputTorque=10&duty.inputSpeed=700&drive.1.part=A40U35";
    private static final String SHEET =
            "Bezeichnung;Abtriebsmoment [Nm];Teil\nKlappe;12,5;A40U35\nRührwerk;viel;A40U35\nHubwerk;400;A40U35\n";

    @TempDir
    static Path folder;

    private static Browser browser;

    @BeforeEach
    void startOnce() {
        if (browser == null) {
            browser = Browser.start(folder);
        }
    }

    @AfterEach
    void theConsoleHasNoComplaint() {
        if (browser != null) {
            assertThat(browser.complaints()).isEmpty();
        }
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void fromAnEmptyFormToAPdf() throws IOException {
        browser.open("/");
        browser.follow("#start-torque");
        browser.type("name", "Belt drive");
        browser.type(TORQUE, "30");
        browser.awaitText("[id='duty.outputSpeed-note']", "Still needed");
        browser.type("duty.outputSpeed", "47");
        browser.follow("a.open[aria-label*='NMS40-30']");
        assertThat(browser.valueOf("drive.1.part")).isEqualTo("NMS40-30");
        browser.click("#title-block-fold summary");
        browser.type("project", "Line 4");

        browser.click("#download-pdf");

        assertThat(textOf(browser.downloaded("Belt-drive.pdf"))).contains("Belt drive", "NMS40-30", "30 Nm", "Line 4");
    }

    @Test
    void aFailingDesignIsFixedWithOneClickAndBackUndoesIt() {
        browser.open(FLAP);
        browser.type(TORQUE, "60");
        browser.awaitText(VERDICT, "Fail");

        browser.follow("a.apply");

        assertThat(browser.find(VERDICT).getText()).containsAnyOf("Pass", "Warn");
        assertThat(browser.valueOf(TORQUE)).isEqualTo("60");
        browser.driver().navigate().back();
        browser.awaitText(VERDICT, "Fail");
        assertThat(browser.valueOf("drive.1.part")).isEqualTo("A40U35");
        browser.driver().navigate().back();
        browser.awaitText(VERDICT, "Pass");
        assertThat(browser.valueOf(TORQUE)).isEqualTo("10");
    }

    @Test
    void aSpreadsheetGivesItsReviewAndItsReportInEitherLanguage() throws IOException {
        Path sheet = Files.write(folder.resolve("Antriebe.csv"), SHEET.getBytes("windows-1252"));
        browser.open("/file");

        browser.field("file").sendKeys(sheet.toString());

        browser.awaitText("#result-title", "3");
        assertThat(browser.all(".designs .gw-badge"))
                .extracting(WebElement::getText)
                .containsExactly("✓ Pass", "∅ Invalid", "✕ Fail");
        assertThat(browser.find(".designs").getText()).contains("Rührwerk", "row 3");
        browser.click(".switches a[href*='lang=de']");
        browser.awaitText(".designs", "Zeile 3");
        browser.click("#download-pdf");
        assertThat(textOf(browser.downloaded("Antriebe-Bericht.pdf"))).contains("Klappe", "Rührwerk", "Hubwerk");
    }

    @Test
    void aFilesBriefReportIsOneClickAway() {
        browser.open("/file");
        browser.find("input[type=file]")
                .sendKeys(Path.of("examples/drive-list.csv").toAbsolutePath().toString());
        browser.awaitText("#result-title", "50");

        assertThat(browser.find("#download-brief").isDisplayed()).isTrue();
        assertThat(browser.find("#download-brief").getDomAttribute("formaction"))
                .contains("brief=true");
    }

    @Test
    void aFileCanBeDroppedOnAnyPage() {
        browser.open("/");

        drop("new File([arguments[0]], 'dropped.csv')");
        browser.awaitText(".designs", "Hubwerk");

        drop("new File([new Uint8Array(11 << 20)], 'huge.csv')");
        browser.awaitText("#trouble", "10 MB");
        assertThat(browser.find(".designs").isDisplayed()).isFalse();
    }

    @Test
    void aLogDroppedOnTheCycleFillsItsRows() {
        browser.open(FLAP + "&do=load:cycle");

        dropOn("#cycle", "new File(['time,torque [Ncm],speed\\n0,1250,20\\n2,0,0'], 'run.csv')");

        browser.awaitText("#log-note", "a log of 2 rows over 4 s");
        assertThat(browser.valueOf("duty.cycle.1.outputTorque")).isEqualTo("12.5");
        assertThat(browser.valueOf("drive.1.part")).isEqualTo("A40U35");
        assertThat(browser.all(".segment[id]")).hasSize(2);
        assertThat(browser.all(VERDICT)).hasSize(1);
    }

    @Test
    void aLogGoesAlongWithAFileAndTwoFilesAtOnceAreRefused() {
        browser.open("/file");
        String design = "new File(['drive: {part: A40U35}'], 'index.yaml')";

        drop(design);
        browser.awaitText(".designs", "index");
        dropOn("#log-fold", "new File(['time,torque,speed\\n0,12,40\\n2,0,0'], 'run.csv')");
        browser.awaitText(".designs", "a log of 2 rows over 4 s");

        drop(design + ", " + design);
        browser.awaitText("#trouble", "none was read");
        assertThat(browser.find(".designs").isDisplayed()).isFalse();
    }

    @Test
    void anErrorAppearsAtItsFieldAndTheTypingGoesOn() {
        browser.open(FLAP);
        browser.type(TORQUE, "25 kg");
        assertThat(browser.find(TORQUE_NOTE).getText()).contains("Output torque", "kg");
        assertThat(browser.field(TORQUE).getDomAttribute("aria-invalid")).isEqualTo("true");
        assertThat(browser.all(VERDICT)).isEmpty();

        new Actions(browser.driver())
                .sendKeys(Keys.BACK_SPACE, Keys.BACK_SPACE, "Ncm", Keys.ENTER)
                .perform();

        browser.awaitText(TORQUE_NOTE, "0.25 Nm");
        assertThat(browser.valueOf(TORQUE)).isEqualTo("25 Ncm");
        assertThat(browser.driver().switchTo().activeElement()).isEqualTo(browser.field(TORQUE));
        assertThat(browser.driver().getCurrentUrl()).doesNotContain("imperial");
    }

    @Test
    void thePartDecidesWhichFieldsAStageHas() {
        browser.open(FLAP);

        browser.type("drive.1.part", "NMS40-20");

        assertThat(browser.all("[id='drive.1.lubricant']")).isEmpty();
        assertThat(browser.driver().switchTo().activeElement()).isEqualTo(browser.field("drive.1.part"));
        new Select(browser.field("drive.1.bearings")).selectByValue("tapered");
        browser.awaitAddress("drive.1.bearings=tapered");
    }

    @Test
    void switchingUnitsAndLanguageLeavesTheDesignAsItIs() throws IOException {
        browser.open(FLAP + "&name=Same&duty.ambient=40");
        browser.type(TORQUE, "12.125");

        browser.follow("[value='units:imperial']");
        browser.follow("[value='lang:de']");

        assertThat(browser.valueOf("duty.ambient")).isEqualTo("104");
        browser.click("#downloads summary");
        browser.click("#download-design");
        assertThat(new String(browser.downloaded("Same.yaml"), StandardCharsets.UTF_8))
                .contains("outputTorque: 12.125", "ambient: 40");
    }

    @Test
    void aChainIsBuiltAndItsCandidatesCompared() {
        browser.open("/design?mode=select&duty.outputTorque=60&duty.outputSpeed=10&drive.1.part=NMS40-20");
        browser.follow("#add-stage");
        new Select(browser.field("drive.2.family")).selectByValue("worm-set");
        browser.awaitAddress("drive.2.family=worm-set");
        browser.follow("#show-more");
        browser.all("[name=pick]").subList(0, 2).forEach(WebElement::click);

        browser.follow("#compare-picked");

        assertThat(browser.all(".side-by-side thead th"))
                .extracting(WebElement::getText)
                .hasSize(2)
                .doesNotHaveDuplicates()
                .allMatch(head -> head.startsWith("NMS40-20") && head.contains("worm set"));
    }

    @Test
    void theRecommendationGivesItsOrderListAndOpensItsReview() throws IOException {
        browser.open("/design?name=Belt&duty.outputTorque=30&duty.outputSpeed=47&drive.1.family=gearmotor");
        assertThat(browser.find(".gw-card").getText()).contains("Recommended", "NMS40-30");

        browser.click("#download-order");
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(browser.downloaded("Belt-Order-list.xlsx")))) {
            assertThat(workbook.getFirstSheet().read().get(1).getCellText(1)).startsWith("NMS 40 HU - 30/1");
        }

        new Select(browser.field("prefer")).selectByValue("reserve");
        browser.awaitAddress("prefer=reserve");
        String stronger = browser.find(".gw-card-head strong").getText();
        browser.follow("#open-leading");

        assertThat(stronger).isNotEqualTo("NMS40-30");
        assertThat(browser.valueOf("drive.1.part")).isEqualTo(stronger);
        assertThat(browser.find("#review").getText()).contains("Operating cases", "Order list");
    }

    @Test
    void onAPhoneTheFindingsAndTheCasesNeedNoScrollingSideways() {
        browser.driver()
                .executeCdpCommand(
                        "Emulation.setDeviceMetricsOverride",
                        Map.of("width", 400, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        try {
            browser.open("/design?lang=de&duty.outputTorque=90&drive.1.part=A40U35");

            assertThat(browser.all(".gw-findings, .gw-fixes, .gw-cases table"))
                    .hasSize(3)
                    .allMatch(table -> table.getRect().getX() + table.getRect().getWidth() <= 400);
        } finally {
            browser.driver().executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }

    @Test
    void theCatalogueFollowsItsFilter() {
        browser.open("/catalog");

        browser.type("q", "A40U35");
        browser.follow(".parts tbody a");

        assertThat(browser.find("h1").getText()).isEqualTo("A40U35");
    }

    @Test
    void theApiReferenceWorksUnderThePolicy() {
        browser.open("/swagger-ui/index.html");

        assertThat(browser.find("#operations-Designs-review").getText()).contains("POST", "Judge designs");
    }

    private static void drop(String files) {
        dropOn("body", files);
    }

    private static void dropOn(String selector, String files) {
        browser.driver().executeScript("""
                const dataTransfer = new DataTransfer();
                [%s].forEach(file => dataTransfer.items.add(file));
                document.querySelector(arguments[1]).dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true, cancelable: true}));
                """.formatted(files), SHEET, selector);
    }

    private static String textOf(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PDFTextStripper().getText(document).replace('\u00a0', ' ');
        }
    }
}
