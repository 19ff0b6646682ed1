package gearwise.design.read;

import static gearwise.design.read.Reading.design;
import static gearwise.design.read.Reading.designs;
import static gearwise.design.read.Reading.read;
import static org.assertj.core.api.Assertions.assertThat;

import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Purpose;
import gearwise.design.Segment;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.design.Waiver;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeReadingTest {
    private static final String YAML = """
            name: Flap actuator
            duty:
              outputTorque: 2500 Ncm
              life: 1 500 h
              shocks: heavy
              reversing: no
            drive:
              part: a40 u35
              lubricant: mineral-oil
              factors: {fn: 1.1}
            waivers:
              - {rule: housing-temperature, reason: Forced air cooling}
            extras:
              Drawing: 0047
            """;

    private static final Design FLAP = new Design(
            "Flap actuator",
            new Duty(
                    new Settings(Map.of("outputTorque", 25.0, "life", 1500.0, "shocks", "heavy", "reversing", false)),
                    List.of()),
            List.of(new Stage(
                    "A40U35",
                    List.of("worm-set"),
                    new Settings(Map.of("lubricant", "mineral-oil")),
                    Map.of("fn", 1.1))),
            List.of(new Waiver("HOUSING-TEMPERATURE", "Forced air cooling")),
            Map.of("Drawing", "0047"));

    @Test
    void readsYaml() {
        assertThat(design(read("a.yaml", YAML))).isEqualTo(FLAP);
    }

    @Test
    void readsYamlCopiedFromAWebPage() {
        assertThat(design(read("a.yaml", YAML.replace(' ', '\u00A0')))).isEqualTo(FLAP);
    }

    @Test
    void readsJsonWithTabsCommentsAndNulls() {
        String json = """
                {"$schema": "design.json", "name": "Flap actuator", // checked
                \t"duty": {"outputTorque": 25.000, "life": 1.5e3, "shocks": "Heavy", "reversing": false, "brake": null},
                \t"drive": [{"part": "A40U35", "lubricant": "mineral-oil", "factors": {"fn": 1.1}},],
                \t"waivers": [{"rule": "HOUSING-TEMPERATURE", "reason": "Forced air cooling"}],
                \t"extras": {"Drawing": "0047"}}
                """;
        assertThat(design(read("a.json", json))).isEqualTo(FLAP);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void readsEveryEncoding(String charset, boolean marked) throws IOException {
        String text = (marked ? "\uFEFF" : "")
                + YAML.replace("Flap actuator", "Rührwerk – groß").replace("\n", "\r\n");
        assertThat(design(read("a.yaml", text.getBytes(charset))).name()).isEqualTo("Rührwerk – groß");
    }

    @Test
    void namesDesignsAfterTheirFileAndPosition() {
        String one = "duty: {outputTorque: 1}\ndrive: {part: A40U35}\n";
        assertThat(design(read("plant/lift.yaml", one)).name()).isEqualTo("lift");
        assertThat(designs(read("lift.yaml", "---\n" + one + "---\n" + one + "---\n")))
                .extracting(Design::name)
                .containsExactly("lift #1", "lift #2");
    }

    @Test
    void keepsTextThatLooksLikeANumberOrAFlag() {
        Design design = design(
                read("a.yaml", "name: 1.10\nduty: {outputTorque: 010}\ndrive: {part: 35 21 100}\nextras: {no: yes}"));
        assertThat(design.name()).isEqualTo("1.10");
        assertThat(design.duty().settings().get(Duty.OUTPUT_TORQUE)).isEqualTo(10);
        assertThat(design.drive().get(0).part()).isEqualTo("35 21 100");
        assertThat(design.extras()).isEqualTo(Map.of("no", "yes"));
    }

    @Test
    void resolvesAliasesAndMergesWithOwnKeysFirst() {
        List<Design> designs = designs(read("a.yaml", """
                - duty: &base {outputTorque: &t 25 Nm, life: 1500}
                  drive: &set {part: A40U35}
                - duty: {life: 6000, <<: *base, peakTorque: *t}
                  drive: *set
                """));
        assertThat(designs.get(1).duty().settings().stated())
                .isEqualTo(Map.of("outputTorque", 25.0, "life", 6000.0, "peakTorque", 25.0));
        assertThat(designs.get(1).drive()).isEqualTo(designs.get(0).drive());
    }

    @Test
    void readsACycleWhosePauseHasNoTorque() {
        Design design = design(read("a.yaml", """
                duty:
                  cycle:
                    - {outputTorque: -30 Nm, outputSpeed: 40, time: 2 min}
                    - {outputSpeed: 0, time: 5}
                drive: {part: A40U35}
                """));
        assertThat(design.duty().cycle()).containsExactly(new Segment(-30, 40, 120), new Segment(0, 0, 5));
    }

    @Test
    void takesWhatAnOrderCodeImplies() {
        Design design = design(read("a.yaml", "duty: {outputTorque: 1}\ndrive: {part: A40U35-HU, mounting: hu}"));
        assertThat(design.drive().get(0).settings().stated()).isEqualTo(Map.of("mounting", "HU"));
    }

    @Test
    void letsAnOpenStageUseAnyFamilysKeysAndChoices() {
        String text = "duty: {outputTorque: 1}\ndrive: [{lubricant: dry, fan: yes}, {family: 'rack, worm-set'}, {}]";
        Design design = design(Reading.READER.readAll(DesignSource.ofText("a.yaml", text), Purpose.SELECT));
        assertThat(design.drive().get(0).settings().stated()).isEqualTo(Map.of("lubricant", "dry", "fan", true));
        assertThat(design.drive().get(1).families()).containsExactly("rack", "worm-set");
        assertThat(design.drive().get(2)).isEqualTo(Stage.OPEN);
    }

    @Test
    void givesTheDigestOfTheBytes() {
        DesignSource source = DesignSource.of("-", new ByteArrayInputStream("abc".getBytes(StandardCharsets.UTF_8)));
        Reading.READER.readAll(source, Purpose.REVIEW);
        // The first example of FIPS 180-2.
        assertThat(source.sha256()).contains("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    }
}
