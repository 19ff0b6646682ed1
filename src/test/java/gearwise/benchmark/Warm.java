package gearwise.benchmark;

import gearwise.Designs;
import gearwise.Gearwise;
import gearwise.advisor.Advisor;
import gearwise.advisor.Depth;
import gearwise.advisor.result.Outcome;
import gearwise.design.Entry;
import gearwise.design.Purpose;
import gearwise.text.Resources;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The advisor on one warm thread, with the real rules and catalogue. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 1,
        jvmArgsAppend = {
            "-XX:+UseSerialGC",
            "-Dslf4j.provider=org.slf4j.helpers.NOP_FallbackServiceProvider",
            "-Dslf4j.internal.verbosity=ERROR"
        })
public class Warm {
    private final Advisor advisor = Designs.ADVISOR;
    private final Advisor tenfold = Gearwise.with(null, TenfoldCatalog.write()).advisor();
    private final List<Entry> reviews = Stream.of(
                    "flap-actuator",
                    "gearmotor-sprocket",
                    "gearbox-agitator",
                    "rack-axis",
                    "spur-pair",
                    "plastic-spur-pair")
            .map(name -> example(name, Purpose.REVIEW))
            .toList();
    private final Entry conveyor = example("conveyor-duty", Purpose.SELECT);
    private final Entry lift = example("lift-80-kg", Purpose.SELECT);
    private final Entry valve = example("valve-duty", Purpose.SELECT);
    private final Entry twoWormSets = Designs.entry(
            Purpose.SELECT,
            "{duty: {outputTorque: 100, outputSpeed: 5}, drive: [{family: worm-set}, {family: worm-set}]}");
    private int turn;

    @Benchmark
    public Outcome reviewOfAWormSet() {
        return advisor.judge(reviews.get(0), Purpose.REVIEW, Depth.VERDICT, 0);
    }

    @Benchmark
    public Outcome reviewOfEachFamily() {
        turn = (turn + 1) % reviews.size();
        return advisor.judge(reviews.get(turn), Purpose.REVIEW, Depth.VERDICT, 0);
    }

    @Benchmark
    public Outcome selectionOverAllFamilies() {
        return select(advisor, conveyor);
    }

    @Benchmark
    public Outcome selectionOfAGearmotorWithARack() {
        return select(advisor, lift);
    }

    @Benchmark
    public Outcome selectionOfTwoWormSets() {
        return select(advisor, twoWormSets);
    }

    @Benchmark
    public Outcome selectionFromWormSets() {
        return select(advisor, valve);
    }

    @Benchmark
    public Outcome selectionFromTenfoldWormSets() {
        return select(tenfold, valve);
    }

    private static Outcome select(Advisor by, Entry duty) {
        return by.judge(duty, Purpose.SELECT, Depth.VERDICT, Gearwise.DEFAULT_LIMIT);
    }

    private static Entry example(String name, Purpose purpose) {
        return Designs.entry(purpose, Resources.text("gearwise/examples/" + name + ".yaml"));
    }
}
