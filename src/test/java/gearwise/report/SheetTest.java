package gearwise.report;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.advisor.Depth;
import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Review;
import gearwise.design.Design;
import gearwise.report.sheet.CsvGrid;
import gearwise.report.sheet.Grid;
import gearwise.text.Language;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetTest {
    private static final Reports FLAP = Reports.review(Reports.flap("Klappe Süd", 20.5));

    @ParameterizedTest
    @CsvSource({
        "0,0",
        "25,25",
        "28.0341880,28.0342",
        "0.05,0.05",
        "0.000123456789,0.000123457",
        "-1.5,-1.5",
        "99.99999,100",
        "1234567.8,1234568",
        "1.0203,1.0203",
        "1.125,1.1250"
    })
    void aNumberHasSixDigitsAndNoExponent(double value, String written) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Grid grid = new CsvGrid(Language.EN, out);

        grid.row(List.of(value), null);
        grid.finish(List.of());

        assertThat(out).hasToString(written + "\r\n");
    }

    @Test
    void anEnglishCsvSpellsHeadsAndWordsAsJsonDoes() {
        assertThat(FLAP.text(Format.CSV)).startsWith("name,verdict,part,");
        assertThat(FLAP.csv().get(0))
                .containsEntry("verdict", "pass")
                .containsEntry("family", "worm-set")
                .containsEntry("outputTorque [Nm]", "20.5")
                .containsEntry("ratio", "35");
    }

    @Test
    void aWorkbookHoldsNumbersAsNumbersAndItsDigestsOnItsLastSheet() throws IOException {
        List<List<Cell>> rows = FLAP.sheet(0);
        int column = rows.get(0).stream()
                .filter(head -> head.getText().equals("Output torque [Nm]"))
                .findFirst()
                .orElseThrow()
                .getColumnIndex();
        Cell torque = rows.get(1).stream()
                .filter(cell -> cell.getColumnIndex() == column)
                .findFirst()
                .orElseThrow();

        assertThat(torque.getType()).isEqualTo(CellType.NUMBER);
        assertThat(torque.asNumber()).isEqualByComparingTo("20.5");
        assertThat(FLAP.sheet(2).stream().flatMap(List::stream).map(Cell::getText))
                .contains("0123abcd", FLAP.options().rulesDigest());
    }

    @Test
    void ownColumnsOfDifferentFilesEachGetAHeadAndShadowNoResult() {
        Reports reports = new Reports(
                List.of(withExtras(Map.of("Drawing", "D-1")), withExtras(Map.of("verdict", "approved"))),
                FLAP.options());

        assertThat(reports.csv().get(0)).containsEntry("Drawing", "D-1").containsEntry("extras.verdict", "");
        assertThat(reports.csv().get(1)).containsEntry("verdict", "pass").containsEntry("extras.verdict", "approved");
    }

    @Test
    void aLongReportStreamsAndStillLosesNoOwnCell() throws IOException {
        List<Outcome> outcomes = new ArrayList<>(Collections.nCopies(1500, withExtras(Map.of("Drawing", "D-1"))));
        outcomes.add(withExtras(Map.of("Supplier", "late")));
        Reports reports = new Reports(outcomes, FLAP.options());
        ByteArrayOutputStream unfinished = new ByteArrayOutputStream();
        Renderer renderer = Renderers.open(Format.CSV, FLAP.options(), unfinished);
        for (Outcome outcome : outcomes) {
            renderer.add(outcome);
        }

        assertThat(unfinished.toString(StandardCharsets.UTF_8).lines().count()).isGreaterThan(1000);
        assertThat(reports.csv())
                .hasSize(1501)
                .last()
                .satisfies(row -> assertThat(row).containsEntry("extras", "Supplier: late"));
        assertThat(reports.sheet(0)).hasSize(1502);
    }

    private static Outcome withExtras(Map<String, String> extras) {
        Design design = ((Review) FLAP.outcomes().get(0)).design();
        return Reports.ADVISOR.review(
                new Design(design.name(), design.duty(), design.drive(), List.of(), extras), Depth.VERDICT);
    }
}
