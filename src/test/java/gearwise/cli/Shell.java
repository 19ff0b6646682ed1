package gearwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** Runs a POSIX shell script as a user would, with a bare environment and no locale. */
final class Shell {
    static final long PATIENCE_MINUTES = 5;

    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();

    /** A started script, whose streams go to files. */
    record Started(Process process, Path out, Path err) {
        Run finish() throws IOException, InterruptedException {
            if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
                throw new AssertionError("the script hangs");
            }
            return new Run(process.exitValue(), Files.readAllBytes(out), Files.readString(err));
        }
    }

    Shell(Path folder) {
        this.folder = folder;
        environment.put("PATH", "/usr/bin:/bin");
        environment.put("JAVA_HOME", System.getProperty("java.home"));
    }

    Shell set(String variable, Object value) {
        environment.put(variable, value.toString());
        return this;
    }

    Run run(String script) throws IOException, InterruptedException {
        return start(script).finish();
    }

    Started start(String script) throws IOException {
        Path own = Files.createTempDirectory(folder, ".run");
        // From a file, the script's bytes do not depend on this JVM's locale.
        Path file = Files.writeString(own.resolve("script"), script);
        ProcessBuilder builder = new ProcessBuilder("/bin/sh", file.toString())
                .directory(folder.toFile())
                .redirectOutput(own.resolve("out").toFile())
                .redirectError(own.resolve("err").toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        return new Started(builder.start(), own.resolve("out"), own.resolve("err"));
    }

    static void await(Callable<Boolean> condition) throws Exception {
        long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(PATIENCE_MINUTES);
        while (!condition.call()) {
            assertThat(end - System.nanoTime()).as("time left to wait").isPositive();
            Thread.sleep(20);
        }
    }
}
