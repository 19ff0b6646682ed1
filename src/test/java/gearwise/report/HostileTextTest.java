package gearwise.report;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.advisor.Depth;
import gearwise.advisor.result.Invalid;
import gearwise.advisor.result.Review;
import gearwise.design.Design;
import gearwise.design.Entry;
import gearwise.design.Problem;
import gearwise.design.Purpose;
import gearwise.design.Waiver;
import gearwise.report.markdown.MarkdownPage;
import gearwise.text.Language;
import gearwise.text.Message;
import gearwise.units.UnitSystem;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** A user's text stays text. It is put past the reader, into every place that a report quotes it. */
class HostileTextTest {
    static final List<String> TEXTS = List.of(
            "=HYPERLINK(\"http://example.invalid\",\"x\")",
            " +1-2",
            "@SUM(A1) @everyone",
            "a;=1+1,=2+2",
            "<script>alert(1)</script> &amp; ]]> <!-- x",
            "[link](http://example.invalid) ![i](x) **bold** `code` | cell | #12 $x$",
            "# heading\n- item\r\n\n    code",
            "\u001B[2J\u001B]0;title\u0007\u009B31m\u0000\u0008",
            "abc\u202Edef\u2066\uFFFE\uD800",
            "{actual} {0} %s \\u0041 $1",
            "W".repeat(40_000));

    private static final Pattern STEERING = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069&&[^\\n]]");
    private static final Design OVERLOADED =
            ((Review) Reports.review(Reports.flap("x", 30)).outcomes().get(0)).design();

    @ParameterizedTest(name = "{index}")
    @FieldSource("TEXTS")
    void noCodeReachesATerminal(String text) {
        Reports reports = quoting(text);

        for (Format format : List.of(Format.TEXT, Format.JSON, Format.MARKDOWN, Format.JUNIT, Format.CSV)) {
            assertThat(reports.text(format).replace("\r\n", "\n"))
                    .as("%s", format)
                    .doesNotContainPattern(STEERING);
        }
        assertThat(reports.text(Format.TEXT).lines()).allMatch(line -> Terminal.width(line) <= Terminal.WIDTH);
    }

    @ParameterizedTest(name = "{index}")
    @FieldSource("TEXTS")
    void jsonKeepsTheTextExactly(String text) {
        assertThat(quoting(text).json().at("/designs/0/name").stringValue()).isEqualTo(text.replace("\uD800", "?"));
    }

    @ParameterizedTest(name = "{index}")
    @FieldSource("TEXTS")
    void xmlStaysWellFormedAndGainsNoElement(String text) throws Exception {
        Document xml = quoting(text).junit();

        assertThat(xml.getElementsByTagName("*").getLength())
                .isEqualTo(quoting("plain").junit().getElementsByTagName("*").getLength());
        assertThat(((Element) xml.getElementsByTagName("testcase").item(0)).getAttribute("name"))
                .isEqualTo(Terminal.clean(text));
    }

    @ParameterizedTest(name = "{index}")
    @FieldSource("TEXTS")
    void markdownGainsNoMarkup(String text) {
        assertThat(markup(quoting(text).text(Format.MARKDOWN)))
                .isEqualTo(markup(quoting("plain").text(Format.MARKDOWN)));
    }

    @ParameterizedTest(name = "{index}")
    @FieldSource("TEXTS")
    void noCsvCellIsAFormulaInEitherCountrysExcel(String text) {
        for (Language language : Language.values()) {
            Reports reports = quoting(text).in(language, UnitSystem.METRIC);

            String otherSeparator = language == Language.EN ? ";" : ",";
            assertThat(reports.csv())
                    .hasSize(2)
                    .flatMap(row -> Stream.concat(row.keySet().stream(), row.values().stream())
                            .toList())
                    .noneMatch(cell -> cell.strip().matches("[-=+@].*"));
            assertThat(reports.text(Format.CSV)).doesNotContainPattern(otherSeparator + "\"*[-=+@]");
        }
    }

    @ParameterizedTest(name = "{index}")
    @FieldSource("TEXTS")
    void noWorkbookCellIsAFormulaOrTooLongForExcel(String text) throws IOException {
        Reports reports = quoting(text);
        List<Cell> cells = Stream.concat(reports.sheet(0).stream(), reports.sheet(1).stream())
                .flatMap(List::stream)
                .toList();

        assertThat(cells)
                .noneMatch(cell -> cell.getType() == CellType.FORMULA)
                .allMatch(cell -> cell.getText().length() <= 32_767);
        assertThat(reports.sheet(0).get(1).get(0).getText())
                .startsWith(Terminal.clean(text).substring(0, 5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " -> ",
            value = {"1. first -> 1\\. first", "- item -> \\- item", "1.5 Nm -> 1.5 Nm", "www.a.b -> www\\.a.b"})
    void markdownOpensNoListAndNoLink(String text, String escaped) {
        assertThat(MarkdownPage.escape(text)).isEqualTo(escaped);
    }

    /** Only the signs that Markdown would act on. */
    private static String markup(String markdown) {
        return markdown.replaceAll("\\\\.|@&#8288;|&(lt|gt|amp);", "").replaceAll("[^\\n<>&@#*_`|\\[\\]$~]", "");
    }

    private static Reports quoting(String text) {
        Design design = new Design(
                text,
                OVERLOADED.duty(),
                OVERLOADED.drive(),
                List.of(new Waiver("WORM-TORQUE", text)),
                Map.of(text, text));
        Message quoted = Message.of("report.remedy", "remedy", text);
        Invalid invalid = new Invalid(text, List.of(new Problem(quoted, text, text, quoted)), Entry.Extent.DESIGN);
        Reports earlier = new Reports(
                List.of(new Invalid(text + " (old)", List.of(), Entry.Extent.DESIGN)),
                Reports.options(Purpose.REVIEW, Language.EN, UnitSystem.METRIC));
        return new Reports(List.of(Reports.ADVISOR.review(design, Depth.VERDICT), invalid), earlier.options())
                .since(earlier)
                .with(options -> options.withTitleBlock(new TitleBlock(text, text, text, text, text)));
    }
}
