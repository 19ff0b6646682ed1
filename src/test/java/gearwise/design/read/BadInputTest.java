package gearwise.design.read;

import static gearwise.design.read.Reading.errors;
import static gearwise.design.read.Reading.read;
import static gearwise.design.read.Reading.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gearwise.design.Entry;
import gearwise.design.Problem;
import gearwise.design.Purpose;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            peakTorqe: 5          | Unknown key "peakTorqe". The nearest known key is peakTorque.
            outputTorque: 6       | outputTorque is given twice; the first is at a.yaml, line 2.
            output_torque: 6      | outputTorque is given twice
            part: A40U35          | part belongs under drive.
            waivers: []           | waivers belongs at the top level of the design.
            fn: 1.1               | fn belongs under drive.factors.
            life: 5 kW            | life takes a time (h, min, s), but "kW" measures a power
            life: 5 moons         | Unknown unit "moons". life takes a time
            life: -5              | life must be above zero, but is -5.
            life: .nan            | life needs a finite number
            life: [1, 2]          | life takes a single value
            peakTorque: 1,400 Nm  | peakTorque "1,400 Nm" is ambiguous: nothing shows whether the mark is decimal (1,4) or groups thousands (1400)
            peakTorque: 1.500     | peakTorque "1.500" is ambiguous
            hoursPerDay: 25       | hoursPerDay must be at most 24 h, but is 25.
            radialLoad: -1        | radialLoad must be at least 0 N
            daysPerYear: 1.5      | daysPerYear needs a whole number
            dutyCycle: 1          | dutyCycle 1 is ambiguous: it could mean 100 % or 1 %.
            speedTolerance: 0.05  | speedTolerance 0.05 is ambiguous: it could mean 5 % or 0.05 %.
            shocks: havy          | shocks cannot be "havy". The nearest choice is heavy; the choices are none, moderate, heavy.
            brake: maybe          | brake takes yes or no
            cycle: [{outputSpeed: 5, time: 1}] | This segment of the cycle needs outputTorque.
            cycle: [5]            | duty.cycle.1 must hold keys
            """)
    void namesTheLineAndTheCauseInTheDuty(String line, String message) {
        String text = "duty:\n  outputTorque: 5\n  " + line + "\ndrive: {part: A40U35}\n";
        assertThat(errors(read("a.yaml", text))).singleElement().asString().startsWith("a.yaml, line 3: " + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            part: A40U53                           | drive.1.part        | Unknown part "A40U53". The nearest in the catalogue is A40U35.
            part: rack                             | drive.1.part        | "rack" is a family, not a part.
            prat: A40U35                           | drive.1.prat        | The nearest known key is part.
            part: A40U35, pinionTeeth: 20          | drive.1.pinionTeeth | pinionTeeth cannot be used with worm-set. It is a key of rack.
            part: A40U35, lubricant: dry           | drive.1.lubricant   | The choices are mineral-oil, synthetic-oil.
            part: A40U35, family: rack             | drive.1.family      | belongs to the family worm-set, not to rack.
            part: A40U35, family: wormsets         | drive.1.family      | The nearest choice is worm-set
            part: A40U35-HU, mounting: VO          | drive.1.mounting    | mounting contradicts the order code "A40U35-HU", which says HU.
            part: A40U35, factors: {KA: 1}         | drive.1.factors.KA  | It is a factor of rack.
            part: A40U35, factors: {fnn: 1}        | drive.1.factors.fnn | The nearest is fn; the factors here are f1, fn.
            part: A40U35, factors: {fn: 0}         | drive.1.factors.fn  | fn must be above zero
            part: A40U35, factors: {fn: 1, fn: 2}  | drive.1.factors.fn  | fn is given twice
            part: A40U35, factors: 2               | drive.1.factors     | must hold keys
            fan: yes                               | drive.1.part        | part: missing
            """)
    void namesThePathAndTheCauseInTheDrive(String keys, String path, String message) {
        List<Entry> entries = read("a.yaml", "duty: {outputTorque: 5}\ndrive: {" + keys + "}");
        assertThat(errors(entries))
                .singleElement()
                .asString()
                .startsWith("a.yaml, line 2: ")
                .contains(message);
        assertThat(Reading.problems(entries).get(0).path()).isEqualTo(path);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [{rule: WORM-TORK, reason: tested}]  | Unknown rule "WORM-TORK". The nearest is WORM-TORQUE.
            [{rule: WORM-TORQUE, reason: " "}]   | A waiver needs a reason.
            [WORM-TORQUE]                        | A waiver needs a reason.
            [{reason: tested}]                   | A waiver needs the id of the rule
            "BACKLASH: a; BACKLASH: b"           | BACKLASH is given twice
            """)
    void refusesAWaiverThatIsNotWhole(String waivers, String message) {
        String text = "duty: {outputTorque: 5}\ndrive: {part: A40U35}\nwaivers: " + waivers;
        assertThat(errors(read("a.yaml", text))).singleElement().asString().startsWith("a.yaml, line 3: " + message);
    }

    @Test
    void reportsEverythingAtOnceAndStillReadsTheOtherDesigns() {
        List<Entry> entries = read("a.yaml", """
                - duty:
                    shocks: wild
                    life: -1
                  drive:
                    - part: nothing
                    - fan: yes
                - just text
                - {duty: {outputTorque: 5}, drive: {part: A40U35}}
                """);
        assertThat(Reading.problems(entries.subList(0, 1)))
                .extracting(Problem::path)
                .containsExactly("duty.shocks", "duty.life", "drive.1.part", "duty.outputTorque", "drive.2.part");
        assertThat(errors(entries.subList(1, 2)))
                .containsExactly("a.yaml, line 7: Expected a design here, with duty and drive.");
        assertThat(entries.get(2)).isInstanceOf(Entry.Readable.class);
    }

    @Test
    void doesNotCallAMistypedKeyMissingAsWell() {
        assertThat(errors(read("a.yaml", "duty: {outputTorqe: 5}\ndrive: {part: A40U35}")))
                .hasSize(1);
        assertThat(errors(read("a.yaml", "dutty: {outputTorque: 5}\ndrive: {part: A40U35}")))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.yaml | ``                                 | a.yaml: The file holds no design.
            a.json | []                                 | a.json: The file holds no design.
            a.csv  | name,outputTorque~                 | a.csv: The file holds no design.
            a.yaml | Dear reader                        | a.yaml, line 1: Expected a design
            a.yaml | - duty: {}~- duty: [1~  drive: x: y | a.yaml, line 3: This is not valid YAML
            a.yaml | duty:~\tlife: 5                    | a.yaml, line 2: This is not valid YAML: a tab
            a.yaml | duty: *base                        | a.yaml, line 1: The alias *base has no finished anchor
            a.yaml | duty: &a {cycle: *a}               | a.yaml, line 1: The alias *a has no finished anchor
            a.yaml | duty: {<<: 5}                      | a.yaml, line 1: The merge key
            a.yaml | {[a]: 5}                           | a.yaml, line 1: A key must be
            a.json | {"duty":~{"life": 5                | a.json, line 2: This is not valid JSON
            a.xlsx | name,outputTorque                  | a.xlsx: This is not an XLSX workbook
            a.csv  | one,two~1,2                        | a.csv: Found no row of column heads
            a.csv  | name,outputTorque~a,1~"b,2~c,3     | a.csv, row 3: A cell that starts with a quote
            """)
    void refusesABrokenFileAsAWhole(String name, String text, String message) {
        assertThat(refusal(read(name, text.replace('~', '\n')), Entry.Extent.FILE))
                .startsWith(message);
    }

    @Test
    void refusesWhatIsNoFileOrNoText(@TempDir Path folder) {
        assertThat(refusal(
                        Reading.READER.readAll(DesignSource.of(folder.resolve("a.yaml")), Purpose.REVIEW),
                        Entry.Extent.FILE))
                .endsWith("There is no such file.");
        assertThat(refusal(Reading.READER.readAll(DesignSource.of(folder), Purpose.REVIEW), Entry.Extent.FILE))
                .contains(folder.toString());
        assertThat(refusal(read("a.csv", new byte[] {'a', 'b', 'c', 'd', 'e', 'f', 'g', 0}), Entry.Extent.FILE))
                .contains("not text");
        assertThat(refusal(read("a.xls", HexFormat.of().parseHex("d0cf11e0a1b11ae1")), Entry.Extent.FILE))
                .contains("Save it as XLSX");
    }

    @Test
    void letsTheSinksOwnFailureThrough() {
        UncheckedIOException full = new UncheckedIOException(new IOException("disk full"));
        DesignSource source = DesignSource.ofText("a.csv", "outputTorque,part\n5,A40U35");
        assertThatThrownBy(() -> Reading.READER.read(source, Purpose.REVIEW, entry -> {
                    throw full;
                }))
                .isSameAs(full);
    }
}
