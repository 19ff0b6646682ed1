package gearwise.text;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.Designs;
import gearwise.advisor.rules.RuleInfo;
import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.units.Quantity;
import gearwise.units.Unit;
import gearwise.units.UnitSystem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextsTest {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{[\\w.]+}");

    @Test
    void bothLanguagesHaveTheSameKeysAndPlaceholders() {
        Map<String, String> english = Bundles.of(Language.EN);
        Map<String, String> german = Bundles.of(Language.DE);

        assertThat(german.keySet()).containsExactlyInAnyOrderElementsOf(english.keySet());
        english.forEach(
                (key, text) -> assertThat(placeholders(german.get(key))).as(key).isEqualTo(placeholders(text)));
    }

    @Test
    void everyRuleExplainsItselfInBothLanguages() {
        for (Language language : Language.values()) {
            Texts texts = Designs.ADVISOR.texts(language, UnitSystem.METRIC);
            for (RuleInfo rule : Designs.ADVISOR.rules().all()) {
                assertThat(rule.reason(texts)).as(rule.id()).isNotBlank();
                assertThat(rule.sources()).as(rule.id()).isNotEmpty();
                assertThat(rule.title(texts) + rule.reason(texts) + rule.limit(texts) + rule.remedy(texts))
                        .doesNotContainPattern(PLACEHOLDER);
            }
        }
    }

    @Test
    void everyKeyHasALabelAHelpLineAndNamedChoices() {
        Map<String, List<Key<?>>> keys = new HashMap<>(Map.of("", Duty.KEYS));
        Designs.ADVISOR.families().forEach(family -> keys.put(family.id(), family.keys()));
        Texts texts = Texts.english();

        keys.forEach((scope, own) -> own.forEach(key -> {
            assertThat(texts.scoped(scope, "key." + key) + texts.scoped(scope, "key." + key + ".help"))
                    .doesNotContain("{key.");
            key.choices()
                    .forEach(
                            choice -> assertThat(key.show(choice, scope, texts)).doesNotContain("{"));
        }));
    }

    @ParameterizedTest
    @CsvSource({
        "25, 25",
        "139.5, 139.5",
        "28.0431, 28.0",
        "65.6208, 65.6",
        "4143.2, 4143",
        "0.53521, 0.535",
        "-0.38095, -0.381",
        "0, 0"
    })
    void printsAShortNumberWholeAndAnyOtherToAboutThreeDigits(double value, String printed) {
        assertThat(Texts.english().number(value)).isEqualTo(printed);
    }

    @Test
    void suggestsThePartOfTheSameSizeWithTheNearestRatio() {
        assertThat(Spelling.nearest("a40u34", List.of("A63U34", "A40U30", "A40U35")))
                .contains("A40U35");
    }

    @Test
    void speaksGermanAndImperial() {
        assertThat(Texts.plain(Language.DE, UnitSystem.METRIC).quantity(46.5, Unit.RPM))
                .isEqualTo("46,5 min⁻¹");
        assertThat(Texts.plain(Language.EN, UnitSystem.IMPERIAL).quantity(80, Unit.CELSIUS))
                .isEqualTo("176 °F");
        assertThat(Texts.plain(Language.EN, UnitSystem.IMPERIAL).quantity(100, Unit.NM))
                .isEqualTo("885.1 lbf·in");
    }

    @Test
    void neverSaysThatAFigureIsOverItself() {
        Texts texts = new Texts(Language.EN, UnitSystem.METRIC, Map.of("over", "{actual} > {limit}"), name -> null);

        String sentence =
                texts.of("over", "actual", new Quantity(28.0449, Unit.NM), "limit", new Quantity(28.0431, Unit.NM));

        assertThat(sentence).isEqualTo("28.045 Nm > 28.043 Nm");
    }

    private static Set<String> placeholders(String text) {
        return PLACEHOLDER.matcher(text).results().map(found -> found.group()).collect(Collectors.toSet());
    }
}
