package gearwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

/** A maker's table under {@code --catalog}, by a mapping that is written by hand. Every figure is invented. */
class MakerTableTest {
    private static final String MAPPING = """
            maker: Madeup
            file: ratings.csv
            where: {series: WX}
            fields:
              part: {pattern: "WX{size}-{i}"}
              ratio: {column: i}
              inputSpeed: {value: 1750 rpm}
              outputSpeed: n2
              ratedTorque: {column: Mn2, unit: lbf·in}
              inputPower: P1
              efficiency: eff
            """;

    private static final String TABLE = """
            series,size,i,n2,Mn2,P1 [hp],eff
            WX,26,30,58,1700,2.1,76
            ZZ,26,30,58,9999,,
            """;

    private static final String DUTY = "duty: {outputTorque: 120, outputSpeed: 58, inputSpeed: 1750}\n";
    private static final Pattern STEERING = Pattern.compile("[\\p{Cc}\\u202A-\\u202E&&[^\\r\\n]]");

    @TempDir
    Path folder;

    @BeforeEach
    void writeTheCatalogue() throws IOException {
        write("madeup/catalog.yaml", MAPPING);
        write("madeup/ratings.csv", TABLE);
    }

    @Test
    void onlyTheRowsThatMeetWhereAreParts() {
        Run list = run("catalog", "list", "rated-unit", "-f", "json");

        assertThat(list.json().get("parts")).hasSize(1);
        assertThat(list.json().at("/parts/0/part").stringValue()).isEqualTo("WX26-30");
        assertThat(list.json().at("/parts/0/efficiency").doubleValue()).isEqualTo(0.76);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "column: Mn2 | column: Mn3 | line 9: ratedTorque: ratings.csv has no single column \"Mn3\". Its heads are"
                        + " \"series\", \"size\", \"i\", \"n2\", \"Mn2\", \"P1 [hp]\", \"eff\".",
                "{size} | {frame} | part: ratings.csv has no single column \"frame\"",
                "series: WX | range: WX | where: ratings.csv has no single column \"range\"",
                "series: WX | series: QQ | no row of the table meets \"where\"",
                "ratedTorque: | ratedTorqe: | line 9: Unknown key \"ratedTorqe\". The keys here are part, ratio,",
                "ratedTorque: | outputTorque: | The fields need ratedTorque for a reducer",
                "unit: lbf·in | unit: lbf | ratedTorque cannot be in \"lbf\"",
                "`, unit: lbf·in` | `` | It would give out 10.4 kW for the 1.57 kW that go in",
                "inputPower: P1 | inputPower: {column: P1, unit: kW} | the mapping says kW, but the head \"P1 [hp]\" says hp",
                "outputSpeed: n2 | outputSpeed: P1 | the unit of the column \"P1 [hp]\" is unclear, or of another kind",
                "value: 1750 rpm | value: fast | inputSpeed needs a number",
                "{column: i} | {column: i, value: 3} | ratio needs exactly one of column, value",
                "WX{size}-{i} | WX | the pattern must hold at least one head",
                "maker: Madeup | `` | The mapping needs maker",
                "file: ratings.csv | file: gone.csv | gone.csv",
                "file: ratings.csv | `file: ratings.csv\nsheet: Two` | There is no sheet \"Two\""
            })
    void aBadMappingNamesTheFieldAndTheCause(String good, String bad, String said) throws IOException {
        write("madeup/catalog.yaml", MAPPING.replace(good, bad));

        Run run = run("catalog", "list");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(said);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "WX,33,30,85,3100,, | 1750 rpm at a ratio of 30 gives 58.3 rpm, not 85 rpm",
                "WX,33,30,58,0,, | Its ratedTorque is not above zero",
                "WX,33,30,58,,, | It gives no ratedTorque",
                "WX,33,30,58,on request,, | ratedTorque needs a number",
                "WX,33,30,58,3100*,, | \"*\"",
                "WX,33,0.5,3500,3100,, | 0.5 is not the ratio of a reducer",
                "WX,33,30,58,31000,3.8, | It would give out",
                "WX,33,30,58,3100,,176 | 176 cannot be its efficiency",
                "WX,,30,58,3100,, | nothing under \"size\"",
                "WX,26,30,58,3100,, | WX26-30 is rated at this speed in ratings.csv, row 2 too",
                "WX,see page 12 | It holds no ratings"
            })
    void aRowThatCannotBeTrueIsNamedAndStopsNothing(String row, String cause) throws IOException {
        write("madeup/ratings.csv", TABLE + row);

        Run selected = Run.fed(DUTY + "drive: {family: rated-unit}", "select", "-", "--catalog", folder, "-f", "json");

        assertThat(selected.status()).isZero();
        assertThat(selected.json().at("/designs/0/candidates")).hasSize(1);
        assertThat(selected.err()).contains("ratings.csv, row 4 is left out.", cause);
        assertThat(run("catalog", "audit").prose()).contains(cause);
    }

    @Test
    void anUnreadableFigureThatThePartCanDoWithoutIsUnknown() throws IOException {
        write("madeup/ratings.csv", TABLE + "WX,33,30,58,3100,,n/a");

        assertThat(run("catalog", "show", "WX33-30", "-f", "json").json().has("efficiency"))
                .isFalse();
        assertThat(run("catalog", "audit").prose()).contains("row 4: efficiency needs a number", "count as unknown");
    }

    @Test
    void aSlowRowAmongSeveralMotorSpeedsIsNotGuessed() throws IOException {
        write("madeup/catalog.yaml", MAPPING.replace("  inputSpeed: {value: 1750 rpm}\n", ""));
        write("madeup/ratings.csv", TABLE + "WX,26,10,90,1700\nWX,26,3600,0,1700\nWX,26,600,3,1700");

        assertThat(run("catalog", "show", "WX26-600", "-f", "json")
                        .json()
                        .get("inputSpeed")
                        .intValue())
                .isEqualTo(1750);
        assertThat(run("catalog", "audit").prose()).contains("row 5 is left out. An output speed of 0");
    }

    @Test
    void aNameThatTwoMakersUseNeedsItsMaker() throws IOException {
        write("other/catalog.yaml", MAPPING.replace("Madeup", "Pretend"));
        write("other/ratings.csv", TABLE);
        write("third/catalog.yaml", MAPPING.replace("Madeup", "Third").replace("WX{size}-{i}", "NMS40-{i}"));
        write("third/ratings.csv", TABLE);

        assertThat(run("catalog", "list", "rated-unit", "-f", "json").json().findValuesAsString("part"))
                .containsExactly("Madeup WX26-30", "Pretend WX26-30", "Third NMS40-30");
        assertThat(run("catalog", "show", "NMS40-30").out()).contains("uniGear");
    }

    @Test
    void theTableGoesIntoTheDigestAndStandsBesideRowsForABuiltInMaker() throws IOException {
        for (String table : List.of("framo-morat/sets.csv", "framo-morat/efficiencies.csv")) {
            write(table, Files.readString(Path.of("examples/house-catalog", table)));
        }
        String before = run("catalog", "audit", "-f", "json")
                .json()
                .get("catalogDigest")
                .stringValue();
        write("madeup/ratings.csv", TABLE.replace("1700", "1701"));

        assertThat(run("catalog", "audit", "-f", "json")
                        .json()
                        .get("catalogDigest")
                        .stringValue())
                .isNotEqualTo(before);
        assertThat(run("catalog", "list").out()).contains("HOUSE-40-35", "WX26-30");
    }

    @Test
    void aBadServiceFactorStopsTheRun() throws IOException {
        write("madeup/service-factors.csv", "shocks,hoursPerDay,startsPerHour,factor\nnone,8,,1\nheavy,8,,0.15");

        assertThat(run("catalog", "list").err()).contains("service-factors.csv, row 3", "0.15 cannot be meant");
    }

    @Test
    void theStarterDesignPasses() {
        Run reviewed = Run.fed(run("init", "rated-unit").out(), "review", "-", "--catalog", folder);

        assertThat(reviewed.out()).startsWith("PASS").contains("WX26-30");
    }

    @ParameterizedTest(name = "{index}")
    @ValueSource(
            strings = {
                "=HYPERLINK(\"x\");=1+1",
                "<script>alert(1)</script> ]]> <!--",
                "[link](x) **bold** | `code`",
                "\u001B[2J\u009B31m\u202Edef",
                "{actual} {0} %s $1 # a: 'b'"
            })
    void textFromTheTableStaysText(String text) throws Exception {
        String cell = '"' + text.replace("\"", "\"\"") + '"';
        Path table = write(
                "madeup/ratings.csv",
                "Maker,Type,i,n1,M2 [Nm]," + cell + "\n" + (cell + ",").repeat(2) + "30,1750,170,x\n"
                        + (cell + ",").repeat(2) + "30,1750," + cell + ",x");
        Files.delete(folder.resolve("madeup/catalog.yaml"));
        Run imported = Run.of("catalog", "import", table);
        String named = DUTY + "drive: {part: "
                + JsonMapper.shared().writeValueAsString(text + "-30").replace("\u009B", "\\x9B") + "}";

        assertThat(imported.status()).as(imported.err()).isZero();
        for (Run page : List.of(
                imported,
                run("catalog", "list"),
                run("catalog", "audit"),
                run("catalog", "show", text + "-30"),
                run("init", "rated-unit"))) {
            assertThat(page.out() + page.err()).doesNotContainPattern(STEERING);
        }
        for (String command : List.of("select", "review")) {
            staysText(command, command.equals("select") ? DUTY : named, text);
        }
    }

    private void staysText(String command, String design, String text) throws Exception {
        for (String format : List.of("text", "json", "markdown", "junit", "csv", "html", "xlsx", "pdf")) {
            Run report = Run.fed(design, command, "-", "--catalog", folder, "-f", format, "--verbose");
            assertThat(report.status()).as(report.err()).isZero();
            assertThat(report.err()).doesNotContainPattern(STEERING);
            switch (format) {
                case "json" ->
                    assertThat(report.json().findValuesAsString("maker")).contains(text);
                case "markdown" -> assertThat(report.out()).doesNotContain("<script", "[link](", "**bold**");
                case "html" -> assertThat(report.out()).doesNotContain("<script>alert", "]]> <!--");
                case "csv" -> assertThat(report.out()).doesNotContainPattern("(?m)(^|[,;])\"*=");
                case "junit" ->
                    assertThat(DocumentBuilderFactory.newInstance()
                                    .newDocumentBuilder()
                                    .parse(new ByteArrayInputStream(report.bytes()))
                                    .getElementsByTagName("script")
                                    .getLength())
                            .isZero();
                case "xlsx" -> holdsNoFormula(report.bytes());
                case "pdf" -> assertThat(report.out()).startsWith("%PDF");
                default -> assertThat(report.out()).doesNotContainPattern(STEERING);
            }
        }
    }

    private static void holdsNoFormula(byte[] workbook) throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(workbook))) {
            for (Sheet sheet : book.getSheets().toList()) {
                assertThat(sheet.read().stream().flatMap(row -> row.stream()))
                        .noneMatch(cell -> cell != null && cell.getType() == CellType.FORMULA);
            }
        }
    }

    private Run run(String... words) {
        return Run.of(
                Stream.concat(Stream.of(words), Stream.of("--catalog", folder)).toArray());
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }
}
