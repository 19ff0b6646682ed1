package gearwise.design.read;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.advisor.Advisor;
import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.Purpose;
import gearwise.design.Vocabulary;
import gearwise.design.read.binding.Lexicon;
import gearwise.design.read.source.Names;
import gearwise.design.read.table.Column;
import gearwise.design.read.table.HeadWords;
import gearwise.text.Language;
import gearwise.text.Texts;
import gearwise.units.Numbers;
import gearwise.units.Unit;
import gearwise.units.UnitSpellings;
import gearwise.units.UnitSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The readers with the real families, labels and manual. */
class RealVocabularyTest {
    private static final Vocabulary VOCABULARY = Advisor.standard().vocabulary();
    private static final Lexicon LEXICON = new Lexicon(VOCABULARY);
    private static final HeadWords WORDS = new HeadWords(LEXICON);

    private static void forEachKey(BiConsumer<String, Key<?>> check) {
        Duty.KEYS.forEach(key -> check.accept("", key));
        VOCABULARY.families().forEach(family -> VOCABULARY.keys(family).forEach(key -> check.accept(family, key)));
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void everyLabelHeadsItsOwnKeyAndNamesItsOwnChoice(Language language) {
        Texts texts = Texts.plain(language, UnitSystem.METRIC);
        List<String> misread = new ArrayList<>();
        forEachKey((family, key) -> {
            String unit = key.unit() == Unit.NONE ? "" : " [" + texts.symbol(key.unit()) + "]";
            for (String head : List.of(key.name(), texts.scoped(family, "key." + key.name()) + unit)) {
                Column column = WORDS.find(head);
                if (column == null
                        || !column.key().equals(key.name())
                        || !(column.unit().isEmpty()
                                || column.measure() == null
                                || UnitSpellings.fits(column.unit(), key.unit()))) {
                    misread.add(family + " " + key + ": " + head + " as " + column);
                }
            }
            key.choices().stream()
                    .filter(choice -> !choice.equals(LEXICON.choice(key, key.show(choice, family, texts))))
                    .forEach(choice -> misread.add(family + " " + key + ": " + choice));
        });
        assertThat(misread).isEmpty();
    }

    @Test
    void noSynonymIsAnotherKeysLabel() {
        forEachKey((family, key) -> Names.synonyms("read.heads." + key.name())
                .forEach(word -> assertThat(WORDS.find(word).key()).as(word).isEqualTo(key.name())));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Drawing no.",
                "Drawing",
                "Zeichnung",
                "Zeichnungs-Nr.",
                "Standort",
                "Hersteller",
                "Lieferant",
                "Motor",
                "Station",
                "Position",
                "Nr.",
                "Stand",
                "Index",
                "Remarks",
                "Author",
                "Checked by",
                "Geprüft",
                "Stück",
                "Preis",
                "Auftrag",
                "Kommentar",
                "Notiz",
                "Cost",
                "Revision",
                "Assembly",
                "Department",
                "Abteilung",
                "Bereich",
                "Halle",
                "Werk",
                "Zeichnungsnummer",
                "Date",
                "Line",
                "Rev",
                "Status",
                "Comment",
                "Bemerkung",
                "Customer",
                "Kunde",
                "Project",
                "Price [€]",
                "Last changed",
                "Bearbeiter",
                "Quantity",
                "Supplier",
                "Download",
                "Factory",
                "Notes",
                "ID",
                "Anlage",
                "Datum",
                "Menge",
                "Owner",
                "Plant",
                "Area",
                "Site",
                "Pos.",
                "Model",
                "Machine",
                "Maschine",
                "Baugruppe",
                "Location",
                "Tag",
                "Item",
                "Order",
                "Version"
            })
    void commonColumnsOfTheUsersOwnAreCarried(String head) {
        DesignSource source = DesignSource.ofText("a.csv", "outputTorque;part;" + head + "\n5;A40U35;4711N");
        assertThat(Reading.design(new DesignReader(VOCABULARY, InputLimits.FILE).readAll(source, Purpose.REVIEW))
                        .extras())
                .isEqualTo(Map.of(head, "4711N"));
    }

    @Test
    void theManualGivesEachDutyKeysUnitAndDefault() throws IOException {
        String manual = Files.readString(Path.of("docs/design-file.md"));
        for (Key<?> key : Duty.KEYS) {
            String takes = switch (key.kind()) {
                case CHOICE ->
                    key.choices().stream().map(choice -> "`" + choice + "`").collect(Collectors.joining(", "));
                case FLAG -> "yes, no";
                case COUNT -> "whole number";
                default -> key.unit() == Unit.NONE ? "plain number" : key.unit().symbol();
            };
            Object fallback = key.fallback();
            String shown = fallback instanceof Double number
                    ? " " + Numbers.plain(number)
                    : fallback instanceof Boolean flag
                            ? (flag ? " yes" : " no")
                            : fallback == null ? "" : " `" + fallback + "`";
            assertThat(manual).contains("| `" + key.name() + "` | " + takes + " |" + shown + " |");
        }
    }
}
