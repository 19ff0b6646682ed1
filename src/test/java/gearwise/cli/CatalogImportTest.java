package gearwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** From a downloaded table to a recommendation. Every maker and figure is invented. */
class CatalogImportTest {
    /** 1 lbf·in in Nm. */
    private static final double INCH_POUND = 0.112984829;

    private static final String INCH_TABLE = """
            Madeup worm reducers - ratings 2024,,,,,,
            Size,Ratio,Output RPM,"Output Torque (in-lbs)",OHL (lbs),Oil (oz),Price
            WX26,10,175,"1,500",1000,28,$520
            WX26,30,58,"1,700",1000,28,$520
            WX33,30,58,"3,100",1400,48,$810
            WX33,"3,600:1",0,"3,700",1400,48,"$1,620"
            """;

    private static final String DUTY = "duty: {outputTorque: 1100 lbf·in, outputSpeed: 58, inputSpeed: 1750}";

    @TempDir
    Path folder;

    @Test
    void twoCommandsLeadFromAnInchTableToARecommendation() throws IOException {
        Run imported = Run.of("catalog", "import", write("download.csv", INCH_TABLE));
        Run selected = Run.fed(DUTY, "select", "-", "--catalog", folder, "-f", "json");

        assertThat(imported.status()).isZero();
        assertThat(imported.prose()).contains("WX33-3600 Madeup 3600 1750", "not read: Oil (oz), Price", "left out: 0");
        assertThat(selected.status()).isZero();
        JsonNode stage = selected.json().at("/designs/0/recommended/stages/0");
        assertThat(stage.get("part").stringValue()).isEqualTo("WX26-30");
        assertThat(stage.get("maker").stringValue()).isEqualTo("Madeup");
        assertThat(stage.at("/values/ratedTorque/value").doubleValue()).isCloseTo(1700 * INCH_POUND, within(1e-3));
        assertThat(selected.json().at("/designs/0/recommended/orderList/0/code").isNull())
                .isTrue();
        assertThat(Files.readString(folder.resolve("download.csv"))).isEqualTo(INCH_TABLE);
    }

    @Test
    void aCatalogueFolderGetsACopyUnderTheMakersName() throws IOException {
        Path table = write("in/download.csv", INCH_TABLE);
        Path parts = folder.resolve("parts");

        assertThat(Run.of("catalog", "import", table, "--catalog", parts, "--maker", "Made Up Ltd")
                        .status())
                .isZero();
        assertThat(parts.resolve("made-up-ltd/download.csv")).hasContent(INCH_TABLE);
        assertThat(Run.of("catalog", "show", "made up ltd WX26-30", "--catalog", parts)
                        .prose())
                .contains("Maker Made Up Ltd");

        Files.writeString(table, INCH_TABLE.replace("1,700", "9,700"));
        assertThat(Run.of("catalog", "import", table, "--catalog", parts, "--maker", "Made Up Ltd")
                        .err())
                .contains("is there already, and differs");
    }

