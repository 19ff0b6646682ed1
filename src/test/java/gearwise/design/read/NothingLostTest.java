package gearwise.design.read;

import static gearwise.design.read.Reading.design;
import static gearwise.design.read.Reading.designs;
import static gearwise.design.read.Reading.errors;
import static gearwise.design.read.Reading.notes;
import static gearwise.design.read.Reading.real;
import static org.assertj.core.api.Assertions.assertThat;

import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Entry;
import gearwise.design.Shocks;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a person can see in a text file is used, or named. In a table, ~ stands for a line break. */
class NothingLostTest {
    private static final String DUTY = "duty: {outputTorque: 40}\n";

    @ParameterizedTest
    @ValueSource(strings = {"{f1: 1,5}", "{f1:1.5}", "{f1:1,5}", "{f1:\t1.5}", "{f1: 1,5, f2: }"})
    void readsAFactorThatYamlWouldCutOrDrop(String factors) {
        Design design = design(real("a.yaml", DUTY + "drive: {part: A40U35, factors: " + factors + "}"));

        assertThat(design.drive().get(0).factors()).isEqualTo(Map.of("f1", 1.5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            drive: {part: A40U35, factors: {f1: 1, 5}} | Unknown factor "5"
            drive: {part: A40U35, lubricnt}            | Unknown key "lubricnt"
            drive: {part: A40U35, colour: }            | Unknown key "colour"
            """)
    void refusesAnUnknownKeyAlsoWithoutAValue(String drive, String cause) {
        assertThat(errors(real("a.yaml", DUTY + drive)))
                .singleElement()
                .asString()
                .contains(cause);
    }

    @Test
    void readsATabAfterAColon() {
        Design design = design(real("a.yaml", "duty:\n  outputTorque:\t18 Nm\ndrive:\n  part:\tA40U35\n"));

        assertThat(design.duty().settings().get(Duty.OUTPUT_TORQUE)).isEqualTo(18);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name;part;outputTorque [daNm]~Bezeichnung;Teil;Abtriebsdrehmoment~Gate;A40U35;20",
                "name;part;outputTorque~Bezeichnung;Teil;Abtriebsdrehmoment [daNm]~Gate;A40U35;20",
                "name;part;outputTorque [daNm];inputSpeed~;;T2;n1~Gate;A40U35;20;700",
                "name;part;outputTorque;inputSpeed~;;T2;n1~;;daNm;1/min~Gate;A40U35;20;700",
                ";;daNm;1/min~name;part;outputTorque;inputSpeed~Gate;A40U35;20;700",
                ";;[daNm]~name;part;outputTorque~Gate;A40U35;20",
                "name;part;outputTorque~;;daNm~Lid;A40U35;1~name;part;outputTorque~Gate;A40U35;20",
                "name;part;outputTorque~;;Ncm~Lid;A40U35;1~;;daNm~Gate;A40U35;20"
            })
    void noRowOfHeadsErasesAUnit(String table) {
        List<Design> designs = designs(table(table));

        assertThat(designs.get(designs.size() - 1).duty().settings().get(Duty.OUTPUT_TORQUE))
                .isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            part;outputTorque [daNm]~Teil;Abtriebsdrehmoment [Nm]~A40U35;20   | two units, daNm and Nm
            All torques in daNm~part;outputTorque~A40U35;20                   | names the unit daNm
            part;outputTorque;Note~A40U35;20~;;torques in daNm                | names the unit daNm
            A40U35;900~part;outputTorque~A40U35;20                            | stands above the heads
            part;outputTorque;Note~A40U35;20;"~A40U35;900;"~A40U35;20;x       | ditto mark
            part;Note;outputTorque~A40U35;";20~A40U35;";900                   | ditto mark
            """)
    void refusesATableThatWouldLoseAUnitOrARow(String table, String cause) {
        assertThat(Reading.refusal(table(table), Entry.Extent.FILE)).contains(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Load class", "Lastklasse"})
    void takesTheTradesLoadClassForTheShocks(String head) {
        Design design = design(table("part;outputTorque;" + head + "~A40U35;20;III"));

        assertThat(design.duty().settings().get(Duty.SHOCKS)).isEqualTo(Shocks.HEAVY);
    }

    @Test
    void stillReadsANoteOfSeveralLines() {
        assertThat(design(table("part;outputTorque;Note~A40U35;20;\"Hall 1; left~see drawing\""))
                        .extras())
                .containsEntry("Note", "Hall 1; left\nsee drawing");
    }

    @Test
    void namesTheRowsThatItPassesOver() {
        assertThat(notes(table("name;part;outputTorque;Note~Gate;A40U35;20~;;;ask Kim~Total;;20")))
                .containsExactly("These rows hold no design, and were not read: 3, 4.");
    }

    @ParameterizedTest
    @CsvSource({"x-MacRoman,MacRoman", "IBM850,IBM850"})
    void findsTheCodePageInWhichTheHeadsAreWords(String charset, String named) {
        List<Entry> entries = saved("name;part;outputTorque;Stöße\nTür;A40U35;40;stark", charset);

        assertThat(design(entries).name()).isEqualTo("Tür");
        assertThat(design(entries).duty().settings().get(Duty.SHOCKS)).isEqualTo(Shocks.HEAVY);
        assertThat(notes(entries)).containsExactly("The design file was read in the code page " + named + ".");
    }

    @ParameterizedTest
    @CsvSource({"Shift_JIS,コンベヤ駆動", "Shift_JIS,搬送装置", "Shift_JIS,予備", "windows-1251,Привод", "GBK,输送机驱动"})
    void refusesANoteThatItWouldGarble(String charset, String note) {
        assertThat(Reading.refusal(saved("part,outputTorque,Note\nA40U35,40," + note, charset), Entry.Extent.FILE))
                .contains("line 2", "UTF-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"„Ärger“ – „Öl“", "“A”, “B”…", "l’été", "±5 °C ‰", "Škoda – Plzen"})
    void readsWesternPunctuationAsItIs(String note) {
        List<Entry> entries = saved("part|outputTorque|Note|Hall\nA40U35|40|" + note + "|„A“", "windows-1252");

        assertThat(design(entries).extras()).containsEntry("Note", note);
    }

    private static List<Entry> table(String text) {
        return real("a.csv", text.replace('~', '\n'));
    }

    private static List<Entry> saved(String text, String charset) {
        return real("a.csv", text.getBytes(Charset.forName(charset)));
    }
}
