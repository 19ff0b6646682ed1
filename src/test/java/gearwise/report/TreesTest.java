package gearwise.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.yaml.YAMLMapper;

class TreesTest {

    @Test
    void writesJsonWithWholeNumbersPlain() {
        assertThat(Trees.json(Map.of("a", Arrays.asList(25.0, 0.5, true, null, List.of()))))
                .isEqualTo("""
                {
                  "a": [
                    25,
                    0.5,
                    true,
                    null,
                    []
                  ]
                }
                """);
    }

    @Test
    void jsonEscapesWhatWouldSteerATerminalAndLosesNothing() {
        String text = "a\u001Bb\u007Fc\u009Bd\u202Ee 🙂 °";

        String json = Trees.json(List.of(text));

        assertThat(json).doesNotContain("\u001B", "\u007F", "\u009B", "\u202E").contains("°");
        assertThat(JsonMapper.shared().readTree(json).get(0).stringValue()).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"12", "true", "null", "a: b", "# note", "- x", "*star", "two\nlines", " padded ", "1e3", ""})
    void yamlKeepsTextAsText(String text) {
        assertThat(YAMLMapper.shared()
                        .readTree(Trees.yaml(Map.of("name", text)))
                        .get("name")
                        .stringValue())
                .isEqualTo(text);
    }

    @Test
    void yamlRepeatsASharedNodeInsteadOfAnAlias() {
        Map<String, Object> stage = Map.of("ratio", 20.0);

        assertThat(Trees.yaml(Map.of("drive", List.of(stage, stage))))
                .isEqualTo("drive:\n  - ratio: 20\n  - ratio: 20\n");
    }
}
