package gearwise.text;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/** The built-in wording. The build merges every bundle of a language into one resource. */
public final class Bundles {
    private static final Map<Language, Map<String, String>> LOADED = new ConcurrentHashMap<>();

    private Bundles() {}

    public static String resourceName(Language language) {
        return "gearwise/built/messages_" + language.code() + ".properties";
    }

    public static Map<String, String> of(Language language) {
        return LOADED.computeIfAbsent(language, Bundles::load);
    }

    /** The entries of a properties text. */
    public static Map<String, String> parse(Reader text) throws IOException {
        Properties properties = new Properties();
        properties.load(text);
        Map<String, String> entries = new HashMap<>();
        properties.forEach((key, value) -> entries.put((String) key, (String) value));
        return entries;
    }

    private static Map<String, String> load(Language language) {
        try (Reader text = new InputStreamReader(Resources.open(resourceName(language)), StandardCharsets.UTF_8)) {
            return Collections.unmodifiableMap(parse(text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
