package gearwise.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gearwise.advisor.result.Selection;
import io.cucumber.java.en.Then;

/** Steps that check how a selection treats chains and belts. */
public class TransmissionSteps {
    private final World world;

    public TransmissionSteps(World world) {
        this.world = world;
    }

    @Then("no chain or belt is offered")
    public void noneOffered() {
        assertThat(selection().groups().stream().flatMap(group -> group.families().stream()))
                .isNotEmpty()
                .doesNotContain("roller-chain", "belt");
    }

    @Then("every candidate ends in {word}, behind a stage that gives {double} Nm")
    public void everyCandidate(String part, double torque) {
        assertThat(selection().candidates()).isNotEmpty().allSatisfy(candidate -> {
            assertThat(candidate.lastStage().part()).isEqualTo(part);
            assertThat(candidate.stages().get(0).value("outputTorque")).isCloseTo(torque, within(0.05));
        });
    }

    private Selection selection() {
        return (Selection) world.outcome();
    }
}
