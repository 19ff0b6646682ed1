package gearwise.features;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.advisor.Depth;
import gearwise.advisor.result.Invalid;
import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Selection;
import gearwise.design.Entry;
import gearwise.design.Purpose;
import gearwise.text.Language;
import gearwise.text.Texts;
import gearwise.units.UnitSystem;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** One scenario's design, and the answer to it. */
public final class World {
    private static final Pattern UNFILLED = Pattern.compile("\\{[\\w.-]+}");

    private final Map<String, String> fields = new LinkedHashMap<>();
    private Outcome outcome;

    /** "output torque" as {@code outputTorque}; a name that is one word already stays as it is. */
    public static String camel(String words) {
        return Pattern.compile(" (\\w)")
                .matcher(words.trim())
                .replaceAll(found -> found.group(1).toUpperCase(Locale.ROOT));
    }

    public static Texts english() {
        return Bench.advisor().texts(Language.EN, UnitSystem.METRIC);
    }

    /** Sets a field by its path, such as {@code drive.1.part}; an empty text leaves it unstated. */
    public void set(String path, String text) {
        fields.put(path, text == null ? "" : text);
    }

    public boolean has(String path) {
        return fields.containsKey(path);
    }

    public void judge(Purpose purpose, Depth depth, int limit) {
        judge(Bench.reader().readFields(fields, purpose, Language.EN), purpose, depth, limit);
    }

    public void judge(Entry entry, Purpose purpose, Depth depth, int limit) {
        outcome = Bench.advisor().judge(entry, purpose, depth, limit);
        for (Language language : Language.values()) {
            Texts texts = Bench.advisor().texts(language, UnitSystem.METRIC);
            assertThat(Sentences.of(outcome, texts)
                            .filter(text -> UNFILLED.matcher(text).find()))
                    .as("texts with a missing key or term in " + language)
                    .isEmpty();
        }
    }

    public Outcome outcome() {
        return outcome;
    }

    public Review review() {
        return as(Review.class);
    }

    public Selection selection() {
        return as(Selection.class);
    }

    private <T> T as(Class<T> type) {
        assertThat(outcome)
                .as(() -> outcome instanceof Invalid
                        ? Sentences.of(outcome, english()).toList().toString()
                        : "the answer")
                .isInstanceOf(type);
        return type.cast(outcome);
    }
}
