package gearwise.design.read;

import static gearwise.design.read.Reading.REAL;
import static gearwise.design.read.Reading.worded;
import static gearwise.design.read.Workbooks.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import gearwise.design.Entry;
import gearwise.design.Purpose;
import gearwise.design.Segment;
import gearwise.text.Refusal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A measured log becomes a cycle. In a table, ~ stands for a line break. */
class LogReadingTest {
    private static final List<Segment> CYCLE =
            List.of(new Segment(40, 20, 0.5), new Segment(12.5, 20, 0.5), new Segment(0, 0, 0.5));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,torque,speed~0,40,20~0.5,12.5,20~1,0,0",
                "duration,outputTorque,outputSpeed~0.5,40,20~0.5,12.5,20~0.5,,0",
                "Prüfstand 4~Zeit [ms];Drehmoment [Ncm];Drehzahl [1/min]~0;4000;20~500;1250;20~1000;0;0",
                "t;M;n~s;daNm;1/min~0,000;4,000;20,000~0,500;1,250;20,000~1,000;0,000;0,000",
                "Ch1 (rpm)\tCh2 (Nm)\tCh3 (A)\tt (s)~20\t40\t3\t0~20\t12.5\t1\t0.5~0\t0\t0\t1",
                "time,torque [Nm],speed [rpm]~s,-,-~0,40,20~0.5,12.5,20~1,0,0",
                "```csv~time,torque,speed~0,40,20~0.5,12.5,20~1,0,0~```",
                "time stamp,torque,speed~23:59:59.5,40,20~00:00:00,12.5,20~00:00:00.5,0,0",
                "Uhrzeit;Moment;Drehzahl~17.05.2024 10:00:00,0;40;20~17.05.2024 10:00:00,5;12,5;20~17.05.2024 10:00:01;0;0",
                "time,torque,speed~1715940000.0,40,20~1715940000.5,12.5,20~1715940001.0,0,0~# end"
            })
    void readsALogAsItWasExported(String table) {
        assertThat(log(table).segments()).isEqualTo(CYCLE);
    }

    @Test
    void readsAWorkbookAndSaysWhatItLeftOut() throws IOException {
        byte[] workbook = Workbooks.of(book -> {
            row(book.newWorksheet("Setup"), 0, "Rig 4");
            Worksheet sheet = book.newWorksheet("Run");
            row(sheet, 0, "Time [s]", "Torque [Nm]", "Speed", "Current");
            row(sheet, 1, 0, 40, 20, 3);
            row(sheet, 2, 0.5, 12.5, 20, 1);
            row(sheet, 3, 1, 0, 0, 0);
        });

        LoggedCycle log = REAL.readCycle(DesignSource.of("run.xlsx", workbook));

        assertThat(log.segments()).isEqualTo(CYCLE);
        assertThat(worded(log.readings()))
                .containsExactly(
                        "The cycle is a log of 3 rows over 1.5 s, from the columns Time [s], Torque [Nm], Speed [rpm]."
                                + " Its times were read as time stamps.",
                        "These columns of the log were not read: Current.",
                        "These sheets hold no log, and were not read: Setup.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time,torque~0,40~1,30                              | run.csv                   | Found no heads
            time,motor torque [Nm],speed~0,4,20~1,3,20         | run.csv                   | of the driven shaft
            time,A [Nm],B [Nm],speed~0,4,40,20~1,3,30,20       | row 1                     | could all be meant
            time,torque,speed                                  | run.csv                   | too few rows
            time,torque,speed~1,40,20~2,30,20~5,0,0            | row 2, column A           | time stamps or durations
            time,torque,speed~0,40,20~2,30,20~1,0,0            | row 4, column A           | earlier than
            time,torque,speed~0,40,20~1,,20                    | row 3, column B (torque)  | needs a number
            time,torque,speed~0,40,20~1,OVER,20                | row 3, column B (torque)  | OVER
            time,torque [%],speed~0,40,20~1,30,20              | row 2, column B           | "%"
            time,torque x10 [Nm],speed~0,400,20~1,300,20       | row 1, column B           | scales its figures
            time,torque,speed/10 [rpm]~0,40,2~1,30,2           | row 1, column C           | scales its figures
            time,torque,speed~0,40,20~1,30,5,20                | row 3, column D           | 20
            time,torque,speed~00:00,40,20~00:05,30,20          | row 2, column A           | as 14:05:30.5
            time,torque,speed~5/6/2024 10:00:00 AM,40,20       | row 2, column A           | cannot be read for certain
            duration,torque,speed~0,40,20                      | row 2, column A           | above zero
            Torque in daNm~time,torque,speed~0,4,20~1,3,20     | row 1                     | names the unit daNm
            """)
    void refusesABadLogWithThePlaceAndTheCause(String table, String place, String cause) {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> log(table));

        assertThat(worded(refusal.reasons())).singleElement().asString().contains(place, cause);
    }

    /** Ten strokes of 100 s at 100 rows a second, each with a surge, a noisy run and a pause; one row jams. */
    @Test
    void condensesALongLogAndKeepsItsPeakItsWearAndItsStarts() {
        Random random = new Random(3);
        List<Segment> rows = new ArrayList<>();
        for (int i = 0; i < 100_000; i++) {
            int step = i % 10_000;
            double torque = i == 54_321 ? 310 : (step < 200 ? 90 : 30) + random.nextInt(-20, 21) / 10.0;
            rows.add(step < 6000 ? new Segment(torque, 50, 0.01) : new Segment(0, 0, 0.01));
        }

        LoggedCycle log = log(IntStream.range(0, rows.size())
                .mapToObj(i -> 10 * i + "," + rows.get(i).outputTorque() + ","
                        + rows.get(i).outputSpeed())
                .collect(Collectors.joining("~", "time [ms],torque,speed~", "")));

        List<Segment> cycle = log.segments();
        assertThat(cycle).hasSizeLessThan(110).contains(new Segment(310, 50, 0.01));
        assertThat(cycle).filteredOn(segment -> !segment.running()).hasSize(10);
        assertThat(sum(cycle, Segment::time)).isCloseTo(1000, withinPercentage(1e-6));
        assertThat(sum(cycle, segment -> segment.running() ? segment.time() : 0))
                .isCloseTo(600, withinPercentage(1e-6));
        assertThat(sum(cycle, segment -> Math.abs(segment.outputTorque() - 90) < 3 ? segment.time() : 0))
                .isCloseTo(20, withinPercentage(1e-6));
        // Four digits of 30 Nm are off by 0.017 % at most, and their square by twice that.
        assertThat(sum(cycle, LogReadingTest::wear))
                .isCloseTo(sum(rows, LogReadingTest::wear), withinPercentage(0.034));
        assertThat(worded(log.readings())).last().asString().startsWith("The log was condensed from 100");
    }

    /** Two runs at 40 Nm, each followed by a pause in which the torque is held, give or take 0.1 Nm. */
    @ParameterizedTest
    @CsvSource({"0, 0, 0", "0.5, 0.5, 0.6", "0.6, -0.6, 0.7", "12, 0, 12.1"})
    void tellsASensorsNoiseAtRestFromAHeldLoad(double first, double second, double mostHeld) {
        Random random = new Random(5);
        StringBuilder table = new StringBuilder("duration,torque,speed");
        for (double held : List.of(first, second)) {
            table.append("~1,40,20".repeat(200));
            random.ints(200, -1, 2).forEach(step -> table.append("~1," + (held * 10 + step) / 10 + ",0"));
        }

        LoggedCycle log = log(table.toString());

        assertThat(log.segments().stream()
                        .filter(segment -> !segment.running())
                        .mapToDouble(segment -> Math.abs(segment.outputTorque()))
                        .max())
                .hasValue(mostHeld);
        assertThat(worded(log.readings()).toString().contains("not for a load to hold"))
                .isEqualTo(mostHeld == 0);
    }

    /** √((10² + 11²) / 2) = 10.5119; the rows of 50 Nm and 30 rpm are the extremes. */
    @Test
    void givesAJoinedSegmentFourDigits() {
        LoggedCycle log = log("duration,torque,speed" + "~1,10,20~1,11,20".repeat(100) + "~1,0,0~1,50,30");

        assertThat(log.segments()).first().isEqualTo(new Segment(10.51, 20, 200));
    }

    @Test
    void refusesALogWithMoreStartsThanACycleHolds() {
        String table = "duration,torque,speed" + "~1,40,20~1,0,0".repeat(6000);

        assertThat(worded(catchThrowableOfType(Refusal.class, () -> log(table)).reasons()))
                .singleElement()
                .asString()
                .contains("starts and stops too often");
    }

    @Test
    void takesThePlaceOfAStatedCycleButOfNoOtherLoad() {
        String designs = """
                - {duty: {cycle: [{outputTorque: 1, outputSpeed: 20, time: 1}]}, drive: {part: A40U35}}
                - {duty: {outputTorque: 5}, drive: {part: A40U35}}
                """;
        LoggedCycle log = log("time,torque,speed~0,40,20~0.5,12.5,20~1,0,0");

        List<Entry> entries =
                REAL.readAll(DesignSource.ofText("a.yaml", designs).withCycle(log), Purpose.REVIEW);

        assertThat(Reading.design(entries.subList(0, 1)).duty().cycle()).isEqualTo(CYCLE);
        assertThat(Reading.notes(entries)).contains("The log takes the place of the cycle that the design states.");
        assertThat(Reading.errors(entries)).singleElement().asString().contains("line 2", "outputTorque", "cycle");
    }

    private static double wear(Segment segment) {
        return Math.pow(segment.outputTorque(), 2) * segment.outputSpeed() * segment.time();
    }

    private static double sum(List<Segment> segments, ToDoubleFunction<Segment> figure) {
        return segments.stream().mapToDouble(figure).sum();
    }

    private static LoggedCycle log(String table) {
        return REAL.readCycle(DesignSource.ofText("run.csv", table.replace('~', '\n')));
    }
}
