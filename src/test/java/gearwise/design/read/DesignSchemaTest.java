package gearwise.design.read;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.text.Texts;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DesignSchemaTest {
    private static final Map<String, Object> SCHEMA = DesignSchema.of(new SmallVocabulary(), Texts.english());

    private static Map<?, ?> at(String... steps) {
        Map<?, ?> node = (Map<?, ?>) SCHEMA.get("$defs");
        for (String step : steps) {
            node = (Map<?, ?>) node.get(step);
        }
        return node;
    }

    @Test
    void allowsExactlyTheKeysThatTheReaderKnows() {
        Lexicon lexicon = new Lexicon(new SmallVocabulary());
        Map.of(
                        "design",
                        Lexicon.Section.TOP,
                        "duty",
                        Lexicon.Section.DUTY,
                        "stage",
                        Lexicon.Section.DRIVE,
                        "segment",
                        Lexicon.Section.SEGMENT,
                        "waiver",
                        Lexicon.Section.WAIVER)
                .forEach((definition, section) -> {
                    assertThat(at(definition, "properties").keySet()).isEqualTo(lexicon.names(section));
                    assertThat(at(definition).get("additionalProperties")).isEqualTo(false);
                });
    }

    @Test
    void givesAKeysUnitRangeAndDefault() {
        Map<?, ?> hours = at("duty", "properties", "hoursPerDay");
        assertThat(hours.get("maximum")).isEqualTo(24L);
        assertThat(hours.get("default")).isEqualTo(8L);
        assertThat(hours.get("description")).asString().contains("A bare number is in h");
    }

    @Test
    void offersEachFamilysChoicesForASharedKey() {
        assertThat(at("stage", "properties", "lubricant").get("anyOf"))
                .isEqualTo(List.of(
                        Map.of("enum", List.of("mineral-oil", "synthetic-oil")),
                        Map.of("enum", List.of("grease", "dry"))));
    }
}
