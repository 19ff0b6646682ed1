package gearwise.design.read;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import gearwise.design.read.binding.Lexicon;
import gearwise.report.Trees;
import gearwise.text.Texts;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.dataformat.yaml.YAMLMapper;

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
                        "motor",
                        Lexicon.Section.MOTOR,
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
                        Map.of("enum", List.of("grease", "dry")),
                        Map.of("type", "null")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | {duty: {outputTorque: 5 Nm}}
            true  | [{duty: {outputPower: 1/2 HP}, drive: [{ratio: i = 30}]}]
            true  | {duty: {outputTorque: 5, outputPower: null, shocks: null, brake: null, cycle: null}}
            true  | {name: null, duty: {mechanism: hoist}, motor: null, drive: null, waivers: null, extras: {a: null}}
            true  | {duty: {outputTorque: 5, cycle: []}, drive: {part: null, family: null, lubricant: null, factors: {fn: null}}}
            true  | {duty: {cycle: [{outputTorque: null, outputSpeed: 0, time: 1}]}}
            true  | {motor: {power: 0.37 kW, poles: 4, starter: inverter}}
            true  | {duty: {life: 100}, motor: {torque: 2, power: null}}
            true  | {duty: {outputTorque: 5}, motor: {power: 1}}
            false | {duty: {}}
            false | {duty: null}
            false | {duty: {outputTorque: null}}
            false | {motor: {poles: 4, power: null}}
            false | {duty: {outputTorque: 5, outputPower: 1}}
            false | {duty: {outputTorque: 5, mechanism: hoist}, motor: {power: 1}}
            false | {duty: {outputTorque: 5, cycle: [{outputSpeed: 0, time: 1}]}}
            false | {duty: {cycle: [{outputSpeed: 0, time: null}]}}
            false | {motor: {power: 1, poles: 40}}
            """)
    void takesNullAndAsksForOneLoadOrASizedMotor(boolean valid, String design) {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Trees.json(SCHEMA));
        assertThat(schema.validate(YAMLMapper.shared().readTree(design)).isEmpty())
                .isEqualTo(valid);
    }
}
