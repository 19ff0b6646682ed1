package gearwise.cli;

import gearwise.text.Texts;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Shows on one line of a terminal that a run is at work, once it has been silent long enough to wonder. */
final class Progress implements AutoCloseable {
    private static final long SILENCE = TimeUnit.SECONDS.toNanos(1);
    private static final long MILLIS_BETWEEN_LINES = 200;

    private final PrintStream err;
    private final Texts texts;
    private final LongSupplier nanoClock;
    private final long started;
    private @Nullable Timer timer;
    private long lastOutput;
    private boolean lineIsFree = true;
    private int designs;
    private int width;

    Progress(PrintStream err, Texts texts, LongSupplier nanoClock) {
        this.err = err;
        this.texts = texts;
        this.nanoClock = nanoClock;
        this.started = nanoClock.getAsLong();
        this.lastOutput = started;
    }

    /** A timer draws the line, because a single search reports nothing until it ends. */
    void start() {
        timer = new Timer("gearwise-progress", true);
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        show();
                    }
                },
                MILLIS_BETWEEN_LINES,
                MILLIS_BETWEEN_LINES);
    }

    synchronized void count() {
        designs++;
    }

    synchronized void show() {
        long now = nanoClock.getAsLong();
        if (lineIsFree && now - lastOutput >= SILENCE) {
            String line = texts.of(
                    designs == 0 ? "cli.working" : "cli.progress",
                    "count",
                    designs,
                    "seconds",
                    TimeUnit.NANOSECONDS.toSeconds(now - started));
            width = line.length();
            err.print("\r" + line);
        }
    }

    /** The report's stream on the same terminal: each piece shows at once, and never runs into the line. */
    OutputStream sharedWith(OutputStream report) {
        return new FilterOutputStream(report) {
            @Override
            public void write(int single) throws IOException {
                write(new byte[] {(byte) single}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                if (length > 0) {
                    pass(report, bytes, from, length);
                }
            }
        };
    }

    private synchronized void pass(OutputStream report, byte[] bytes, int from, int length) throws IOException {
        wipe();
        report.write(bytes, from, length);
        report.flush();
        lastOutput = nanoClock.getAsLong();
        lineIsFree = bytes[from + length - 1] == '\n';
    }

    @Override
    public synchronized void close() {
        if (timer != null) {
            timer.cancel();
        }
        wipe();
        lineIsFree = false;
    }

    private void wipe() {
        if (width > 0) {
            err.print("\r" + " ".repeat(width) + "\r");
            width = 0;
        }
    }
}
