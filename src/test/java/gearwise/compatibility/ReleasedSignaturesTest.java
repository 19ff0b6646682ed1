package gearwise.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.Designs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What programs and house rules were written against. The stored lists are a release's, and are never edited. */
class ReleasedSignaturesTest {
    private static final Path RELEASE = Path.of("src/test/resources/compatibility/v1");

    @Test
    void everyReleasedClassMethodAndFactFieldIsStillThere() throws IOException, ClassNotFoundException {
        List<String> released = new ArrayList<>(Files.readAllLines(RELEASE.resolve("signatures.txt")));
        assertThat(released)
                .contains(
                        "gearwise.Gearwise static standard() : gearwise.Gearwise",
                        "gearwise.advisor.facts.Drive brake() : Boolean?");

        released.removeAll(Signatures.ofOffered());

        assertThat(released).as("released signatures that are gone or changed").isEmpty();
    }

    @Test
    void everyReleasedRuleIdIsStillThere() throws IOException {
        List<String> released = Files.readAllLines(RELEASE.resolve("rule-ids.txt"));

        assertThat(released).contains("WORM-TORQUE");
        assertThat(Designs.ADVISOR.vocabulary().ruleIds()).containsAll(released);
    }

    @Test
    void everyReleasedLimitCanStillBeMatchedByItsName() throws IOException {
        List<String> released = Files.readAllLines(RELEASE.resolve("limits.txt"));

        assertThat(released).contains("hottestHousing");
        assertThat(Designs.ADVISOR.rules().limits().byName().keySet()).containsAll(released);
    }
}
