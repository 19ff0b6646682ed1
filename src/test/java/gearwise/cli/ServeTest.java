package gearwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.report.Format;
import gearwise.text.Spelling;
import gearwise.web.Served;
import gearwise.web.Served.Answer;
import gearwise.web.http.Query;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The server beside the command line. */
class ServeTest {
    private static final String BATCH =
            "name,outputTorque,outputSpeed,part\nFlap,10,40,A40U35\nBad,much,40,A40U35\nHeavy,400,40,A40U35\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Format.class)
    void aReviewHasTheCommandsBytesInEveryFormat(Format format) throws IOException {
        Run command = Run.fed(
                BATCH,
                "review",
                "-",
                "--format",
                Spelling.of(format),
                "--lang",
                "de",
                "--units",
                "imperial",
                "--verbose",
                "--strict",
                "--project",
                "Tür & Tor",
                "--author",
                "A",
                "--checked-by",
                "B",
                "--sign-off",
                "C",
                "--date",
                "1 May");
        Answer answer = Served.post(
                "/api/v1/review?format=" + Spelling.of(format)
                        + "&lang=de&units=imperial&verbose&strict=true&project=T%C3%BCr+%26+Tor&author=A&checked-by=B&sign-off=C&date=1+May",
                "text/csv",
                BATCH);

        assertThat(answer.status()).isEqualTo(200);
        assertThat(answer.header("Content-Type")).isEqualTo(format.mediaType());
        assertThat(Served.comparable(answer.bytes(), format))
                .isNotEmpty()
                .isEqualTo(Served.comparable(command.bytes(), format));
    }

    @Test
    void aSelectionHasTheCommandsBytes() {
        String duty = "duty: {outputTorque: 30, outputSpeed: 47}";

        assertThat(Served.post("/api/v1/select?limit=2", "application/yaml", duty)
                        .text())
                .contains("candidates")
                .isEqualTo(Run.fed(duty, "select", "-", "--format", "json", "--limit", "2")
                        .out());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
                "application/octet-stream",
                "application/x-www-form-urlencoded"
            })
    void aWorkbookHasTheCommandsBytesWhateverItIsSentAs(String type) throws IOException {
        Path workbook = folder.resolve("drives.xlsx");
        Run.of("init", "--output", workbook);

        assertThat(Served.post(
                                "/api/v1/review?filename=" + Query.encode(workbook.toString()),
                                type,
                                BodyPublishers.ofFile(workbook))
                        .text())
                .contains("findings")
                .isEqualTo(Run.of("review", workbook, "--format", "json").out());
    }

    @ParameterizedTest
    @CsvSource({
        "catalog, catalog list",
        "catalog/worm-set, catalog list worm-set",
        "catalog/audit, catalog audit",
        "'parts/A31U20/0,75', 'catalog show A31U20/0,75'",
        "rules, rules",
        "rules/worm-torque, explain WORM-TORQUE",
        "schema, schema"
    })
    void aListingHasTheCommandsBytes(String route, String command) {
        assertThat(Served.get("/api/v1/" + route + "?lang=de").text())
                .isEqualTo(Run.of((Object[]) (command + " --format json --lang de").split(" "))
                        .out());
    }

    @Test
    void aPortInUseIsOneLine() {
        int taken = Served.uri("/").getPort();

        Run run = Run.of("serve", "--port", taken);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains("port " + taken, "--port");
    }

    @Test
    void aPortOutOfRangeIsRefused() {
        assertThat(Run.of("serve", "--port", 65_536).err()).contains("65535");
    }

    @Test
    @Timeout(value = 10, unit = TimeUnit.MINUTES)
    void theCommandServesTheOperatorsRulesAndSaysOnlyWhere() throws Exception {
        Process server = java("serve", "--port", "0", "--rules", "examples/house-rules")
                .redirectErrorStream(true)
                .start();
        try (BufferedReader said = server.inputReader()) {
            Matcher address = Pattern.compile("http://127\\.0\\.0\\.1:\\d+/").matcher(said.readLine());
            assertThat(address.find()).isTrue();

            assertThat(Served.send(HttpRequest.newBuilder(URI.create(address.group() + "rules")))
                            .text())
                    .contains("House rules");

            server.toHandle().destroy();
            assertThat(said.lines()).isEmpty();
        } finally {
            server.destroyForcibly();
        }
    }

    @Test
    @Timeout(value = 10, unit = TimeUnit.MINUTES)
    void anotherCommandLoadsNeitherSpringNorLogback() throws Exception {
        ProcessBuilder review = java(
                "review",
                "examples/flap-actuator.yaml",
                "--format",
                "html",
                "--output",
                folder.resolve("report.html").toString());
        review.command().add(1, "-Xlog:class+load");

        List<String> loaded =
                review.redirectErrorStream(true).start().inputReader().lines().toList();

        assertThat(loaded).anyMatch(line -> line.contains(" gearwise.advisor.Advisor "));
        assertThat(loaded.stream()
                        .filter(line ->
                                line.matches(".* (org\\.springframework|ch\\.qos\\.logback|gearwise\\.web)\\..*")))
                .isEmpty();
    }

    private static ProcessBuilder java(String... arguments) {
        String java = String.join(File.separator, System.getProperty("java.home"), "bin", "java");
        List<String> command = new ArrayList<>(List.of(
                java,
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }
}
