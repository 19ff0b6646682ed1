package gearwise.features;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.advisor.facts.Rival;
import gearwise.advisor.result.Merit;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Shortlist;
import gearwise.advisor.result.StageResult;
import gearwise.advisor.rules.RuleBook;
import gearwise.family.OrderLine;
import gearwise.text.Spelling;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.Locale;
import java.util.stream.Collectors;

/** Steps that check a recommendation and an order list. */
public class AdviceSteps {
    private final World world;
    private boolean named;

    public AdviceSteps(World world) {
        this.world = world;
    }

    @Given("^(size|efficiency|reserve) is preferred$")
    public void prefer(String merit) {
        world.set("prefer", merit);
    }

    @When("a drive of {double} % of the recommended size has a {word} figure of {double} against {double}")
    public void rival(double size, String merit, double figure, double recommended) {
        Rival rival = new Rival(Merit.valueOf(merit.toUpperCase(Locale.ROOT)), figure, recommended, size, 50, true);
        named = !Bench.advisor()
                .rules()
                .judge(RuleBook.SELECTION, rival)
                .drafts()
                .isEmpty();
    }

    @Then("^that drive is (named|not named)$")
    public void isNamed(String whether) {
        assertThat(named).isEqualTo(whether.equals("named"));
    }

    @Then("^the recommended drive is (.+)$")
    public void recommended(String described) {
        assertThat(recommended().describe(World.english())).startsWith(described);
    }

    @Then("^the recommended drive has the stages (.+)$")
    public void families(String families) {
        assertThat(recommended().stages()).extracting(StageResult::family).containsExactly(families.split(" → "));
    }

    @Then("the recommended drive has {int} stages")
    public void stages(int count) {
        assertThat(recommended().stages()).hasSize(count);
    }

    @Then("nothing is recommended")
    public void nothing() {
        assertThat(shortlist().recommended()).isNull();
    }

    @Then("a reason says {string}")
    public void reason(String words) {
        assertThat(reasons(shortlist().recommended())).contains(words);
    }

    @Then("^the alternative for (\\S+) is (.+)$")
    public void alternative(String merit, String parts) {
        assertThat(shortlist().alternatives())
                .filteredOn(pick -> Spelling.of(pick.merit()).equals(merit))
                .extracting(pick -> pick.review().parts())
                .containsExactly(parts);
    }

    @Then("^(\\S+) is (not )?folded away$")
    public void folded(String parts, String not) {
        assertThat(world.selection().candidates())
                .filteredOn(candidate -> candidate.parts().equals(parts))
                .extracting(shortlist()::isCopy)
                .containsExactly(not == null);
    }

    @Then("^the nearest to holding is (.+)$")
    public void nearest(String parts) {
        assertThat(shortlist().closest().review().parts()).isEqualTo(parts);
    }

    @Then("what would have to change says {string}")
    public void change(String words) {
        assertThat(reasons(shortlist().closest())).contains(words);
    }

    @Then("the recommendation gives the same findings when it is reviewed")
    public void reviewed() {
        SelectionSteps.assertSameWhenReviewed(recommended());
    }

    @Then("^the order list has \"(.+)\" with (?:no code|the code (.+))$")
    public void ordered(String words, String code) {
        assertThat(world.review().orderList())
                .filteredOn(line -> World.english().of(line.item()).contains(words))
                .as(this::items)
                .extracting(OrderLine::code)
                .containsExactly(code);
    }

    @Then("the order list has no {string}")
    public void notOrdered(String words) {
        assertThat(items()).doesNotContain(words);
    }

    private String items() {
        return world.review().orderList().stream()
                .map(line -> World.english().of(line.item()))
                .toList()
                .toString();
    }

    private Shortlist shortlist() {
        return world.selection().shortlist();
    }

    private Review recommended() {
        assertThat(shortlist().recommended()).as("a recommendation").isNotNull();
        return shortlist().recommended().review();
    }

    private static String reasons(Shortlist.Pick pick) {
        return pick.reasons().stream().map(World.english()::of).collect(Collectors.joining(" "));
    }
}
