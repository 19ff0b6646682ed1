package gearwise.cli;

import gearwise.text.Texts;
import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** Counts designs on one line of a terminal, once a run has lasted long enough to wonder about. */
final class Progress implements AutoCloseable {
    private static final long FIRST_AFTER = TimeUnit.SECONDS.toNanos(1);
    private static final long THEN_EVERY = TimeUnit.MILLISECONDS.toNanos(200);

    private final PrintStream err;
    private final Texts texts;
    private final LongSupplier nanoClock;
    private long due;
    private int designs;
    private int width;

    Progress(PrintStream err, Texts texts, LongSupplier nanoClock) {
        this.err = err;
        this.texts = texts;
        this.nanoClock = nanoClock;
        this.due = nanoClock.getAsLong() + FIRST_AFTER;
    }

    void count() {
        designs++;
        long now = nanoClock.getAsLong();
        if (now - due >= 0) {
            due = now + THEN_EVERY;
            String line = texts.of("cli.progress", "count", designs);
            width = line.length();
            err.print("\r" + line);
        }
    }

    /** Wipes the line. */
    @Override
    public void close() {
        if (width > 0) {
            err.print("\r" + " ".repeat(width) + "\r");
        }
    }
}
