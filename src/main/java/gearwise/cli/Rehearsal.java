package gearwise.cli;

import gearwise.text.Resources;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Runs the usual commands once on the shipped examples and discards their output, so that the launcher can list the
 * classes to archive. It compiles no rules: archiving the rule compiler's classes crashes the JVM.
 */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] args) {
        Main.prepare(List.of("review"));
        Streams.system();
        for (String path : Resources.list("examples")) {
            if (path.matches("examples/[^/]+\\.(yaml|json|csv)")) {
                run(Resources.text("gearwise/" + path), "review", "-", "--format", "text");
            }
        }
        String duty = "{\"duty\": {\"outputTorque\": \"20 Nm\", \"outputSpeed\": 40}}";
        for (String format : List.of("text", "json", "markdown", "junit", "csv")) {
            run(duty, "select", "-", "--format", format);
            run("part,outputTorque [Nm]\nA40U35,20\n", "review", "-", "--format", format);
        }
        run(duty, "select", "-", "--format", "pdf");
        run("{\"duty\": {\"outputTorque\": 100, \"outputSpeed\": 5}}", "select", "-", "--format", "text");
        run("", "catalog", "list");
        run("", "rules");
    }

    private static void run(String input, String... args) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        Main.run(
                new Streams(in, nowhere, new PrintStream(nowhere, false, StandardCharsets.UTF_8), false, false, false),
                args);
    }
}
