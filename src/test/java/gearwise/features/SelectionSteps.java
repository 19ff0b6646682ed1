package gearwise.features;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.advisor.Depth;
import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Status;
import gearwise.design.DesignTree;
import gearwise.design.Entry;
import gearwise.design.Purpose;
import gearwise.design.read.DesignSource;
import gearwise.report.Trees;
import io.cucumber.java.en.Then;
import java.util.stream.Stream;

/** Steps that check a selection. */
public class SelectionSteps {
    private final World world;

    public SelectionSteps(World world) {
        this.world = world;
    }

    @Then("^the candidates are, best first: (.+)$")
    public void candidates(String parts) {
        assertThat(world.selection().candidates().stream().map(Review::parts)).containsExactly(parts.split(", "));
    }

    @Then("^the best candidate is (.+)$")
    public void best(String described) {
        assertThat(world.selection().candidates().get(0).describe(World.english()))
                .startsWith(described);
    }

    @Then("^the smallest candidate is (.+)$")
    public void smallest(String part) {
        assertThat(world.selection().groups().get(0).smallest().parts()).isEqualTo(part);
    }

    @Then("^(.+) is (a|no) candidate$")
    public void candidate(String part, String whether) {
        assertThat(world.selection().candidates().stream()
                        .anyMatch(candidate -> candidate.parts().equals(part)))
                .as(() -> part + " among "
                        + world.selection().candidates().stream()
                                .map(Review::parts)
                                .toList())
                .isEqualTo(whether.equals("a"));
    }

    @Then("nothing is offered")
    public void nothing() {
        assertThat(world.selection().candidates()).isEmpty();
    }

    @Then("^there are candidates for: (.+)$")
    public void families(String layouts) {
        assertThat(world.selection().groups().stream()
                        .filter(group -> !group.candidates().isEmpty())
                        .map(group -> String.join(" → ", group.families())))
                .contains(layouts.split(", "));
    }

    @Then("^(.+) is rejected for ([A-Z0-9-]+)$")
    public void rejected(String part, String rule) {
        assertThat(rejected()
                        .filter(review -> review.parts().equals(part))
                        .flatMap(review -> review.findings().stream())
                        .filter(finding -> finding.status() == Status.FAIL)
                        .map(Finding::rule))
                .contains(rule);
    }

    @Then("^(.+) is not even listed as rejected$")
    public void unlisted(String part) {
        assertThat(rejected().map(Review::parts)).doesNotContain(part);
    }

    @Then("^what came closest is (.+)$")
    public void closest(String part) {
        assertThat(world.selection().groups().get(0).closest().parts()).isEqualTo(part);
    }

    @Then("each candidate gives the same findings when it is reviewed")
    public void fedBack() {
        assertThat(world.selection().candidates()).isNotEmpty().allSatisfy(SelectionSteps::assertSameWhenReviewed);
    }

    static void assertSameWhenReviewed(Review candidate) {
        String file = Trees.yaml(DesignTree.of(candidate.design()));
        Entry entry = Bench.reader()
                .readAll(DesignSource.ofText("candidate.yaml", file), Purpose.REVIEW)
                .get(0);
        Outcome again = Bench.advisor().judge(entry, Purpose.REVIEW, Depth.VERDICT, 0);
        assertThat(Sentences.of(again, World.english()))
                .containsExactlyElementsOf(
                        Sentences.of(candidate, World.english()).toList());
        assertThat(again.verdict()).isEqualTo(candidate.verdict());
    }

    private Stream<Review> rejected() {
        return world.selection().groups().stream().flatMap(group -> group.rejected().stream());
    }
}
