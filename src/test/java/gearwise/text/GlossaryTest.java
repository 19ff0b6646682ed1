package gearwise.text;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.Designs;
import gearwise.advisor.rules.Clause;
import gearwise.units.UnitSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlossaryTest {
    private static final Texts GERMAN = Texts.plain(Language.DE, UnitSystem.METRIC);
    private static final String ADVICE = "sources that need a line in src/main/resources/" + Glossary.CITATIONS_FILE;

    private static final Pattern CITING =
            Pattern.compile("\\.(?:source|citing)\\((?!\\s*\\))(?:[^;\"]++|\"[^\"]*\")*+;");
    private static final Pattern TEXT_OR_CONSTANT =
            Pattern.compile("\"([^\"]*)\"|\\b(?:([A-Z]\\w+)\\.)?([A-Z][A-Z_\\d]+)\\b");

    @Test
    void everyRulesSourceHasItsGerman() {
        List<String> cited =
                Designs.ADVISOR.rules().clauses().stream().map(Clause::source).toList();

        assertThat(cited).contains("Framo Morat, Self locking");
        assertThat(untranslated(cited)).as(ADVICE).isEmpty();
    }

    /** Reads the code, since no set of designs is sure to reach every branch of a calculation. */
    @Test
    void everyValuesSourceHasItsGerman() throws IOException {
        Map<String, String> codeByClass = new HashMap<>();
        List<String> code = new ArrayList<>();
        try (Stream<Path> files = Stream.concat(Files.walk(Path.of("src/main/java")), Files.walk(Path.of("rules")))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String text = Files.readString(file);
                code.add(text);
                codeByClass.merge(String.valueOf(file.getFileName()).replace(".java", ""), text, String::concat);
            }
        }
        List<String> cited =
                code.stream().flatMap(text -> citedIn(text, codeByClass)).toList();

        assertThat(cited).contains("Framo Morat, Efficiency", "Shigley, chapter 8", "uniGear NMS, Tabelle 4");
        assertThat(untranslated(cited)).as(ADVICE).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Shigley, chapter 8                    | Shigley, Kapitel 8
            Shigley, chapter 8 (reading)          | Shigley, Kapitel 8 (Lesart)
            The duty; uniGear NMS, Auslegung      | Die Anforderung; uniGear NMS, Auslegung
            Our manual, chapter 8 (reading); 4.2  | Our manual, chapter 8 (reading); 4.2
            """)
    void translatesEachKnownSourceAndLeavesAnOfficesOwn(String english, String german) {
        assertThat(GERMAN.citation(english)).isEqualTo(german);
        assertThat(Texts.english().citation(english)).isEqualTo(english);
    }

    @Test
    void namesASourceThatHasNoLine() {
        assertThat(untranslated(List.of("The duty; Niemann, volume 3 (reading)")))
                .containsExactly("Niemann, volume 3");
    }

    @Test
    void tellsAThreadsStartsFromAMotors() {
        assertThat(GERMAN.formula("p · starts")).isEqualTo("p · Gangzahl");
        assertThat(GERMAN.formula("3600 · starts / tcycle")).isEqualTo("3600 · Anläufe / tcycle");
    }

    private static List<String> untranslated(List<String> citations) {
        return citations.stream()
                .filter(citation -> !citation.isEmpty())
                .flatMap(Glossary::untranslated)
                .filter(title -> !title.isEmpty())
                .distinct()
                .toList();
    }

    private static Stream<String> citedIn(String code, Map<String, String> codeByClass) {
        return CITING.matcher(code)
                .results()
                .flatMap(call -> TEXT_OR_CONSTANT.matcher(call.group()).results())
                .flatMap(term -> term.group(1) != null
                        ? Stream.of(term.group(1))
                        : constant(
                                term.group(3),
                                term.group(2) == null ? code : codeByClass.getOrDefault(term.group(2), "")));
    }

    private static Stream<String> constant(String name, String code) {
        return Pattern.compile("String " + name + " =\\s+\"([^\"]*)\"")
                .matcher(code)
                .results()
                .map(definition -> definition.group(1));
    }
}
