package gearwise.fuzz;

import gearwise.advisor.Advisor;
import gearwise.design.Entry;
import gearwise.design.Problem;
import gearwise.design.Purpose;
import gearwise.design.Segment;
import gearwise.design.read.DesignReader;
import gearwise.design.read.DesignSource;
import gearwise.design.read.InputLimits;
import gearwise.design.read.LoggedCycle;
import gearwise.text.Refusal;
import gearwise.text.Texts;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Jazzer target: any bytes, in any format or none, give at least one entry, and errors that can be worded. */
public final class DesignFileFuzzer {
    private static final DesignReader READER =
            new DesignReader(Advisor.standard().vocabulary(), InputLimits.HTTP);

    private DesignFileFuzzer() {}

    /** Loads and instruments the classes before Jazzer starts to time each input. */
    public static void fuzzerInitialize() {
        fuzzerTestOneInput("outputTorque,part,waivers\n5,none,A: b".getBytes(StandardCharsets.UTF_8));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        for (String name : List.of("-", "a.csv", "a.yaml", "a.json")) {
            asDesigns(DesignSource.of(name, input));
        }
        asLog(DesignSource.of("log.csv", input));
    }

    static void asDesigns(DesignSource source) {
        List<Entry> entries = READER.readAll(source, Purpose.REVIEW);
        if (entries.isEmpty()) {
            throw new AssertionError("no entry for " + source.name());
        }
        for (Entry entry : entries) {
            if (entry instanceof Entry.Unreadable unreadable) {
                word(unreadable);
            } else {
                ((Entry.Readable) entry).readings().forEach(Texts.english()::of);
            }
        }
    }

    static void asLog(DesignSource source) {
        try {
            LoggedCycle log = READER.readCycle(source);
            log.readings().forEach(Texts.english()::of);
            for (Segment segment : log.segments()) {
                if (segment.time() <= 0
                        || !Double.isFinite(segment.time() + segment.outputTorque() + segment.outputSpeed())) {
                    throw new AssertionError("a log gives " + segment);
                }
            }
        } catch (Refusal refusal) {
            refusal.reasons().forEach(Texts.english()::of);
        }
    }

    private static void word(Entry.Unreadable unreadable) {
        Texts texts = Texts.english();
        if (unreadable.problems().isEmpty()) {
            throw new AssertionError("an unreadable entry has no problem");
        }
        for (Problem problem : unreadable.problems()) {
            if (texts.of(problem.where()).startsWith("{")
                    || !texts.has(problem.message().key())) {
                throw new AssertionError("no wording for " + problem.message().key());
            }
            texts.of(problem.message());
        }
    }
}
