package gearwise.text;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The German for what results carry as English text and not as a bundle key: citations, and the words in formulas.
 * JSON keeps the English, since programs may match on it.
 */
final class Glossary {
    static final String CITATIONS_FILE = "gearwise/glossary/citations_de.txt";

    private static final Map<String, String> CITATIONS = read(CITATIONS_FILE);
    private static final Map<String, String> FORMULA_WORDS = read("gearwise/glossary/formula-words_de.txt");
    private static final String BETWEEN_SOURCES = "; ";
    private static final String READING = " (reading)";
    private static final String READING_IN_GERMAN = " (Lesart)";

    private Glossary() {}

    /** A source that has no line, such as an office's own, stays as it is written. */
    static String citation(String english) {
        return sources(english).map(Glossary::source).collect(Collectors.joining(BETWEEN_SOURCES));
    }

    /** The sources in a citation that have no line. */
    static Stream<String> untranslated(String english) {
        return sources(english).map(Glossary::title).filter(title -> !CITATIONS.containsKey(title));
    }

    static String formula(String english) {
        String german = english;
        for (Map.Entry<String, String> word : FORMULA_WORDS.entrySet()) {
            if (german.contains(word.getKey())) {
                german = german.replaceAll(
                        "\\b" + Pattern.quote(word.getKey()) + "\\b", Matcher.quoteReplacement(word.getValue()));
            }
        }
        return german;
    }

    private static Stream<String> sources(String citation) {
        return Stream.of(citation.split(BETWEEN_SOURCES, -1));
    }

    private static String source(String english) {
        String german = CITATIONS.get(title(english));
        if (german == null) {
            return english;
        }
        return english.endsWith(READING) ? german + READING_IN_GERMAN : german;
    }

    private static String title(String source) {
        return source.endsWith(READING) ? source.substring(0, source.length() - READING.length()) : source;
    }

    private static Map<String, String> read(String resource) {
        Map<String, String> entries = new LinkedHashMap<>();
        Resources.text(resource)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" = ", 2))
                .forEach(sides -> entries.put(sides[0].strip(), sides[sides.length - 1].strip()));
        return entries;
    }
}
