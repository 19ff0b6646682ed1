package gearwise.web;

import gearwise.Gearwise;
import gearwise.report.Format;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One server on a free loopback port for all tests, and a client for it. */
public final class Served {
    public static final Gearwise GEARWISE = Gearwise.standard();

    /** Long enough for a machine that is busy with much else. */
    public static final Duration PATIENCE = Duration.ofMinutes(3);

    private static final Server SERVER = Server.start(GEARWISE, "127.0.0.1", 0);
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();
    private static final String BOUNDARY = "b0undary";

    private Served() {}

    /** An answer. */
    public record Answer(HttpResponse<byte[]> response) {
        public int status() {
            return response.statusCode();
        }

        public byte[] bytes() {
            return response.body();
        }

        public String text() {
            return new String(response.body(), StandardCharsets.UTF_8);
        }

        public JsonNode json() {
            return JsonMapper.shared().readTree(response.body());
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        public String detail() {
            return json().get("detail").asString();
        }
    }

    /** A report's bytes to compare. A workbook's are its parts without the one that holds the time of writing. */
    public static String comparable(byte[] report, Format format) throws IOException {
        if (format != Format.XLSX) {
            return new String(report, StandardCharsets.ISO_8859_1);
        }
        StringBuilder parts = new StringBuilder();
        try (ZipFile zip = ZipFile.builder().setByteArray(report).get()) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                if (!part.getName().equals("docProps/core.xml")) {
                    parts.append(new String(zip.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8));
                }
            }
        }
        return parts.toString();
    }

    public static URI uri(String address) {
        return SERVER.address().resolve(address);
    }

    public static Answer get(String address) {
        return send(HttpRequest.newBuilder(uri(address)));
    }

    /** As a browser asks. */
    public static Answer page(String address) {
        return send(HttpRequest.newBuilder(uri(address)).header("Accept", "text/html"));
    }

    public static Answer post(String address, String type, String body) {
        return post(address, type, BodyPublishers.ofString(body));
    }

    public static Answer post(String address, String type, BodyPublisher body) {
        return send(HttpRequest.newBuilder(uri(address))
                .header("Content-Type", type)
                .POST(body));
    }

    /** Sends a form: each part as its field, or as {@code field=file name}, and then its text. */
    public static Answer postForm(String address, String... fieldsAndTexts) {
        StringBuilder form = new StringBuilder();
        for (int i = 0; i < fieldsAndTexts.length; i += 2) {
            form.append("--%s\r\nContent-Disposition: form-data; name=\"%s\"\r\n\r\n%s\r\n"
                    .formatted(BOUNDARY, fieldsAndTexts[i].replace("=", "\"; filename=\""), fieldsAndTexts[i + 1]));
        }
        return post(address, "multipart/form-data; boundary=" + BOUNDARY, form + "--" + BOUNDARY + "--\r\n");
    }

    public static Answer send(HttpRequest.Builder request) {
        try {
            return new Answer(CLIENT.send(request.timeout(PATIENCE).build(), BodyHandlers.ofByteArray()));
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
