package gearwise.design.read;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.design.Design;
import gearwise.design.Prefer;
import gearwise.design.Purpose;
import gearwise.text.Language;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PreferenceReadingTest {
    private static final String DESIGN = "duty: {outputTorque: 10}\ndrive: {part: A40U35}\n";

    @Test
    void aFileASheetAndAFormStateIt() {
        Map<String, String> form = Map.of("duty.outputTorque", "10", "duty.outputSpeed", "47", "prefer", "reserve");

        assertThat(List.of(
                        Reading.design(Reading.real("a.yaml", DESIGN)),
                        Reading.design(Reading.real("a.yaml", DESIGN + "prefer: Efficiency")),
                        Reading.design(Reading.real("a.csv", "outputTorque;part;Bevorzugen\n10;A40U35;Wirkungsgrad")),
                        Reading.design(List.of(Reading.REAL.readFields(form, Purpose.SELECT, Language.EN)))))
                .map(Design::prefer)
                .containsExactly(Prefer.SIZE, Prefer.EFFICIENCY, Prefer.EFFICIENCY, Prefer.RESERVE);
    }

    @Test
    void anotherWordIsRefusedInAFileAndIsTheUsersOwnInAnOlderSheet() {
        assertThat(Reading.errors(Reading.real("a.yaml", DESIGN + "prefer: cheap"))
                        .toString())
                .contains("size, efficiency, reserve");
        assertThat(Reading.design(Reading.real("a.csv", "outputTorque,part,Prefer\n10,A40U35,Supplier B"))
                        .extras())
                .containsEntry("Prefer", "Supplier B");
    }
}
