package gearwise.design.read;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Entry;
import gearwise.design.Problem;
import gearwise.design.Purpose;
import gearwise.design.Segment;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.design.Waiver;
import gearwise.text.Language;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FormReadingTest {

    private static List<Entry> read(Language language, String... pathsAndTexts) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (int i = 0; i < pathsAndTexts.length; i += 2) {
            fields.put(pathsAndTexts[i], pathsAndTexts[i + 1]);
        }
        return List.of(Reading.READER.readFields(fields, Purpose.REVIEW, language));
    }

    @Test
    void buildsListsFromNumberedPathsAndSkipsBlankFields() {
        Design design = Reading.design(read(
                Language.DE,
                "name",
                " ",
                "duty.life",
                "",
                "duty.cycle.1.outputTorque",
                "1,125",
                "duty.cycle.1.outputSpeed",
                "40",
                "duty.cycle.1.time",
                "2.5",
                "duty.cycle.2.time",
                "",
                "drive.2.part",
                "35 21 100",
                "drive.1.part",
                "A40U35",
                "drive.1.factors.fn",
                "1,1",
                "waivers.1.rule",
                "",
                "waivers.2.rule",
                "BACKLASH",
                "waivers.2.reason",
                "shimmed",
                "extras.Drawing no.",
                "7"));
        assertThat(design.name()).isEqualTo("Auslegung");
        assertThat(design.duty()).isEqualTo(new Duty(Settings.NONE, List.of(new Segment(1.125, 40, 2.5))));
        assertThat(design.drive()).extracting(Stage::part).containsExactly("A40U35", "35 21 100");
        assertThat(design.drive().get(0).factors()).isEqualTo(Map.of("fn", 1.1));
        assertThat(design.waivers()).containsExactly(new Waiver("BACKLASH", "shimmed"));
        assertThat(design.extras()).isEqualTo(Map.of("Drawing no.", "7"));
    }

    @Test
    void namesEachProblemByItsFieldsPath() {
        List<Entry> entries = read(
                Language.EN,
                "duty.outputTorque",
                "5",
                "duty.peakTorque",
                "1,500",
                "drive.2.part",
                "none",
                "waivers.3.rule",
                "BACKLASH");
        assertThat(Reading.problems(entries))
                .extracting(Problem::path)
                .containsExactly("duty.peakTorque", "drive.2.part", "waivers.3.reason", "drive.1.part");
        assertThat(Reading.errors(entries).get(0))
                .startsWith("field duty.peakTorque: peakTorque \"1,500\" is ambiguous");
    }

    @Test
    void holdsAFormToTheLimits() {
        assertThat(Reading.refusal(read(Language.EN, "drive.7.part", "A40U35"), Entry.Extent.PAST_LIMIT))
                .contains("6 stages");
        assertThat(Reading.refusal(read(Language.EN, "waivers.999999999.rule", "x"), Entry.Extent.PAST_LIMIT))
                .contains("100000 values");
        assertThat(Reading.refusal(read(Language.EN, "a.".repeat(30), "x"), Entry.Extent.PAST_LIMIT))
                .contains("20 levels");
    }
}
