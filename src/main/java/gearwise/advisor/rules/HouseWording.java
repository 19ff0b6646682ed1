package gearwise.advisor.rules;

import gearwise.text.Bundles;
import gearwise.text.Language;
import gearwise.text.Message;
import gearwise.text.Refusal;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The texts of house rules. A bundle in a language that Gearwise does not write is not used. */
final class HouseWording {
    private static final String EXTENSION = ".properties";
    private static final Set<String> LANGUAGES = Set.of(Locale.getISOLanguages());

    /** As in messages_fr, messages_pt_BR or messages_zh_Hans_CN. */
    private static final Pattern LOCALE =
            Pattern.compile("_([a-zA-Z]{2})(?:[_-][A-Z][a-z]{3})?(?:[_-][A-Z]{2})?\\.properties$");

    private HouseWording() {}

    /** English is the rules' own metadata, then the English bundles; German is all that, then the German bundles. */
    static Map<Language, Map<String, String>> of(Path directory, RuleFolder folder, Map<String, String> files) {
        Map<String, String> english = new HashMap<>();
        for (Map<String, String> rule : folder.rules()) {
            english.putIfAbsent(rule.get("id") + ".title", rule.getOrDefault("name", ""));
            for (String entry : List.of("message", "reason", "remedy")) {
                if (!rule.getOrDefault(entry, "").isEmpty()) {
                    english.putIfAbsent(rule.get("id") + "." + entry, rule.getOrDefault(entry, ""));
                }
            }
        }
        addBundles(directory, files, Language.EN, english);
        Map<String, String> german = new HashMap<>(english);
        addBundles(directory, files, Language.DE, german);
        return Map.of(Language.EN, english, Language.DE, german);
    }

    private static void addBundles(
            Path directory, Map<String, String> files, Language language, Map<String, String> into) {
        files.forEach((name, text) -> {
            try {
                if (name.endsWith(EXTENSION) && languageOf(name).equals(language.code())) {
                    into.putAll(Bundles.parse(new StringReader(text)));
                }
            } catch (IOException | IllegalArgumentException e) {
                String place = directory.resolve(name).toString();
                throw new Refusal(Message.of("rules.error", "place", place, "cause", String.valueOf(e.getMessage())));
            }
        });
    }

    private static String languageOf(String bundle) {
        Matcher locale = LOCALE.matcher(bundle);
        String code = locale.find() ? locale.group(1).toLowerCase(Locale.ROOT) : "";
        return LANGUAGES.contains(code) ? code : Language.EN.code();
    }
}
