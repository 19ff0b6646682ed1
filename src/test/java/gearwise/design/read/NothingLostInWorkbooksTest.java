package gearwise.design.read;

import static gearwise.design.read.Reading.design;
import static gearwise.design.read.Reading.errors;
import static gearwise.design.read.Reading.notes;
import static gearwise.design.read.Workbooks.row;
import static org.assertj.core.api.Assertions.assertThat;

import gearwise.design.Duty;
import gearwise.design.Entry;
import gearwise.design.Key;
import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever a person can see in a workbook is used, or named. */
class NothingLostInWorkbooksTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            peakTorque | "ca. "0" daNm"              | 20   | 200
            peakTorque | 0" daNm max."               | 20   | 200
            peakTorque | 0 [$daNm]                   | 20   | 200
            peakTorque | [<1]0.0" Ncm";0" Nm"        | 200  | 200
            peakTorque | [<100]0" Ncm";0" Nm"        | 50   | 0.5
            peakTorque | [>=1000]0.0," kNm";0" Nm"   | 2500 | 2500
            peakTorque | [>=1000]0.0," kNm";0" Nm"   | 30   | 30
            life       | 0" Jahre"                   | 5    | 10000
            """)
    void readsTheUnitThatACellShows(String key, String format, double saved, double shown) throws IOException {
        assertThat(design(formatted(key, format, saved)).duty().settings().stated())
                .containsEntry(key, shown);
    }

    @Test
    void refusesWordsInAFormatThatAreNoUnit() throws IOException {
        assertThat(errors(formatted("life", "0\" Schichten\"", 900)))
                .singleElement()
                .asString()
                .contains("row 2, column C", "Schichten");
    }

    @Test
    void readsUnitsAboveTheHeadsAndHeadsThatAreMergedDown() throws IOException {
        byte[] above = Workbooks.of(book -> {
            Worksheet sheet = book.newWorksheet("Drives");
            row(sheet, 0, null, "daNm", "1/min");
            row(sheet, 1, "part", "outputTorque", "inputSpeed");
            row(sheet, 2, "A40U35", 20, 700);
        });
        byte[] merged = Workbooks.of(book -> {
            Worksheet sheet = book.newWorksheet("Drives");
            row(sheet, 0, "name", "part", "outputTorque", "inputSpeed");
            row(sheet, 1, null, null, "daNm", "1/min");
            row(sheet, 2, "Gate", "A40U35", 20, 700);
            sheet.range(0, 0, 1, 0).merge();
            sheet.range(0, 1, 1, 1).merge();
        });

        assertThat(stated(above, Duty.OUTPUT_TORQUE)).isEqualTo(200);
        assertThat(stated(merged, Duty.OUTPUT_TORQUE)).isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <c r="C2" t="str"><f>A2*30</f></c> | false
            <c r="C2"><f>A2*30</f><v/></c>     | false
            <c r="C2"><f>A2*30</f><v>0</v></c> | true
            """)
    void refusesAFormulaThatWasNeverCalculated(String cell, boolean byAScript) throws IOException {
        byte[] workbook = Workbooks.edited(
                withCell(cell),
                xml -> byAScript ? xml.replace("</workbook>", "<calcPr fullCalcOnLoad=\"1\"/></workbook>") : xml);

        assertThat(errors(read(workbook)))
                .singleElement()
                .asString()
                .contains("column C", "=A2*30 was saved without its result");
    }

    @Test
    void readsStrictOpenXmlAndItsDates() throws IOException {
        byte[] dated = Workbooks.edited(
                withCell("<c r=\"C2\" t=\"d\"><v>2024-05-17T00:00:00</v></c>"),
                xml -> xml.replace("peakTorque", "Checked"));
        byte[] strict = Workbooks.edited(
                dated,
                xml -> xml.replace(
                                "schemas.openxmlformats.org/spreadsheetml/2006/main",
                                "purl.oclc.org/ooxml/spreadsheetml/main")
                        .replace(
                                "schemas.openxmlformats.org/officeDocument/2006/relationships",
                                "purl.oclc.org/ooxml/officeDocument/relationships"));

        for (byte[] workbook : List.of(dated, strict)) {
            assertThat(stated(workbook, Duty.OUTPUT_TORQUE)).isEqualTo(20);
            assertThat(design(read(workbook)).extras()).containsEntry("Checked", "2024-05-17");
        }
    }

    @ParameterizedTest
    @CsvSource({"Torq,Gear set,A40U35", "outputTorqe,outputSped,30", ",,A40U35"})
    void refusesASheetOfDesignsWhoseHeadsItCannotRead(String first, String second, String cell) throws IOException {
        List<Entry> entries = read(Workbooks.of(book -> {
            sound(book);
            Worksheet other = book.newWorksheet("Lists");
            row(other, 0, first, second);
            row(other, 1, 900, cell);
        }));

        assertThat(entries).hasSize(2).first().isInstanceOf(Entry.Readable.class);
        assertThat(errors(entries)).singleElement().asString().contains("sheet Lists, row 2", "was not judged");
    }

    @Test
    void namesTheSheetsThatHoldNoDesigns() throws IOException {
        List<Entry> entries = read(Workbooks.of(book -> {
            sound(book);
            row(book.newWorksheet("Cover"), 0, "Drives of hall 1");
            Worksheet prices = book.newWorksheet("Prices");
            row(prices, 0, "Part", "Price");
            row(prices, 1, "A40U35", 80);
            row(book.newWorksheet("# old"), 0, 900, "A40U35");
        }));

        assertThat(errors(entries)).isEmpty();
        assertThat(notes(entries)).singleElement().asString().endsWith("were not read: Cover, Prices, # old.");
    }

    private static void sound(Workbook book) {
        Worksheet sheet = book.newWorksheet("Hall 1");
        row(sheet, 0, "outputTorque", "part");
        row(sheet, 1, 20, "A40U35");
    }

    private static byte[] withCell(String cell) throws IOException {
        return Workbooks.withRows(
                "<row r=\"2\"><c r=\"A2\"><v>20</v></c><c r=\"B2\" t=\"inlineStr\"><is><t>A40U35</t></is></c>",
                cell,
                1,
                "</row>");
    }

    private static List<Entry> formatted(String key, String format, double value) throws IOException {
        return read(Workbooks.edited(
                Workbooks.of(book -> {
                    Worksheet sheet = book.newWorksheet("Drives");
                    row(sheet, 0, "outputTorque", "part", key);
                    row(sheet, 1, 0.1, "A40U35", value);
                    sheet.style(1, 2).format("FORMAT").set();
                }),
                xml -> xml.replace("FORMAT", format.replace("<", "&lt;").replace("\"", "&quot;"))));
    }

    private static double stated(byte[] workbook, Key<Double> key) {
        return design(read(workbook)).duty().settings().get(key);
    }

    private static List<Entry> read(byte[] workbook) {
        return Reading.real("a.xlsx", workbook);
    }
}
