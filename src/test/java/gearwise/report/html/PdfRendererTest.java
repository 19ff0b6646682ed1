package gearwise.report.html;

import static gearwise.report.html.Reports.FLAP;
import static gearwise.report.html.Reports.MISTYPED;
import static gearwise.report.html.Reports.OVERLOADED;
import static gearwise.report.html.Reports.english;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gearwise.advisor.Depth;
import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Review;
import gearwise.design.Design;
import gearwise.design.Purpose;
import gearwise.report.Coverage;
import gearwise.report.Format;
import gearwise.report.Renderer;
import gearwise.report.ReportOptions;
import gearwise.report.TitleBlock;
import gearwise.text.Language;
import gearwise.text.Refusal;
import gearwise.units.UnitSystem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PdfRendererTest {

    @Test
    void greekLettersArrowsAndSuperscriptsAreRealText() throws IOException {
        ReportOptions german = Reports.options(Purpose.REVIEW, Language.DE, UnitSystem.METRIC);
        try (PDDocument pdf = pdf(german, Reports.judge(FLAP + Reports.CYCLE, Purpose.REVIEW))) {
            assertThat(text(pdf, 1, pdf.getNumberOfPages()))
                    .contains("γ = 5,43°", "(i · η)", "→", "min⁻¹", "m²", "Übersetzung")
                    .doesNotContain("#", "[U+", "{");
        }
    }

    @Test
    void theSummaryLeadsToEachDesignByPageNumberLinkAndBookmark() throws IOException {
        List<Outcome> batch = new ArrayList<>(Reports.judge(FLAP + OVERLOADED, Purpose.REVIEW));
        // Enough unreadable rows to push the summary past one page.
        batch.addAll(
                Collections.nCopies(40, Reports.judge(MISTYPED, Purpose.REVIEW).get(0)));
        try (PDDocument pdf = pdf(english(), batch)) {
            PDOutlineItem bookmark =
                    pdf.getDocumentCatalog().getDocumentOutline().getLastChild();
            int page = pdf.getPages().indexOf(bookmark.findDestinationPage(pdf)) + 1;
            PDAnnotationLink link =
                    (PDAnnotationLink) pdf.getPage(0).getAnnotations().get(1);

            assertThat(bookmark.getTitle()).isEqualTo("2  Heavy flap");
            assertThat(bookmark.children())
                    .extracting(PDOutlineItem::getTitle)
                    .containsSubsequence("Duty and drive", "Checks");
            assertThat(text(pdf, 2, 2)).contains("Mistyped");
            assertThat(text(pdf, 1, 1)).contains("Fail " + page + " ");
            assertThat(text(pdf, page, page))
                    .contains(
                            "2 Heavy flap", "does not meet the duty", "Page " + page + " of " + pdf.getNumberOfPages());
            assertThat(link.getAction()).isNull();
            assertThat(((PDPageDestination) link.getDestination()).retrievePageNumber())
                    .isEqualTo(page - 1);
        }
    }

    @Test
    void theSameInputGivesTheSameBytesAndNothingIsLogged() throws IOException {
        List<Outcome> flap = Reports.judge(FLAP, Purpose.REVIEW);
        PrintStream standardOutput = System.out;
        ByteArrayOutputStream logged = new ByteArrayOutputStream();
        System.setOut(new PrintStream(logged, true, StandardCharsets.UTF_8));
        byte[] first;
        try {
            first = Reports.render(Format.PDF, english(), flap);
        } finally {
            System.setOut(standardOutput);
        }

        assertThat(Reports.render(Format.PDF, english(), flap)).isEqualTo(first);
        assertThat(logged.size()).isZero();
        try (PDDocument pdf = Loader.loadPDF(first)) {
            assertThat(pdf.getDocumentInformation().getCreationDate()).isNull();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <b>&amp;</b> ]]>  | <b>&amp;</b> ]]>
            Rad 齿 😺🦀        | Rad [U+9F7F] 😺[U+1F980]
            Rad אב            | Rad [U+05D0][U+05D1]
            Za\u0308hler Ось  | Zähler Ось
            a\u0007b\u202ec   | a\ufffdb\ufffdc
            """)
    void userTextNeitherBreaksThePdfNorVanishes(String typed, String shown) throws IOException {
        ReportOptions options = english().withTitleBlock(new TitleBlock(typed, typed, typed, typed, typed));
        try (PDDocument pdf = pdf(options, List.of(Reports.withUserText(typed)))) {
            assertThat(text(pdf, 1, pdf.getNumberOfPages()))
                    .contains("Reason for the waiver: " + shown, "Design review · " + shown)
                    .doesNotContain("#");
        }
    }

    @Test
    void aWordLongerThanAPageIsWrappedAndKeptWhole() throws IOException {
        Review flap = (Review) Reports.judge(FLAP, Purpose.REVIEW).get(0);
        Design design = flap.design();
        Design noted = new Design("Flap", design.duty(), design.drive(), List.of(), Map.of("Note", "Ж".repeat(6000)));
        try (PDDocument pdf = pdf(english(), List.of(Reports.ADVISOR.review(noted, Depth.VERDICT)))) {
            String text = text(pdf, 1, pdf.getNumberOfPages());

            // Once in the summary, and once in the design's chapter.
            assertThat(text.chars().filter(letter -> letter == 'Ж').count()).isEqualTo(12_000);
            assertThat(text).doesNotContain("Ж".repeat(100));
        }
    }

    @Test
    void reportsMadeAtTheSameTimeDoNotDisturbEachOther() throws Exception {
        List<Outcome> flap = Reports.judge(FLAP, Purpose.REVIEW);
        Callable<byte[]> report = () -> Reports.render(Format.PDF, english(), flap);
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            List<Future<byte[]>> reports = threads.invokeAll(Collections.nCopies(4, report));
            byte[] alone = report.call();

            assertThat(reports).allSatisfy(made -> assertThat(made.get()).isEqualTo(alone));
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void aBriefReportHasOnePageForEachDesignThatNeedsAttention() throws IOException {
        String sound = FLAP.replace("Flap actuator", "Sound").replace("25 Nm", "10 Nm");
        String hopeless = """
                - duty: {mechanism: hoist, mass: 5000, diameter: 400, linearSpeed: 1, selfLocking: dynamic, canJam: yes}
                  motor: {power: 0.12, brakeTorque: 0.01}
                  drive: [{part: A17U2}, {part: A17U2}, {part: A17U2}, {part: A17U2}]
                """;
        ReportOptions brief =
                Reports.options(Purpose.REVIEW, Language.DE, UnitSystem.METRIC).withCoverage(Coverage.BRIEF);

        try (PDDocument pdf = pdf(brief, Reports.judge(sound + OVERLOADED + hopeless, Purpose.REVIEW))) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(3);
            assertThat(text(pdf, 1, 1)).contains("Sound", "Kurzbericht");
            assertThat(text(pdf, 2, 2)).contains("Heavy flap", "WORM-TORQUE");
            assertThat(text(pdf, 3, 3)).contains("Der volle Bericht enthält außerdem");
        }
    }

    @Test
    void anEmptyBatchStillGivesItsFirstPage() throws IOException {
        try (PDDocument pdf = pdf(english(), List.of())) {
            assertThat(text(pdf, 1, 1)).contains("No designs", "Page 1 of 1");
        }
    }

    @Test
    void aBatchPastTheLimitIsRefusedBeforeAnyByteIsWritten() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Renderer renderer = new PdfRenderer(english(), out);
        Outcome row = Reports.judge(MISTYPED, Purpose.REVIEW).get(0);
        for (int i = 0; i < PdfRenderer.MOST_DESIGNS; i++) {
            renderer.add(row);
        }

        assertThatThrownBy(() -> renderer.add(row)).isInstanceOf(Refusal.class).hasMessageContaining("at most 1000");
        assertThat(out.size()).isZero();
    }

    private static PDDocument pdf(ReportOptions options, List<? extends Outcome> outcomes) throws IOException {
        return Loader.loadPDF(Reports.render(Format.PDF, options, outcomes));
    }

    private static String text(PDDocument pdf, int firstPage, int lastPage) throws IOException {
        PDFTextStripper stripper = new PDFTextStripper();
        stripper.setSortByPosition(true);
        stripper.setStartPage(firstPage);
        stripper.setEndPage(lastPage);
        return stripper.getText(pdf).replaceAll("\\s+", " ");
    }
}
