package gearwise.advisor.select;

import static gearwise.Designs.ADVISOR;
import static org.assertj.core.api.Assertions.assertThat;

import gearwise.Designs;
import gearwise.advisor.Advisor;
import gearwise.advisor.Depth;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Shortlist;
import gearwise.advisor.result.Verdict;
import gearwise.advisor.rules.RuleBook;
import gearwise.design.Purpose;
import gearwise.text.Language;
import gearwise.units.Rounding;
import gearwise.units.UnitSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The recommendation over many duties, and under other rules. */
class RecommendationTest {
    private static final String DUTY =
            "duty: {outputTorque: 17, outputSpeed: 46.7, speedTolerance: 1 %, dutyCycle: 40}\ndrive: {family: worm-set}";
    private static final String HEAD = """
    package gearwise.rules.house;
    import gearwise.advisor.facts.AnyStage;
    import gearwise.advisor.facts.Criterion;
    import gearwise.advisor.facts.Ranking;
    import gearwise.advisor.rules.Findings;
    global Findings findings;
    """;

    @TempDir
    Path folder;

    @Test
    void mostOfASpreadOfDutiesEndInADriveThatReviewsTheSame() {
        Random random = new Random(14);
        List<Verdict> verdicts = new ArrayList<>();
        while (verdicts.size() < 40) {
            double watts = 10 * Math.pow(500, random.nextDouble());
            double speed = Math.pow(900, random.nextDouble());
            double torque = 9.55 * watts / speed;
            if (torque <= 4000) {
                Shortlist.Pick pick = ADVISOR.select(
                                Designs.read(
                                        Purpose.SELECT,
                                        "duty: {outputTorque: %s, outputSpeed: %s}",
                                        Rounding.up(torque),
                                        Rounding.up(speed)),
                                1)
                        .shortlist()
                        .recommended();
                verdicts.add(pick == null ? Verdict.FAIL : pick.review().verdict());
                if (pick != null) {
                    assertThat(findings(ADVISOR.review(pick.review().design(), Depth.VERDICT)))
                            .isEqualTo(findings(pick.review()));
                }
            }
        }

        assertThat(verdicts).filteredOn(Verdict::holds).hasSizeGreaterThanOrEqualTo(34);
        assertThat(verdicts).filteredOn(Verdict.PASS::equals).hasSizeGreaterThanOrEqualTo(28);
    }

    @Test
    void aRuleAloneChangesTheOrder() throws IOException {
        Advisor largestFirst = withRules("""
    rule "Larger first" @id("HOUSE-ORDER") when Ranking() then findings.higherFirst( 65, Criterion.SIZE ); end
    """);

        assertThat(recommended(ADVISOR, DUTY).review().parts()).isEqualTo("A31U30");
        assertThat(recommended(largestFirst, DUTY).review().parts()).isEqualTo("A80U30");
        // No two sets are larger than the two of 80 mm, so a search that stopped at the small ones would miss them.
        assertThat(recommended(
                                largestFirst,
                                "duty: {outputTorque: 5, outputSpeed: 1.556, speedTolerance: 0.1 %}\ndrive: [{family: worm-set, centreDistance: 80}, {family: worm-set}]")
                        .review()
                        .lastStage()
                        .value("size"))
                .isGreaterThanOrEqualTo(80);
    }

    @Test
    void aHouseRulePrefersOrDemotesAPartAndGivesItsReason() throws IOException {
        Advisor office = withRules("""
    rule "Stock" @id("HOUSE-STOCK") @message("We keep {part} in stock.")
    when $stage : AnyStage( part == "A53U30" ) then findings.prefer( $stage ); end
    rule "Shunned" @id("HOUSE-SHUNNED") @message("{part} is being phased out.")
    when $stage : AnyStage( part == "A40U35" ) then findings.demote( $stage ); end
    """);
        Shortlist.Pick stocked = recommended(office, DUTY);

        assertThat(stocked.review().parts()).isEqualTo("A53U30");
        assertThat(stocked.reasons())
                .map(office.texts(Language.EN, UnitSystem.METRIC)::of)
                .contains("We keep A53U30 in stock.");
        assertThat(recommended(
                                office,
                                "duty: {outputTorque: 40, outputSpeed: 40, speedTolerance: 0 %, dutyCycle: 40}\ndrive: {family: worm-set}")
                        .review()
                        .parts())
                .isEqualTo("A50U35");
        assertThat(recommended(
                                office,
                                "duty: {outputTorque: 5, outputSpeed: 5}\ndrive: [{family: worm-set}, {family: worm-set}]")
                        .review()
                        .parts())
                .contains("A53U30");
    }

    private Advisor withRules(String rules) throws IOException {
        Files.writeString(folder.resolve("office.drl"), HEAD + rules);
        return new Advisor(ADVISOR.catalog(), RuleBook.withHouseRules(folder));
    }

    private static Shortlist.Pick recommended(Advisor advisor, String yaml) {
        return advisor.select(Designs.read(Purpose.SELECT, "%s", yaml), 1)
                .shortlist()
                .recommended();
    }

    private static List<String> findings(Review review) {
        return review.findings().stream()
                .map(finding -> finding.rule() + finding.status() + finding.stage() + finding.measure())
                .toList();
    }
}
