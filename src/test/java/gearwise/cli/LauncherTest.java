package gearwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The clone's launcher, with scripts standing in for Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    /** Without flock, as on macOS. */
    private static final String TOOLS = "sh cat dirname find ln locale ls mkdir mv readlink rm sleep touch wc";

    private static final String MAVEN = """
            echo building; cat
            echo build >>"$LOG"
            while [ -e "$LOG.hold" ]; do sleep 0.1; done
            touch target/gearwise.jar
            [ ! -e "$LOG.fail" ]
            """;
    private static final String JAVA = """
            for argument do echo "$argument"; done; cat
            """;

    @TempDir
    Path folder;

    private Path clone;
    private Path log;
    private Shell shell;

    @BeforeEach
    void makeAClone() throws Exception {
        clone = folder.resolve("a clone");
        log = Files.createFile(folder.resolve("log"));
        Files.createDirectories(folder.resolve("bin"));
        Files.writeString(folder.resolve("bin/mvn"), "#!/bin/sh\n" + MAVEN);
        Files.writeString(folder.resolve("bin/java"), "#!/bin/sh\n" + JAVA);
        shell = new Shell(folder).set("PROJECT", Path.of("").toAbsolutePath()).set("LOG", log);
        Run made = shell.run("""
                set -e
                mkdir -p 'a clone/src/dist/lib' 'a clone/rules'
                cp "$PROJECT/gearwise" 'a clone'
                cp "$PROJECT/src/dist/lib/launch.sh" 'a clone/src/dist/lib'
                touch -t 202001010000 'a clone/rules/one.drl' 'a clone/rules'
                chmod +x bin/*
                ln -s '../a clone/gearwise' bin/gearwise
                for tool in %s; do ln -s "$(command -v $tool)" bin; done
                """.formatted(TOOLS));
        assertThat(made.status()).as(made.err()).isZero();
        shell.set("JAVA_HOME", folder).set("PATH", folder.resolve("bin"));
    }

    @Test
    void aFirstRunBuildsOnStandardErrorAndLeavesInputAndArgumentsAlone() throws Exception {
        Run run = shell.set("GEARWISE_OPTS", "-Xmx1g -Dall=*").run("echo design | gearwise review 'two words' '*'");

        assertThat(run.err()).contains("building").doesNotContain("design");
        assertThat(run.out())
                .contains("-Xmx1g\n-Dall=*\n")
                .endsWith("Main\nreview\ntwo words\n*\ndesign\n")
                .doesNotContain("building");
    }

    @Test
    void onlyAChangeBuildsAgain() throws Exception {
        launch();
        assertThat(launch().err()).isEmpty();
        assertThat(builds()).isEqualTo(1);

        Files.setLastModifiedTime(clone.resolve("rules/one.drl"), FileTime.from(Instant.now()));
        launch();

        assertThat(builds()).isEqualTo(2);
    }

    @Test
    void aFailedBuildNeverRunsItsJar() throws Exception {
        Files.createFile(Path.of(log + ".fail"));

        for (Run run : List.of(launch(), launch())) {
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).contains("the build failed");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ":/usr/bin:/bin"})
    void twoFirstRunsBuildOnce(String morePath) throws Exception {
        shell.set("PATH", folder.resolve("bin") + morePath);
        Path hold = Files.createFile(Path.of(log + ".hold"));
        Shell.Started first = shell.start("gearwise rules </dev/null");
        Shell.await(() -> builds() == 1);
        Shell.Started second = shell.start("gearwise rules </dev/null");
        assertThat(second.process().waitFor(300, TimeUnit.MILLISECONDS)).isFalse();

        Files.delete(hold);

        assertThat(first.finish().out()).endsWith("rules\n");
        assertThat(second.finish().out()).endsWith("rules\n");
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void whatAKilledBuildLeftIsClearedAndBuiltAgain() throws Exception {
        launch();
        shell.run("cd 'a clone/target' && touch unfinished-build && ln -s \"$(sh -c 'echo $$')\" build.owner");

        assertThat(launch().status()).isZero();
        assertThat(builds()).isEqualTo(2);
    }

    @Test
    void theServerAndALargeFileKeepTheOptimisingCompiler() throws Exception {
        assertThat(launch().out()).contains("TieredStopAtLevel=1");
        assertThat(shell.run("gearwise serve </dev/null").out()).doesNotContain("TieredStopAtLevel");
        Files.write(folder.resolve("large.csv"), new byte[11_000_000]);
        assertThat(shell.run("gearwise review large.csv </dev/null").out())
                .contains("Main")
                .doesNotContain("TieredStopAtLevel");
        assertThat(shell.run("gearwise review - -o large.csv </dev/null").out()).contains("TieredStopAtLevel=1");
    }

    @Test
    void aWrongJavaHomeIsNamed() throws Exception {
        shell.set("JAVA_HOME", clone);

        assertThat(launch().err()).contains("JAVA_HOME", "no bin/java");
    }

    private Run launch() throws Exception {
        return shell.run("gearwise rules </dev/null");
    }

    private int builds() throws IOException {
        return Files.readAllLines(log).size();
    }
}
