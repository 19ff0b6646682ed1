package gearwise.report.baseline;

import gearwise.advisor.result.Status;
import gearwise.advisor.result.Verdict;
import gearwise.text.Message;
import gearwise.text.Refusal;
import gearwise.text.Spelling;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.json.JsonFactory;

/** Streams through a JSON result and keeps only what is compared. Fields that it does not know are skipped. */
final class BaselineReader {
    private final JsonParser json;
    private final String file;

    private BaselineReader(JsonParser json, String file) {
        this.json = json;
        this.file = file;
    }

    static Baseline read(InputStream in, String file) {
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
                .build();
        try (JsonParser json = factory.createParser(ObjectReadContext.empty(), in)) {
            return new BaselineReader(json, file).result();
        } catch (JacksonIOException e) {
            throw new Refusal(Message.of("baseline.unreadable", "file", file));
        } catch (JacksonException e) {
            TokenStreamLocation place = e.getLocation();
            throw new Refusal(Message.of(
                    "baseline.notJson", "file", file, "line", place == null ? 1 : Math.max(1, place.getLineNr())));
        }
    }

    private Baseline result() {
        if (json.nextToken() != JsonToken.START_OBJECT) {
            throw notAResult();
        }
        boolean versioned = false;
        String catalogDigest = "";
        String rulesDigest = "";
        List<Snapshot> designs = null;
        for (String field = nextField(); field != null; field = nextField()) {
            switch (field) {
                case "formatVersion" -> {
                    checkVersion();
                    versioned = true;
                }
                case "catalogDigest" -> catalogDigest = text();
                case "rulesDigest" -> rulesDigest = text();
                case "designs" -> designs = objects(this::design);
                default -> json.skipChildren();
            }
        }
        if (!versioned || designs == null) {
            throw notAResult();
        }
        return new Baseline(catalogDigest, rulesDigest, designs);
    }

    private void checkVersion() {
        expect(JsonToken.VALUE_NUMBER_INT);
        if (json.getDoubleValue() > Baseline.FORMAT_VERSION) {
            throw new Refusal(Message.of(
                    "baseline.newer", "file", file, "version", json.getString(), "known", Baseline.FORMAT_VERSION));
        }
    }

    private Snapshot design() {
        String name = null;
        Verdict verdict = null;
        List<String> parts = List.of();
        List<Snapshot.Check> checks = List.of();
        List<Snapshot> candidates = null;
        for (String field = nextField(); field != null; field = nextField()) {
            switch (field) {
                case "name" -> name = text();
                case "verdict" -> verdict = choice(Verdict.class);
                case "stages" -> parts = objects(this::part);
                case "findings" -> checks = objects(this::check);
                case "candidates" -> candidates = objects(this::design);
                default -> json.skipChildren();
            }
        }
        if (candidates != null) {
            parts = candidates.stream()
                    .map(candidate -> String.join(" → ", candidate.parts()))
                    .toList();
        }
        return new Snapshot(required(name, "name"), required(verdict, "verdict"), candidates != null, parts, checks);
    }

    private String part() {
        String part = null;
        for (String field = nextField(); field != null; field = nextField()) {
            if (field.equals("part")) {
                part = text();
            }
            json.skipChildren();
        }
        return required(part, "part");
    }

    private Snapshot.Check check() {
        String rule = null;
        Status status = null;
        int stage = 1;
        Double utilisation = null;
        for (String field = nextField(); field != null; field = nextField()) {
            switch (field) {
                // A large result repeats a few ids many times.
                case "rule" -> rule = text().intern();
                case "status" -> status = choice(Status.class);
                case "stage" -> stage = json.hasToken(JsonToken.VALUE_NULL) ? 1 : (int) number();
                case "utilisation" -> utilisation = json.hasToken(JsonToken.VALUE_NULL) ? null : number();
                default -> json.skipChildren();
            }
        }
        return new Snapshot.Check(required(rule, "rule"), stage, required(status, "status"), utilisation);
    }

    /** Moves to the value of the object's next field and gives its name, or null at the object's end. */
    private @Nullable String nextField() {
        String name = json.nextName();
        if (name != null) {
            json.nextToken();
        }
        return name;
    }

    private <T> List<T> objects(Supplier<T> reader) {
        expect(JsonToken.START_ARRAY);
        List<T> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            expect(JsonToken.START_OBJECT);
            items.add(reader.get());
        }
        return List.copyOf(items);
    }

    private String text() {
        expect(JsonToken.VALUE_STRING);
        return json.getString();
    }

    private double number() {
        if (!json.currentToken().isNumeric() || !Double.isFinite(json.getDoubleValue())) {
            throw damagedHere();
        }
        return json.getDoubleValue();
    }

    private <E extends Enum<E>> E choice(Class<E> type) {
        int index = Spelling.all(type).indexOf(text());
        if (index < 0) {
            throw damagedHere();
        }
        return type.getEnumConstants()[index];
    }

    private <T> T required(@Nullable T value, String field) {
        if (value == null) {
            throw damaged(field);
        }
        return value;
    }

    private void expect(JsonToken token) {
        if (!json.hasToken(token)) {
            throw damagedHere();
        }
    }

    private Refusal damagedHere() {
        return damaged(json.streamReadContext().pathAsPointer().toString());
    }

    private Refusal damaged(String field) {
        return new Refusal(Message.of(
                "baseline.damaged",
                "file",
                file,
                "line",
                json.currentTokenLocation().getLineNr(),
                "field",
                field));
    }

    private Refusal notAResult() {
        return new Refusal(Message.of("baseline.notAResult", "file", file));
    }
}
