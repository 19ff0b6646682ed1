package gearwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class UsageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reveiw a.yaml                       | Did you mean "review"?
            catalog lsit                        | Did you mean "catalog list"?
            review a.yaml --fromat json         | Did you mean --format?
            review a.yaml --fromat=json         | Did you mean --format?
            review a.yaml --format jsno         | Did you mean json?
            review a.yaml --units imperal       | Did you mean imperial?
            review a.yaml --format              | --format needs a value
            review a.yaml -f json -f csv        | --format is given twice
            review a.yaml --limit 3             | "review" does not take --limit
            select a.yaml --limit -1            | a whole number from 0 up
            review                              | needs a FILE
            review - -                          | - is given twice
            rules extra                         | no use for "extra"
            rules -o rules.pdf                  | cannot write pdf
            catalog list worm-sets              | Did you mean worm-set?
            catalog show A40U355                | Did you mean A40U35?
            catalog show nms110                 | Did you mean NMS110A-
            explain WORM-TORQE                  | Did you mean WORM-TORQUE?
            init wormset                        | Did you mean worm-set?
            review a.yaml --fromat x --lang de  | Meinten Sie --format?
            --lang=de reveiw                    | Meinten Sie „review“?
            """)
    void aMistakeExitsTwoWithOneLineThatSaysHowToMendIt(String typed, String advice) {
        Run run = Run.of((Object[]) typed.split(" "));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(advice).hasLineCount(1);
    }

    @Test
    void optionsMayStandAnywhere() {
        String after = Run.fed(Run.LIGHT, "review", "-", "--format", "json").out();

        assertThat(after).startsWith("{");
        assertThat(Run.fed(Run.LIGHT, "review", "--format=json", "-").out()).isEqualTo(after);
        assertThat(Run.fed(Run.LIGHT, "-f", "JSON", "review", "-").out()).isEqualTo(after);
    }

    @Test
    void anExtensionNamesItsFormat() {
        assertThat(Run.fed(Run.LIGHT, "review", "-", "-f", "xml").out()).contains("<testsuite");
    }

    @Test
    void valuesAreTakenAsTyped() {
        Arguments arguments =
                Arguments.parse("review", "@pom.xml", "--project", "${sys:user.home}", "--", "--odd.yaml");

        assertThat(arguments.words()).containsExactly("review", "@pom.xml", "--odd.yaml");
        assertThat(arguments.text(Option.PROJECT)).isEqualTo("${sys:user.home}");
    }

    @Test
    void aControlCodeInAnArgumentNeverReachesTheTerminal() {
        assertThat(Run.of("explain", "\u001b[2J").err()).contains("[2J").doesNotContain("\u001b");
    }

    @Test
    void noArgumentsShowTheHelpAsAnError() {
        Run run = Run.of();

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).isEqualTo(Run.of("--help").out()).contains("review", "Exit status");
    }

    @ParameterizedTest
    @EnumSource(Command.class)
    void everyCommandHasHelpInBothLanguagesAndAPlaceInTheManual(Command command) throws IOException {
        String manual = Files.readString(Path.of("docs/command-line.md"));
        List<String> options = command.options().stream().map(Option::longName).toList();
        Run english = Run.of((Object[]) (command.typed() + " --help").split(" "));
        Run german = Run.of((Object[]) ("help " + command.typed() + " --lang de").split(" "));

        assertThat(english.status()).isZero();
        assertThat(english.out())
                .startsWith("Usage: gearwise " + command.typed())
                .contains(options)
                .doesNotContain("{cli.");
        assertThat(german.out())
                .startsWith("Aufruf: gearwise " + command.typed())
                .doesNotContain("{cli.");
        assertThat(manual).contains("`" + command.typed()).contains(options);
    }

    @Test
    void completionKnowsCommandsOptionsAndNames() {
        assertThat(Run.of("completion").out())
                .contains("complete -F", "audit", "--baseline", "worm-set", "WORM-TORQUE");
    }

    @Test
    void colourNeedsACapableTerminalAndNoVeto() {
        assertThat(Streams.wantsColour(Map.of("TERM", "xterm"))).isTrue();
        assertThat(Streams.wantsColour(Map.of("TERM", "xterm", "NO_COLOR", "1")))
                .isFalse();
        assertThat(Streams.wantsColour(Map.of("TERM", "dumb"))).isFalse();
        assertThat(Streams.wantsColour(Map.of())).isFalse();
    }
}