    /** 100 Nm at 50 rpm are 0.5236 kW, which is 0.80 of 0.654 kW. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Type,i,n1,Mechanical input kW,Mechanical torque Nm,Thermal input kW,Thermal torque Nm/A1,28,1400,0.654,100,0.33,50 | efficiency | 0.8",
                "Type,i,n1,P1 kW,Class I torque Nm,P1 kW,Class II torque Nm/A1,28,1400,0.92,140,0.654,100 | efficiency | 0.8",
                "Type,i,n1,P1 kW,Torque Nm,Torque lbf·in/A1,28,1400,0.654,100,885 | efficiency | 0.8",
                "Type,i,n1,P1 kW,Class I torque Nm,Class II torque Nm/A1,28,1400,0.92,140,100 | efficiency | 0",
                "Type,i,n1,M2 Nm,Thermal torque Nm/A1,28,1400,100,50 | thermalTorque | 50",
                "Type,i,n1,M2 Nm,Pth kW/A1,28,1400,100,0.4 | thermalPower | 0.4",
                "Ratings for S3 15 %/Type,i,n1,M2 Nm/A1,28,1400,100 | ratedDutyCycle | 15",
                "Type,i,n1,M2 Nm/A1,28,1400,100/All at 25% duty cycle | ratedDutyCycle | 25",
                "Series S3 with 15 % more torque/Type,i,n1,M2 Nm/A1,28,1400,100 | ratedDutyCycle | 0"
            })
    void eachPowerStaysWithItsOwnRatingAndHeatIsRead(String rows, String field, double figure) throws IOException {
        Run imported = Run.of("catalog", "import", write("madeup.csv", rows.replace('/', '\n')));
        JsonNode part = Run.of("catalog", "show", "A1", "--catalog", folder, "-f", "json")
                .json();

        assertThat(imported.status()).as(imported.err()).isZero();
        assertThat(part.path(field).asDouble(0)).isCloseTo(figure, within(0.005));
    }

    @Test
    void anEditedMappingIsKeptAndShownAgain() throws IOException {
        Path table = write("download.csv", INCH_TABLE);
        String printed = Run.of("catalog", "import", table).out();
        String edited = printed.replace("maker: Madeup", "maker: Other");
        write("catalog.yaml", edited);

        Run again = Run.of("catalog", "import", table);

        assertThat(again.prose()).contains("WX26-30 Other");
        assertThat(folder.resolve("catalog.yaml")).hasContent(edited);
        assertThat(Run.of("catalog", "import", write("second.csv", INCH_TABLE)).err())
                .contains("for another table");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Typ;Übersetzung;Antriebsdrehzahl;Nennmoment in Nm/A1;30;1.400;1.250,5/A2;7,5;1.400;90 | 1250.5 | 1400",
                "Type,i,n1,M2/,,1/min,daNm/A1,30,900,12 | 120 | 900",
                ",,rpm,kgf·m/Type,i,n1,M2/A1,30,900,10 | 98.0665 | 900",
                "All torques in lb ft at 1750 rpm/Model,Ratio,Torque/A1,30:1,100 | 135.582 | 1750",
                "model,ratio,input_rpm,outputTorque_Nm,peak torque Nm/A1,30,1400,80,20 | 80 | 1400",
                "Type,i,n1,Mechanical torque (Nm),Thermal torque (Nm)/A1,30,1400,80,60 | 80 | 1400",
                "Type,i,n1,M2 (Nm),fs/A1,30,1400,100,0.8 | 80 | 1400",
                "Type,i,n2,P1 (kW),Mn2 (Nm),fs/A1,30,47,0.37,56,2.5 | 140 | 1400",
                "Type,i,n2,P1 (kW),Mn2 (Nm),fs/A1,30,47,0.37,67,1.2/A2,20,70,0.37,140,3.5 | 67 | 1400",
                "Type,i,n1,Torque,Input HP/A1,30,1750,1000,1.2 | 112.985 | 1750",
                "Type,i,Torque at 1400 rpm (Nm),Torque at 900 rpm (Nm)/A1,30,80,95/A2,40,-,90 | 80 | 1400",
                ",,n1 = 2800,,n1 = 1400/Type,i,n2,M2 (Nm),n2,M2 (Nm)/A1,30,93,60,47,80 | 80 | 1400",
                "Type,i,n2,M2 (Nm)/A2,10,90,70/Type,i,n2,M2 (Nm)/A1,3000,0,80 | 80 | 900"
            })
    void readsTheHeadsOfManyMakers(String rows, double torque, double speed) throws IOException {
        Path table = write("madeup.csv", rows.replaceAll("/(?!min)", "\n"));

        Run imported = Run.of("catalog", "import", table);
        JsonNode part = Run.of("catalog", "show", "A1", "--catalog", folder, "-f", "json")
                .json();

        assertThat(imported.status()).as(imported.err()).isZero();
        assertThat(part.get("ratedTorque").doubleValue()).isCloseTo(torque, within(1e-3));
        assertThat(part.get("inputSpeed").doubleValue()).isEqualTo(speed);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "For S2 30 min/Type,i,n1,M2 Nm/A1,30,1400,80 | dutyCycle: the table does not say it",
                "Type,i,n1,M2/A1,30,1400,80 | ratedTorque: the table does not show its unit",
                "Type,i,n1,M2 [x10 Nm],Fr2 [N]/A1,30,1400,8,900 | ratedTorque: the table does not show its unit",
                "Type,i,n1,M2/,,rpm,10³ Nm/A1,30,1400,8 | ratedTorque: the table does not show its unit",
                "Type,i,n1,Torque (lb-in x 1000)/A1,30,1750,1.2 | ratedTorque: the table does not show its unit",
                "Type,i,n1,M2 × 0.1/,,rpm,Nm/A1,30,1400,800 | ratedTorque: the table does not show its unit",
                "Type,i,M2 (Nm)/A1,30,80 | inputSpeed: the table does not say it",
                "Type,i,n1,Peak torque (Nm)/A1,30,1400,80 | ratedTorque: replace the ? by its column",
                "Type,i,n1,M2 (Nm) | replace the ?",
                "1,2,3 | It has no row of heads"
            })
    void whatCannotBeGuessedIsAskedFor(String rows, String question) throws IOException {
        Run imported = Run.of("catalog", "import", write("madeup.csv", rows.replace('/', '\n')));

        assertThat(imported.status()).isEqualTo(2);
        assertThat(imported.err()).contains(question);
    }

    @Test
    void rowsUnderASubheadingForAnotherSpeedAreNotRatedAtTheMappings() throws IOException {
        Path table = write("madeup.csv", """
                Size,Ratio,Torque (Nm)
                1150 rpm input,,
                D2,10,220
                1750 rpm input,,
                D1,10,100
                """);
        Run.of("catalog", "import", table);
        write(
                "catalog.yaml",
                Files.readString(folder.resolve("catalog.yaml")).replaceFirst("value: [^}]*", "value: 1750 rpm"));

        assertThat(Run.of("catalog", "import", table).prose())
                .contains("Parts read: 1.", "row 3 is left out. It stands under a subheading for 1150 rpm");
    }

    @Test
    void aWorkbooksOtherSheetsAreReadOrNamed() throws IOException {
        Path table = folder.resolve("madeup.xlsx");
        try (OutputStream out = Files.newOutputStream(table);
                Workbook book = new Workbook(out, "test", "1.0")) {
            book.newWorksheet("Cover").value(0, 0, "Invented");
            for (String size : List.of("A", "B")) {
                Worksheet sheet = book.newWorksheet(size);
                List<String> heads = List.of("Size", "i", "n1", "M2 [Nm]");
                for (int column = 0; column < heads.size(); column++) {
                    sheet.value(0, column, heads.get(column));
                }
                sheet.value(1, 0, size + "1");
                sheet.range(1, 0, 2, 0).merge();
                for (int row = 1; row <= 2; row++) {
                    sheet.value(row, 1, 7.5 * row);
                    sheet.value(row, 2, 1400);
                    sheet.value(row, 3, 1.125);
                }
            }
        }

        assertThat(Run.of("catalog", "import", table).prose())
                .contains("Parts read: 4", "B1-15 Madeup 15 1400 93.3 1.125", "sheet Cover is not read");
    }

    @ParameterizedTest
    @ValueSource(strings = {"reducers/madeup-wx.csv", "gearmotors/madeup-gm.csv"})
    void theExamplesMappingsAreWhatTheImportWrites(String name) throws IOException {
        Path example = Path.of("examples/maker-tables", name);

        Run.of("catalog", "import", Files.copy(example, folder.resolve(example.getFileName())));

        assertThat(folder.resolve("catalog.yaml")).hasSameTextualContentAs(example.resolveSibling("catalog.yaml"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "de"})
    void theExampleIsRecommendedAndFullyWorded(String language) {
        String example = "examples/maker-tables";
        String review = """
                duty: {mechanism: conveyor, mass: 200, diameter: 200, linearSpeed: 0.6, friction: 0.15,
                  accelerationTime: 2, inputSpeed: 1750}
                drive: {part: GM60-30, motorPower: 0.75}
                """;
        List<Run> runs = List.of(
                Run.of("select", example + "/duty.yaml", "--catalog", example, "--lang", language, "-v"),
                Run.fed(review, "review", "-", "--catalog", example, "--lang", language, "-v"),
                Run.of("catalog", "show", "WX26-30", "--catalog", example, "--lang", language),
                Run.of("schema", "--catalog", example, "--lang", language));

        assertThat(runs.get(0).out().lines().limit(6)).anyMatch(line -> line.contains("WX26-30"));
        assertThat(runs).allSatisfy(run -> {
            assertThat(run.status()).as(run.out()).isZero();
            assertThat(run.out()).doesNotContainPattern("\\{[a-z][\\w.-]*}");
        });
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }
}
