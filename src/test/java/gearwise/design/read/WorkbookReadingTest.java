package gearwise.design.read;

import static gearwise.design.read.Reading.design;
import static gearwise.design.read.Reading.designs;
import static gearwise.design.read.Reading.errors;
import static gearwise.design.read.Reading.read;
import static gearwise.design.read.Workbooks.row;
import static org.assertj.core.api.Assertions.assertThat;

import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Entry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookReadingTest {

    @Test
    void readsCellsAsTheirAuthorSawThem() throws IOException {
        Design design = design(read("a.xlsx", Workbooks.of(book -> {
            Worksheet sheet = book.newWorksheet("Drives");
            row(sheet, 0, "Drive list");
            row(
                    sheet,
                    2,
                    "outputTorque",
                    "peakTorque",
                    "dutyCycle",
                    "speedTolerance",
                    "life",
                    "brake",
                    "part",
                    "Date",
                    "Drawing");
            row(sheet, 3, 1.125, 4000, 0.07, 5, 0.1 + 0.2, true, 3521100, null, 47);
            sheet.style(3, 1).format("0 \"Ncm\"").set();
            sheet.style(3, 2).format("0%").set();
            sheet.style(3, 3).format("0\" %\"").set();
            sheet.value(3, 7, LocalDate.of(2026, 2, 1));
            sheet.style(3, 7).format("dd.mm.yyyy").set();
            sheet.style(3, 8).format("0000").set();
        })));
        assertThat(design.duty().settings().stated())
                .isEqualTo(Map.of(
                        "outputTorque",
                        1.125,
                        "peakTorque",
                        40.0,
                        "dutyCycle",
                        7.0,
                        "speedTolerance",
                        5.0,
                        "life",
                        0.3,
                        "brake",
                        true));
        assertThat(design.drive().get(0).part()).isEqualTo("35 21 100");
        assertThat(design.extras()).isEqualTo(Map.of("Date", "2026-02-01", "Drawing", "0047"));
    }

    @Test
    void readsEverySheetWithHeadsAndPlacesABadCell() throws IOException {
        List<Entry> entries = read("a.xlsx", Workbooks.of(book -> {
            Worksheet lists = book.newWorksheet("Lists");
            row(lists, 0, "shocks", "part");
            row(lists, 1, "heavy", "A40U35");
            for (String name : List.of("Hall 1", "Hall 2")) {
                Worksheet sheet = book.newWorksheet(name);
                row(sheet, 0, "outputTorque", "part");
                row(sheet, 4, 5, "A40U35");
                if (name.equals("Hall 1")) {
                    sheet.style(4, 0).format("d-mmm").set();
                }
            }
        }));
        assertThat(entries).hasSize(2).last().isInstanceOf(Entry.Readable.class);
        assertThat(errors(entries))
                .singleElement()
                .asString()
                .startsWith("a.xlsx, sheet Hall 1, row 5, column A (outputTorque): The cell holds a date");
    }

    /** Written by openpyxl and XlsxWriter: a chart sheet, a comment, rich text, and a formula with and without result. */
    @Test
    void readsWhatOtherProgramsWrite() throws IOException {
        List<Entry> charted = read("a.xlsx", Files.readAllBytes(Path.of("src/test/resources/saved/chart-sheet.xlsx")));
        assertThat(designs(charted.subList(0, 2)))
                .extracting(design -> design.duty().settings().get(Duty.DUTY_CYCLE))
                .containsExactly(40.0, 60.0);
        assertThat(errors(charted))
                .singleElement()
                .asString()
                .contains("sheet Antriebe, row 4, column G", "without its result");

        Design rich = design(read("a.xlsx", Files.readAllBytes(Path.of("src/test/resources/saved/rich-text.xlsx"))));
        assertThat(rich.name()).isEqualTo("Big lift");
        assertThat(rich.extras()).isEqualTo(Map.of("Note", "one\ntwo"));
        assertThat(rich.duty().settings().stated()).isEqualTo(Map.of("outputTorque", 6.0, "ambient", 40.0));
    }

    @Test
    void appliesAMergedCellToEachOfItsRows() throws IOException {
        List<Design> designs = designs(read("a.xlsx", Workbooks.of(book -> {
            Worksheet sheet = book.newWorksheet("Drives");
            row(sheet, 0, "outputTorque", "part", "ambient");
            row(sheet, 1, 5, "A40U35", 60);
            row(sheet, 2, 6, "A40U35");
            row(sheet, 4, 7, "A40U35");
            sheet.range(1, 2, 3, 2).merge();
        })));
        assertThat(designs)
                .extracting(design -> design.duty().settings().find(Duty.AMBIENT))
                .containsExactly(60.0, 60.0, null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ><f>A2*2</f><v>10</v>                    | 10 |
            t="str"><f>A2&amp;" Ncm"</f><v>5 Ncm</v> | 0.05 |
            t="str"><f>""</f><v></v>                 |    |
            t="e"><f>1/0</f><v>#DIV/0!</v>           |    | The cell holds the error #DIV/0!.
            t="e"><v>#N/A</v>                        |    | The cell holds the error #N/A.
            ><f>A2*2</f><v></v>                      |    | The formula =A2*2 was saved without its result.
            ><f>A2*2</f>                             |    | The formula =A2*2 was saved without its result.
            """)
    void takesAFormulasSavedResult(String cell, Double peak, String error) throws IOException {
        String row =
                "<row r=\"2\"><c r=\"A2\"><v>5</v></c><c r=\"B2\" t=\"inlineStr\"><is><t>A40U35</t></is></c><c r=\"C2\" ";
        List<Entry> entries = read("a.xlsx", Workbooks.withRows(row, cell, 1, "</c></row>"));
        if (error == null) {
            assertThat(design(entries).duty().settings().find(Duty.PEAK_TORQUE)).isEqualTo(peak);
        } else {
            assertThat(errors(entries)).singleElement().asString().contains("row 2, column C (peakTorque): " + error);
        }
    }

    @Test
    void refusesADamagedWorkbook() throws IOException {
        byte[] whole = Workbooks.withRows("", "", 0, "");
        for (byte[] damaged : List.of(
                Arrays.copyOf(whole, whole.length / 2),
                Workbooks.withRows("<row>", "", 0, ""),
                Workbooks.withRows("<row><c r=\"ZZZZZZZ2\"><v>1</v></c></row>", "", 0, ""),
                Workbooks.withRows("<row><c t=\"s\"><v>99</v></c></row>", "", 0, ""))) {
            assertThat(Reading.refusal(read("a.xlsx", damaged), Entry.Extent.FILE))
                    .contains("damaged");
        }
    }
}
