package gearwise.design.read;

import static gearwise.design.read.Reading.design;
import static gearwise.design.read.Reading.designs;
import static gearwise.design.read.Reading.errors;
import static gearwise.design.read.Reading.read;
import static gearwise.design.read.Reading.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Entry;
import gearwise.design.Settings;
import gearwise.design.Waiver;
import gearwise.text.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReadingTest {
    private static final Settings CLEAN =
            new Settings(Map.of("outputTorque", 12.5, "inputSpeed", 1400.0, "brake", true));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,outputTorque,inputSpeed,brake,part\nTür,12.5,1400,yes,A40U35",
                "name,outputTorque,inputSpeed,brake,part\rTür,12.5,\"1,400\",TRUE,A40U35\r\u001A",
                "name;outputTorque;inputSpeed;brake;part\r\nTür;12,5;1.400;ja;A40U35\r\n;;;;\r\n",
                "sep=;\nname;outputTorque;inputSpeed;brake;part\nTür;12,5;1400;x;A40U35",
                "\tname\tlife\toutputTorque\tinputSpeed\tbrake\tpart\n0\tTür\t\t12.5\t1 400\t1\tA40U35\t\t",
                "name|outputTorque|inputSpeed|brake|part|life\nTür|12.5|1400|yes|A40U35|-",
                "\"Drives, hall 2\"\nName:;Müller;Typ:;B\n\n NAME ; Output Torque [Ncm] ; input_speed ;Brake (yes/no);Part\n\n\"Tür\" ; 1250 ; 1400 ; Y ; \"A40U35\"",
                "Bezeichnung;\"Abtriebsdrehmoment T2\n[Nm]\";Antriebsdrehzahl (min⁻¹);Bremse;Typ\nTu\u0308r;12,5;1400;WAHR;A40U35",
                "name;Drehmoment in Ncm;inputSpeed / rps;brake;part\nTür;1250;1400 rpm;yes;A40U35",
                "name;torque;inputSpeed;brake;part\n;[Ncm];1/min;-;\n# spare\nTür;1250;1400;yes;A40U35",
                "name,duty.outputTorque,duty.inputSpeed,duty.brake,drive.part\nTür,12.5,1400,yes,A40U35"
            })
    void readsLikeTheCleanFileWithOrWithoutAName(String text) {
        for (String name : List.of("a.csv", "-")) {
            Design design = design(read(name, text));
            assertThat(design.name()).isEqualTo("Tür");
            assertThat(design.duty().settings()).isEqualTo(CLEAN);
            assertThat(design.drive().get(0).part()).isEqualTo("A40U35");
            assertThat(design.extras()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# a, b\nname: a, b\nduty:\n  outputTorque: 5\ndrive: {part: A40U35}",
                "- {name: 'a, b', duty: {outputTorque: 5}, drive: {part: A40U35}}",
                "{duty: {outputTorque: 5}, drive: {part: A40U35}}",
                "[\n\t{\"duty\": {\"outputTorque\": 5.000}, \"drive\": {\"part\": \"A40U35\"}}]"
            })
    void tellsYamlAndJsonFromTables(String text) {
        assertThat(design(read("-", text)).duty().settings().get(Duty.OUTPUT_TORQUE))
                .isEqualTo(5);
    }

    @Test
    void readsFactorsWaiversAndOwnColumns() {
        Design design = design(read("a.csv", """
                Pos.;Name;Description;Date;outputTorque;part;factors.fn;waivers;Note;Note;extra: Weight [kg]
                7;Lift;Main lift;1.2.2026;5;A40U35;1,1;"worm-torque: tested; see log: 4; BACKLASH: unimportant";a;;12
                8;;;;;;;;;;
                """));
        assertThat(design.drive().get(0).factors()).isEqualTo(Map.of("fn", 1.1));
        assertThat(design.waivers())
                .containsExactly(
                        new Waiver("WORM-TORQUE", "tested; see log: 4"), new Waiver("BACKLASH", "unimportant"));
        assertThat(design.extras().toString())
                .isEqualTo("{Pos.=7, Description=Main lift, Date=1.2.2026, Note=a, Note (J)=, Weight [kg]=12}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            peakTorqe          | is close to the key peakTorque
            Peak torgue [Nm]   | is close to the key peakTorque
            Umgebungstemperatr | is close to the key ambient
            lief               | is close to the key life
            factors.fm         | names none of the factors f1, fn, KA
            fn                 | is close to the key factors.fn
            Emergency stop [Nm] | has a unit but matches no key
            Emergency stop Nm  | has a unit but matches no key
            Stall torque       | seems to state a load
            Nothaltmoment      | seems to state a load
            ambient in summer  | seems to state a load
            cycle              | a row holds one stage and no cycle
            drive.2.part       | a row holds one stage and no cycle
            Drehmoment         | outputTorque is given twice; the first is at a.csv, row 1, column A (outputTorque).
            peakTorque [kW]    | peakTorque takes a torque
            peakTorque (old)   | Unknown unit "old"
            """)
    void refusesAHeadWhoseColumnWouldBeLost(String head, String message) {
        assertThat(refusal(read("a.csv", "outputTorque;part;" + head + "\n5;A40U35;7"), Entry.Extent.FILE))
                .startsWith("a.csv, row 1, column C (" + head + "): ")
                .contains(message);
    }

    @Test
    void placesEachBadRowAndReadsTheRest() {
        List<Entry> entries = read("a.csv", """
                name,outputTorque,part,Max
                "two
                lines",5,A40U35

                empty,,A40U35
                slipped,5,A40U35,1,5
                load,5,A40U35,40 Nm
                only a name
                last,5,A40U35
                """);
        assertThat(errors(entries))
                .satisfiesExactly(
                        error -> assertThat(error)
                                .isEqualTo("a.csv, row 4 (line 5), column B (outputTorque): outputTorque: missing"),
                        error -> assertThat(error)
                                .startsWith("a.csv, row 5 (line 6), column E: \"5\" stands in a column without a head"),
                        error -> assertThat(error).contains("column D (Max): \"40 Nm\" is a load"),
                        error -> assertThat(error).contains("row 7 (line 8), column B"),
                        error -> assertThat(error).contains("row 7 (line 8), column C"));
        assertThat(entries).hasSize(6).last().isInstanceOf(Entry.Readable.class);
    }

    @Test
    void learnsTheDecimalMarkFromAnyRowButNotFromAContradiction() {
        String start = "outputTorque;part\n1.400;A40U35\n";
        assertThat(torques(start + "0,5;A40U35")).containsExactly(1400.0, 0.5);
        assertThat(torques(start + "0.5;A40U35")).containsExactly(1.4, 0.5);
        assertThat(errors(read("a.csv", start))).singleElement().asString().contains("ambiguous");
        assertThat(errors(read("a.csv", start + "0,5;A40U35\n0.5;A40U35")))
                .singleElement()
                .asString()
                .contains("row 2", "ambiguous");
    }

    @Test
    void skipsASumButNotADriveOfThatName() {
        assertThat(torques("name;outputTorque;part\nTotal;1;A40U35\nSumme:;1;")).containsExactly(1.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Umgebungstemperatur:;;45 °C", "Hall 2, ambient = 45"})
    void refusesADutyThatIsStatedInTheTitle(String title) {
        assertThat(refusal(read("a.csv", title + "\noutputTorque;part\n5;A40U35"), Entry.Extent.FILE))
                .startsWith("a.csv, row 1: This row states ambient above the heads");
    }

    @Test
    void refusesAnotherCodePageOrAMixtureRatherThanGarbleAName() throws IOException {
        String start = "outputTorque;part;name\n5;A40U35;";
        assertThat(design(read("a.csv", (start + "ÄÖÜäöüß °°°° créée").getBytes("windows-1252")))
                        .name())
                .isEqualTo("ÄÖÜäöüß °°°° créée");
        for (byte[] bytes :
                List.of((start + "Привод").getBytes("windows-1251"), (start + "Tür SÃ¼d").getBytes("windows-1252"))) {
            assertThat(refusal(read("a.csv", bytes), Entry.Extent.FILE))
                    .startsWith("a.csv, line 2: This is not text in UTF-8");
        }
    }

    @Test
    void followsRepeatedHeadsAndASecondTable() {
        assertThat(torques("""
                outputTorque;life;part
                Ncm;h;
                100;9;A40U35
                outputTorque;life;part
                200;9;A40U35

                life;outputTorque;part
                9;3;A40U35
                """)).containsExactly(1.0, 2.0, 3.0);
    }

    @Test
    void givesAUsersOtherFilesAsCleanRowsAndText(@TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("sets.csv"),
                "part; leadAngle [°]\r\n\r\nB1 ;5,5\r\nB2;1.200\r\n".getBytes("windows-1252"));
        UserTable table = UserFiles.table(file);
        assertThat(table.lines())
                .containsExactly(
                        new UserTable.Line(1, List.of("part", "leadAngle [°]")),
                        new UserTable.Line(3, List.of("B1", "5,5")),
                        new UserTable.Line(4, List.of("B2", "1.200")));
        assertThat(table.number("1.200")).hasValue(1200);
        assertThat(table.number("5 %")).isEmpty();
        assertThat(UserFiles.text(file)).startsWith("part; leadAngle [°]");
        assertThatThrownBy(() -> UserFiles.text(folder.resolve("none")))
                .isInstanceOf(Refusal.class)
                .hasMessageEndingWith("There is no such file.");
    }

    private static List<Double> torques(String text) {
        return designs(read("a.csv", text)).stream()
                .map(design -> design.duty().settings().get(Duty.OUTPUT_TORQUE))
                .toList();
    }
}
