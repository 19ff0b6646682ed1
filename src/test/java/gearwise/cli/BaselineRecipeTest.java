package gearwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's recipe as a CI job would: in a shallow clone of the one branch under review. */
@DisabledOnOs(OS.WINDOWS)
class BaselineRecipeTest {
    private static final String JOB = """
            gearwise() { "$JAVA" -XX:TieredStopAtLevel=1 gearwise.cli.Main "$@"; }
            commit() { git add -A; git -c user.name=Test -c user.email=test@example.org commit -q --allow-empty -m "$1"; }
            git init -q -b main origin
            cd origin
            if [ -n "$BEFORE" ]; then mkdir drives; printf %s "$BEFORE" > drives/flap.yaml; fi
            commit Before
            git checkout -q -b change
            mkdir -p drives
            printf %s "$AFTER" > drives/flap.yaml
            commit After
            git clone -q --depth 1 --branch change "file://$PWD" ../job
            cd ../job
            test "$(git rev-parse --is-shallow-repository)" = true
            """;

    @TempDir
    Path folder;

    @Test
    void itShowsWhatChangedAndKeepsTheGate() throws Exception {
        assertThat(job(Run.LIGHT, Run.LIGHT.replace("10 Nm", "400 Nm"), 1)).contains("Verdict: was pass, now fail.");
    }

    @Test
    void theFirstDesignsOfARepositoryNeedNoBaseline() throws Exception {
        assertThat(job("", Run.LIGHT, 0)).contains("1 design: 1 pass.");
    }

    private String job(String before, String after, int status) throws IOException, InterruptedException {
        String manual = Files.readString(Path.of("docs/ci.md"));
        String recipe = manual.substring(manual.lastIndexOf("```sh\n") + "```sh\n".length(), manual.lastIndexOf("```"));
        ProcessBuilder job = new ProcessBuilder("sh", "-ec", JOB + recipe)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        job.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        job.environment()
                .putAll(Map.of(
                        "JAVA",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "CLASSPATH",
                        System.getProperty("java.class.path"),
                        "TMPDIR",
                        folder.toString(),
                        "GIT_CONFIG_GLOBAL",
                        "/dev/null",
                        "BEFORE",
                        before,
                        "AFTER",
                        after));
        Process process = job.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(status);
        return output;
    }
}
