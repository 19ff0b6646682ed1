package gearwise.cli;

import gearwise.report.Terminal;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/**
 * The standard streams, and whether a person is watching them.
 *
 * @param colour whether standard output may be coloured
 */
record Streams(
        InputStream in, OutputStream out, PrintStream err, boolean outIsWatched, boolean errIsWatched, boolean colour) {
    /** Java cannot tell for each stream whether it is a terminal, so the launcher says so in this property. */
    private static final String LAUNCHER_SAYS = "gearwise.terminals";

    /** The first Java that gives a console also where the streams are redirected. */
    private static final int CONSOLE_ALWAYS = 22;

    static Streams system() {
        String said = System.getProperty(LAUNCHER_SAYS);
        boolean out = said == null ? hasConsole() : said.contains("out");
        boolean err = said == null ? out : said.contains("err");
        // System.out would swallow a full disk, and both system streams would follow the locale's encoding.
        return new Streams(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
                out,
                err,
                out && wantsColour(System.getenv()));
    }

    static boolean wantsColour(Map<String, String> environment) {
        boolean capable = environment.containsKey("WT_SESSION")
                || !environment.getOrDefault("TERM", "dumb").equals("dumb");
        return capable && environment.getOrDefault("NO_COLOR", "").isEmpty();
    }

    /** Writes one line to standard error, with any control code in it made harmless. */
    void tell(String line) {
        err.print(Terminal.clean(line) + "\n");
    }

    @SuppressWarnings("SystemConsoleNull") // Both the old and the new behaviour are handled.
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (Runtime.version().feature() < CONSOLE_ALWAYS
                            || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
