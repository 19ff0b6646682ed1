package gearwise.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.report.Format;
import gearwise.text.Spelling;
import gearwise.web.Served;
import gearwise.web.Served.Answer;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ApiTest {
    private static final String REVIEW = "/api/v1/review";
    private static final String YAML = "application/yaml";
    private static final String OVERLOADED =
            "name: Flap\nduty:\n  outputTorque: 400 Nm\n  dutyCycle: 50 %\ndrive:\n  part: A40U35\n";
    private static final int TEN_MB = 10 << 20;

    @Test
    void anOrderCodeIsFoundWithItsSlashesEncoded() {
        Answer answer = Served.get("/api/v1/parts/NMS%2040%20HU%20-%2020%2F1%20-%2071L%2F4");

        assertThat(answer.status()).isEqualTo(200);
        assertThat(answer.text()).isEqualTo(Served.get("/api/v1/parts/NMS40-20").text());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {YAML, "text/yaml", "text/plain", "application/octet-stream", "application/x-www-form-urlencoded"
            })
    void aFailingDesignIsAnAnswer(String type) {
        Answer answer = Served.post(REVIEW, type, OVERLOADED);

        assertThat(answer.status()).isEqualTo(200);
        assertThat(answer.json().at("/designs/0/verdict").asString()).isEqualTo("fail");
    }

    @Test
    void oneBadRowLeavesTheOthersJudged() {
        Answer answer = Served.post(REVIEW, "text/csv", "outputTorque,part\nmuch,A40U35\n400,A40U35\n");

        assertThat(answer.status()).isEqualTo(200);
        assertThat(answer.json().at("/designs/0/verdict").asString()).isEqualTo("invalid");
        assertThat(answer.json().at("/designs/1/verdict").asString()).isEqualTo("fail");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "application/json | {\"duty\":\\n{\"outputTorque\": }}                   | line 2",
                "application/yaml | duty:\\n  outputTorqe: 25\\ndrive: {part: A40U35} | line 2",
                "application/yaml | ''                                                | stdin"
            })
    void aBodyWithNoReadableDesignNamesThePlace(String type, String body, String place) {
        Answer answer = Served.post(REVIEW + "?format=pdf", type, body.replace("\\n", "\n"));

        assertProblem(answer, 400, place);
        assertThat(answer.json().at("/errors/0/where").asString()).contains(place);
        assertThat(answer.header("Content-Disposition")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "format=pfd, pdf",
        "fromat=pdf, format",
        "rules=/tmp, no option",
        "catalog=/tmp, no option",
        "baseline=a.json, no option",
        "limit=-1, whole number",
        "strict=maybe, true",
        "format=pdf&format=csv, twice",
        "lang=de&units=zoll, Meinten Sie"
    })
    void aWrongOptionIsRefused(String option, String detail) {
        assertProblem(Served.post(REVIEW + "?" + option, YAML, OVERLOADED), 400, detail);
    }

    @ParameterizedTest
    @CsvSource({
        "catalog/wormset, worm-set",
        "rules/WORM-TORQE, WORM-TORQUE",
        "parts/A40U355, A40U35",
        "nothing, /api/v1/nothing"
    })
    void anUnknownNameGetsTheNearest(String route, String nearest) {
        assertProblem(Served.page("/api/v1/" + route), 404, nearest);
    }

    @Test
    void aWrongMethodIsToldTheRightOne() {
        Answer answer = Served.get(REVIEW);

        assertProblem(answer, 405, "GET");
        assertThat(answer.header("Allow")).isEqualTo("POST");
    }

    @Test
    void aBodyOfExactlyTheLimitIsRead() {
        String padding = ("#" + "x".repeat(1022) + "\n").repeat(TEN_MB / 1024);

        String sheet = "outputTorque,part\n400,A40U35\n";

        assertThat(Served.post(REVIEW, "text/csv", sheet + padding.substring(0, TEN_MB - sheet.length()))
                        .status())
                .isEqualTo(200);
    }

    @Test
    void aBodyPastTheLimitIsRefusedBeforeItIsSent() throws IOException {
        URI server = Served.uri("/");
        try (Socket socket = new Socket(server.getHost(), server.getPort())) {
            socket.setSoTimeout((int) Served.PATIENCE.toMillis());
            socket.getOutputStream()
                    .write("POST %s HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\nContent-Length: %d\r\n\r\n"
                            .formatted(REVIEW, TEN_MB + 1)
                            .getBytes(StandardCharsets.US_ASCII));

            assertThat(new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.US_ASCII))
                            .readLine())
                    .startsWith("HTTP/1.1 413");
        }
    }

    @Test
    void aChunkedBodyOrAFormPastTheLimitIsRefused() {
        assertProblem(
                Served.post(
                        REVIEW,
                        YAML,
                        BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[2 * TEN_MB]))),
                413,
                "10 MB");
        assertProblem(Served.postForm(REVIEW, "file=big.csv", "x".repeat(TEN_MB + 1)), 413, "10 MB");
    }

    @Test
    void eachOtherLimitIsNamed() {
        assertProblem(
                Served.post(REVIEW, "text/csv", "outputTorque,part\n" + "1,A40U35\n".repeat(20_001)), 413, "20000");
        assertProblem(Served.post(REVIEW, "application/json", "[".repeat(21) + "]".repeat(21)), 413, "20 levels");
        assertProblem(
                Served.post(REVIEW, YAML, "duty: {outputTorque: 1}\ndrive:\n" + "- part: A40U35\n".repeat(7)),
                413,
                "6 stages");
    }

    @Test
    void aLongReportArrivesWholeAndInOrder() {
        String rows = IntStream.range(0, 3000)
                .mapToObj(row -> "Row " + row + ",5,A40U35\n")
                .collect(Collectors.joining());

        List<String> lines = Served.post(REVIEW + "?format=csv", "text/csv", "name,outputTorque,part\n" + rows)
                .text()
                .lines()
                .skip(1)
                .toList();

        assertThat(lines.stream().map(line -> line.substring(0, line.indexOf(','))))
                .containsExactlyElementsOf(
                        IntStream.range(0, 3000).mapToObj(row -> "Row " + row).toList());
    }

    @Test
    void aFormBringsABaselineAlong() {
        String before =
                Served.post(REVIEW, YAML, OVERLOADED.replace("400", "4")).text();

        Answer answer =
                Served.postForm(REVIEW + "?format=text", "file=flap.yaml", OVERLOADED, "baseline=before.json", before);

        assertThat(answer.text()).contains("baseline");
        assertThat(Served.postForm(REVIEW + "?format=text", "file=flap.yaml", OVERLOADED)
                        .text())
                .doesNotContain("baseline");
        assertProblem(Served.postForm(REVIEW, "other", OVERLOADED), 400, "holds no file");
    }

    @Test
    void aFileNameStaysInsideItsHeader() {
        Answer answer =
                Served.post(REVIEW + "?format=html&filename=..%2Fa%22%0D%0ASet-Cookie:+b.yaml", YAML, OVERLOADED);

        assertThat(answer.header("Content-Disposition")).isEqualTo("attachment; filename=\"a-Set-Cookie-b.html\"");
        assertThat(answer.header("Content-Security-Policy"))
                .startsWith("default-src 'none'")
                .doesNotContain("script");
    }

    @Test
    void healthIsTheOnlyActuator() {
        assertThat(Served.get("/actuator/health").json().get("status").asString())
                .isEqualTo("UP");
        assertThat(Served.get("/actuator/env").status()).isEqualTo(404);
    }

    @Test
    void everyExampleOfTheDescriptionWorks() {
        List<Answer> answers = new ArrayList<>();
        for (Map.Entry<String, JsonNode> route :
                Served.get("/v3/api-docs").json().get("paths").properties()) {
            for (Map.Entry<String, JsonNode> body :
                    route.getValue().at("/post/requestBody/content").properties()) {
                JsonNode example = body.getValue().get("example");
                if (example != null) {
                    answers.add(Served.post(
                            route.getKey(),
                            body.getKey(),
                            example.isString() ? example.asString() : example.toString()));
                }
            }
            if (route.getValue().has("get")) {
                answers.add(Served.get(route.getKey()
                        .replaceFirst(
                                "\\{\\w+}",
                                route.getValue().at("/get/parameters/0/example").asString(""))));
            }
        }

        assertThat(answers).hasSize(13).allSatisfy(answer -> {
            assertThat(answer.status()).as(answer.text()).isEqualTo(200);
            assertThat(answer.json().findValuesAsString("verdict")).doesNotContain("invalid");
        });
    }

    @Test
    void aBriefReportLeavesTheWorkingOut() {
        assertThat(Served.post(REVIEW + "?format=text", YAML, OVERLOADED).text())
                .contains("Key figures");
        assertThat(Served.post(REVIEW + "?format=text&brief", YAML, OVERLOADED).text())
                .contains("WORM-TORQUE", "Summary")
                .doesNotContain("Key figures");
    }

    @Test
    void theDescriptionIsWholeAndNamesEveryOption() {
        JsonNode api = Served.get("/v3/api-docs").json();
        JsonNode options = api.at("/paths/~1api~1v1~1review/post/parameters");

        assertThat(api.findValuesAsString("$ref"))
                .isNotEmpty()
                .allMatch(reference -> api.at(reference.substring(1)).isObject());
        assertThat(api.at("/components/schemas/duty/properties").propertyNames())
                .contains("outputTorque", "cycle");
        assertThat(api.at("/components/parameters/format/schema/enum")
                        .valueStream()
                        .map(JsonNode::asString))
                .containsExactlyElementsOf(Spelling.all(Format.class));
        assertThat(options.valueStream()
                        .map(option -> (option.has("$ref")
                                        ? api.at(option.get("$ref").asString().substring(1))
                                        : option)
                                .get("name")
                                .asString()))
                .containsExactlyInAnyOrderElementsOf(JudgingApi.OPTIONS);
    }

    @Test
    void thirtyTwoCallersGetTheirOwnAnswersWhileOneIsRefused() throws Exception {
        List<Callable<Boolean>> callers = new ArrayList<>();
        for (int caller = 1; caller <= 32; caller++) {
            // A40U35 carries about 40 Nm here: the odd callers stay far below that, and the even ones far above.
            int torque = caller % 2 == 1 ? caller : 10 * (caller + 10);
            String name = "Caller " + caller;
            String design = "{name: %s, duty: {outputTorque: %d, dutyCycle: 5 %%}, drive: {part: A40U35}}"
                    .formatted(name, torque);
            callers.add(() -> {
                for (int call = 0; call < 5; call++) {
                    JsonNode result = Served.post(REVIEW, YAML, design).json().at("/designs/0");
                    assertThat(result.get("name").asString()).isEqualTo(name);
                    assertThat(result.at("/stages/0/values/outputTorque/value").asDouble())
                            .isEqualTo(torque);
                    assertThat(result.get("verdict").asString()).isEqualTo(torque < 100 ? "pass" : "fail");
                }
                return true;
            });
        }
        callers.add(16, () -> Served.post(REVIEW, YAML, "x".repeat(TEN_MB + 1)).status() == 413);
        ExecutorService threads = Executors.newFixedThreadPool(callers.size());
        try {
            for (Future<Boolean> caller : threads.invokeAll(callers)) {
                assertThat(caller.get()).isTrue();
            }
        } finally {
            threads.shutdownNow();
        }
    }

    private static void assertProblem(Answer answer, int status, String detail) {
        assertThat(answer.status()).as(answer.text()).isEqualTo(status);
        assertThat(answer.header("Content-Type")).isEqualTo("application/problem+json");
        assertThat(answer.json().get("status").asInt()).isEqualTo(status);
        assertThat(answer.detail()).contains(detail);
    }
}
