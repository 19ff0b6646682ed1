package gearwise.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.web.Served;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class HangupsTest {
    /** Far more work than the test's patience, in a format that writes nothing until its end. */
    private static final String ENDLESS =
            "- {duty: {outputTorque: 900, outputSpeed: 0.1}, drive: [{}, {}, {}]}\n".repeat(10_000);

    @Test
    void aSearchStopsWhenItsCallerHangsUp() throws IOException, InterruptedException {
        URI server = Served.uri("/");
        try (Socket caller = new Socket(server.getHost(), server.getPort())) {
            String head = "POST /api/v1/select?format=junit HTTP/1.1\r\nHost: " + server.getAuthority()
                    + "\r\nContent-Length: " + ENDLESS.length() + "\r\n\r\n";
            caller.getOutputStream().write((head + ENDLESS).getBytes(StandardCharsets.US_ASCII));
            assertThat(comesTo(true)).as("the search starts").isTrue();
        }

        assertThat(comesTo(false)).as("the search stops").isTrue();
        assertThat(Served.post("/api/v1/select", "application/yaml", "duty: {outputTorque: 30, outputSpeed: 47}")
                        .status())
                .isEqualTo(200);
    }

    /** Waits until a request is, or is no longer, being judged. */
    private static boolean comesTo(boolean judging) throws InterruptedException {
        Instant end = Instant.now().plus(Served.PATIENCE);
        while (Instant.now().isBefore(end)) {
            boolean busy = Thread.getAllStackTraces().values().stream()
                    .flatMap(Arrays::stream)
                    .anyMatch(frame -> frame.getClassName().equals("gearwise.Gearwise")
                            && frame.getMethodName().equals("report"));
            if (busy == judging) {
                return true;
            }
            Thread.sleep(50);
        }
        return false;
    }
}
