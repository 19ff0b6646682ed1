package gearwise.fuzz;

import gearwise.advisor.Advisor;
import gearwise.design.Entry;
import gearwise.design.Problem;
import gearwise.design.Purpose;
import gearwise.design.read.DesignReader;
import gearwise.design.read.DesignSource;
import gearwise.design.read.InputLimits;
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
            List<Entry> entries = READER.readAll(DesignSource.of(name, input), Purpose.REVIEW);
            if (entries.isEmpty()) {
                throw new AssertionError("no entry for " + name);
            }
            for (Entry entry : entries) {
                if (entry instanceof Entry.Unreadable unreadable) {
                    word(unreadable);
                }
            }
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
