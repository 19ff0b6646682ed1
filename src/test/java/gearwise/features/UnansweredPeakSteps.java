package gearwise.features;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.advisor.facts.Demand;
import gearwise.advisor.facts.OpenDemand;
import gearwise.advisor.rules.Draft;
import gearwise.advisor.rules.RuleBook;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.List;

/** No built-in family leaves a peak unanswered, so these steps put one to the common rules directly. */
public class UnansweredPeakSteps {
    private List<Draft> found;

    @When("a peak of {double} Nm meets a family with no rule for peaks")
    public void peak(double torque) {
        found = Bench.advisor()
                .rules()
                .judge(RuleBook.COMMON, new OpenDemand(1, Demand.PEAK_TORQUE, torque, null))
                .drafts();
    }

    @Then("that peak is unchecked")
    public void unchecked() {
        assertThat(found)
                .extracting(draft -> draft.clause().id() + " " + draft.status())
                .containsExactly("PEAK-TORQUE UNCHECKED");
    }
}
