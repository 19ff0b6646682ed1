package gearwise.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One run of the command line inside the test's JVM. */
record Run(int status, byte[] bytes, String err) {
    /** A40U35 is rated 46.5 Nm with synthetic oil; 10 Nm is far inside every limit. */
    static final String LIGHT = """
            name: Light
            duty: {outputTorque: 10 Nm, inputSpeed: 700 rpm, dutyCycle: 20 %}
            drive: {part: A40U35, housingTemperature: 50}
            """;

    static final String OVERLOADED = LIGHT.replace("Light", "Overloaded").replace("10 Nm", "400 Nm");
    static final String WAIVED =
            LIGHT.replace("50}", "95}") + "waivers: [{rule: HOUSING-TEMPERATURE, reason: Tested}]\n";
    /** The worm set catalogue rates no shaft load. */
    static final String INCOMPLETE = LIGHT.replace("20 %", "20 %, radialLoad: 500 N");

    static final String MISTYPED = LIGHT.replace("outputTorque", "outputTorqe");

    static Run of(Object... args) {
        return fed("", args);
    }

    static Run fed(String input, Object... args) {
        return run(input, false, args);
    }

    static Run onTerminal(String input, Object... args) {
        return run(input, true, args);
    }

    /** A run whose standard output is the given stream. */
    static Run into(OutputStream out, String input, boolean terminal, Object... args) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Streams streams = new Streams(
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                out,
                new PrintStream(err, true, StandardCharsets.UTF_8),
                terminal,
                terminal,
                terminal);
        int status = Main.run(streams, Stream.of(args).map(String::valueOf).toArray(String[]::new));
        return new Run(status, new byte[0], err.toString(StandardCharsets.UTF_8));
    }

    String out() {
        return new String(bytes, StandardCharsets.UTF_8);
    }

    /** The output with its wrapping and padding undone. */
    String prose() {
        return out().replaceAll("\\s+", " ");
    }

    JsonNode json() {
        return JsonMapper.shared().readTree(bytes);
    }

    private static Run run(String input, boolean terminal, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Run run = into(out, input, terminal, args);
        return new Run(run.status, out.toByteArray(), run.err);
    }
}
