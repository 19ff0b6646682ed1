package gearwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.text.Texts;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final ByteArrayOutputStream terminal = new ByteArrayOutputStream();
    private final AtomicLong seconds = new AtomicLong();
    private final Progress progress =
            new Progress(new PrintStream(terminal), Texts.english(), () -> TimeUnit.SECONDS.toNanos(seconds.get()));

    @Test
    void aListIsCountedOnlyAfterASecondAndTheLineIsWiped() {
        progress.count();
        progress.show();
        assertThat(terminal.size()).isZero();

        seconds.set(1);
        progress.count();
        progress.show();
        progress.close();
        progress.show();

        assertThat(terminal).hasToString(shownAndWiped("At work for 1 s; designs judged: 2"));
    }

    @Test
    void aLongSearchShowsUntilItsResultComes() throws IOException {
        OutputStream report = progress.sharedWith(terminal);
        seconds.set(3);
        progress.show();
        report.write("PASS\n".getBytes(StandardCharsets.UTF_8));
        progress.show();

        assertThat(terminal).hasToString(shownAndWiped("At work for 3 s") + "PASS\n");
    }

    @Test
    void aHalfWrittenLineOfTheReportIsNeverOverwritten() throws IOException {
        progress.sharedWith(terminal).write('{');
        seconds.set(3);
        progress.show();

        assertThat(terminal).hasToString("{");
    }

    private static String shownAndWiped(String line) {
        return "\r" + line + "\r" + " ".repeat(line.length()) + "\r";
    }
}
