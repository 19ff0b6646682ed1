package gearwise.design.read;

import static gearwise.design.read.Reading.design;
import static gearwise.design.read.Reading.errors;
import static gearwise.design.read.Reading.notes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gearwise.advisor.Advisor;
import gearwise.design.Design;
import gearwise.design.Entry;
import gearwise.design.Objection;
import gearwise.design.Purpose;
import gearwise.design.Vocabulary;
import gearwise.design.read.binding.Lexicon;
import gearwise.report.Trees;
import gearwise.text.Language;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A value reads alike in a design file, a sheet and a form. */
class SpellingsTest {
    private static final Vocabulary REAL = Advisor.standard().vocabulary();

    /** The real keys without the objections, so that one key makes a design. */
    private static final DesignReader READER = new DesignReader(
            (Vocabulary) Proxy.newProxyInstance(
                    Vocabulary.class.getClassLoader(),
                    new Class<?>[] {Vocabulary.class},
                    (proxy, method, arguments) -> method.getName().equals("objections")
                            ? List.<Objection>of()
                            : method.invoke(REAL, arguments)),
            InputLimits.FILE);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            inputSpeed   | 1.440 U/min | 1440      | was read as 1440 rpm, not as 1.44 rpm
            inputSpeed   | 1.425       | 1425      | was read as 1425 rpm, not as 1.425 rpm
            inputSpeed   | 1,750 RPM   | 1750      | was read as 1750 rpm
            outputSpeed  | 1,750 RPM   | 1750      | was read as 1750 rpm
            mass         | 1.280 kg    | 1280      | was read as 1280 kg, not as 1.28 kg
            mass         | 7,000 lbs   | 3175.1466 | its mark was taken to group thousands
            force        | 7,000 lbs   | 31137.551 | its mark was taken to group thousands
            outputTorque | 1,200 in-lb | 135.5818  | its mark was taken to group thousands
            mass         | 1,500 t     | 1500      | its mark was taken to be decimal
            outputPower  | 1.500 W     | 1.5       | was read as 1.5 kW
            life         | 20.000 h    | 20000     | was read as 20000 h, not as 20 h
            travel       | 2.500 mm    | 2500      | was read as 2500 mm
            friction     | 1,125       | 1.125     | was read as 1.125, not as 1125
            life         | 25 years    | 50000     | 25 years · 250 days a year · 8 h a day = 50000 running hours
            life         | 2,5 Jahre   | 5000      | daysPerYear is not stated
            pitch        | 10 TPI      | 2.54      | 25.4 mm / 10 = 2.54 mm
            lead         | 5 threads per inch | 5.08 | 25.4 mm / 5 = 5.08 mm
            module       | 20 DP       | 1.27      | 25.4 mm / 20 = 1.27 mm
            module       | DP 16       | 1.5875    | 25.4 mm / 16
            ratio        | 1:30        | 30        | a reduction of 30 to 1
            ratio        | 1/30        | 30        | a reduction of 30 to 1
            ratio        | 1 : 7,5     | 7.5       | a reduction of 7.5 to 1
            ratio        | 45/2        | 22.5      | a reduction of 22.5 to 1
            ratio        | i = 30      | 30        |
            ratio        | i=30:1      | 30        |
            ratio        | 30 to 1     | 30        |
            outputPower  | 1/2 HP      | 0.37284994 |
            diameter     | 1 1/2"      | 38.1      |
            travel       | 16'         | 4876.8    |
            linearSpeed  | 5 mph       | 2.2352    |
            startsPerHour | 10 starts/hour | 10    |
            ratio        | 80:1        | 80        |
            outputPower  | 0.75 hp     | 0.5592749 |
            linearSpeed  | 12 inches/second | 0.3048 |
            outputTorque | 605 N・m     | 605       |
            outputTorque | 160 kgf-mm  | 1.569064  |
            inertia      | 1000 oz-in^2 | 0.018289978 |
            inertia      | 0.5 kg·m²   | 0.5       |
            acceleration | 2 m/s²      | 2         |
            outputSpeed  | 15°/hr      | 0.00069444444 |
            """)
    void readsAFigureAndSaysWhereItChose(String key, String text, double value, String note) throws IOException {
        for (List<Entry> entries : everyWay(key, text)) {
            assertThat((Double) stated(entries, key)).isCloseTo(value, within(value * 1e-7));
            assertThat(String.join(" ", notes(entries))).matches(note == null ? "" : ".*" + Pattern.quote(note) + ".*");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "shocks,light,moderate", "shocks,leicht,moderate", "shocks,M,moderate", "shocks,II,moderate",
        "shocks,class III,heavy", "shocks,H,heavy", "shocks,U,none", "shocks,Lastklasse 2,moderate",
        "driverShocks,M,moderate", "selfLocking,yes,static", "selfLocking,ja,static"
    })
    void readsTheTradesClassesAndSaysAsWhat(String key, String text, String choice) throws IOException {
        for (List<Entry> entries : everyWay(key, text)) {
            assertThat(stated(entries, key)).isEqualTo(choice);
            assertThat(notes(entries)).containsExactly(key + " \"" + text + "\" was read as " + choice + ".");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mass         | 2 tons        | metric, short or long?
            outputTorque | 1.280 Nm      | is ambiguous
            outputTorque | 25.000 Nm     | is ambiguous
            outputTorque | 1,400         | is ambiguous
            mass         | 12.500 kg     | is ambiguous
            inputSpeed   | 1400/2800 rpm | Unknown unit "/2800 rpm"
            diameter     | 10 TPI        | Unknown unit "TPI"
            pitch        | 0 TPI         | must be above zero
            hoursPerDay  | 2 years       | Unknown unit "years"
            ratio        | 1:0           | must be above zero
            shocks       | IV            | cannot be "IV". The choices are
            driverShocks | heavy         | cannot be "heavy". The choices are
            selfLocking  | no            | Write back-drivable if
            """)
    void refusesWhatHasTwoReadingsOrNone(String key, String text, String cause) throws IOException {
        for (List<Entry> entries : everyWay(key, text)) {
            assertThat(errors(entries)).singleElement().asString().contains(cause);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.yaml | duty: {outputTorque: 28.043 Nm}                     | outputTorque | 28.043 | true
            a.yaml | duty: {outputTorque: 28.043 Nm, friction: 0.1}      | outputTorque | 28.043 | false
            a.yaml | duty: {outputTorque: 2.120 Nm, friction: 0.1}       | outputTorque | 2.12   | true
            a.yaml | duty: {outputTorque: 1.285 Nm, friction: "0,1"}     | outputTorque | 1285   | true
            a.yaml | duty: {inputSpeed: 9.333 rpm}                       | inputSpeed   | 9.333  | true
            a.yaml | duty: {inputSpeed: 3.555 rpm}                       | inputSpeed   | 3555   | true
            a.yaml | duty: {inputSpeed: 4.500 rpm}                       | inputSpeed   | 4500   | true
            a.yaml | duty: {mass: 1.285 kg}                              | mass         | 1.285  | true
            a.yaml | duty: {diameter: 1.500 in}                          | diameter     | 38.1   | false
            a.yaml | duty: {life: 10 a, daysPerYear: 360, hoursPerDay: 24} | life       | 86400  | true
            a.json | {"duty": {"inputSpeed": 1.425}}                     | inputSpeed   | 1.425  | true
            a.json | {"duty": {"inputSpeed": 1.440}}                     | inputSpeed   | 1440   | true
            a.json | {"duty": {"mass": 1.280}}                           | mass         | 1.28   | true
            a.csv  | outputTorque,inputSpeed~12.5,1.425 U/min            | inputSpeed   | 1425   | true
            a.csv  | outputTorque;inputSpeed~12,5;1.425                  | inputSpeed   | 1425   | false
            a.csv  | outputTorque;life [Jahre]~12;5                      | life         | 10000  | true
            a.csv  | outputTorque;pitch (TPI)~12;8                       | pitch        | 3.175  | true
            """)
    void weighsTheRestOfTheFile(String name, String text, String key, double value, boolean told) {
        List<Entry> entries = read(name, text.replace('~', '\n'));
        assertThat(stated(entries, key)).isEqualTo(value);
        assertThat(!notes(entries).isEmpty()).isEqualTo(told);
    }

    @Test
    void countsTheNotesOfALongCycleThatItDoesNotList() {
        String segments = "{outputTorque: 5, outputSpeed: 5, time: 1.234},".repeat(30);
        assertThat(notes(read("a.yaml", "duty: {cycle: [" + segments + "]}")))
                .hasSize(21)
                .endsWith("Further figures that had two readings: 10.");
    }

    private static List<List<Entry>> everyWay(String key, String text) throws IOException {
        boolean ofDuty = Lexicon.DUTY_KEYS.containsKey(key);
        String quoted = '"' + text.replace("\"", "\"\"") + '"';
        byte[] workbook = Workbooks.of(book -> {
            Worksheet sheet = book.newWorksheet("Drives");
            Workbooks.row(sheet, 0, "name", "ambient", key);
            Workbooks.row(sheet, 1, "a", 20, text);
        });
        return List.of(
                READER.readAll(DesignSource.of("a.xlsx", workbook), Purpose.REVIEW),
                read("a.yaml", Trees.yaml(Map.of(ofDuty ? "duty" : "drive", Map.of(key, text)))),
                read("a.csv", "name;ambient;duty." + key + "\na;20;" + quoted),
                List.of(READER.readFields(
                        Map.of((ofDuty ? "duty." : "drive.1.") + key, text), Purpose.REVIEW, Language.EN)));
    }

    private static List<Entry> read(String name, String text) {
        return READER.readAll(DesignSource.ofText(name, text), Purpose.REVIEW);
    }

    private static Object stated(List<Entry> entries, String key) {
        Design design = design(entries);
        return (Lexicon.DUTY_KEYS.containsKey(key)
                        ? design.duty().settings()
                        : design.drive().get(0).settings())
                .stated()
                .get(key);
    }
}
