package gearwise.advisor;

import static gearwise.Designs.ADVISOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gearwise.Designs;
import gearwise.advisor.result.Advice;
import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Selection;
import gearwise.advisor.result.Verdict;
import gearwise.design.Design;
import gearwise.design.DesignTree;
import gearwise.design.Duty;
import gearwise.design.SelfLocking;
import gearwise.design.Settings;
import gearwise.design.Shocks;
import gearwise.design.Stage;
import gearwise.family.Family;
import gearwise.family.wormset.Lubricant;
import gearwise.report.Trees;
import gearwise.text.Spelling;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

@PropertyDefaults(tries = 200, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
class AdvisorPropertiesTest {
    private static final String SEED = "20261";

    @Provide
    Arbitrary<Settings> duties() {
        return Duties.rotary();
    }

    @Provide
    Arbitrary<Stage> wormSets() {
        return Duties.parts("worm-set");
    }

    @Provide
    Arbitrary<Stage> parts() {
        return Arbitraries.oneOf(Duties.parts("worm-set"), Duties.parts("gearmotor"), Duties.parts("gearbox"));
    }

    @Property(seed = SEED)
    void aHarsherDutyNeverRaisesThePermissibleTorque(
            @ForAll("duties") Settings duty,
            @ForAll("wormSets") Stage set,
            @ForAll @DoubleRange(min = 1, max = 4) double times) {
        List<Settings> harsher = List.of(
                duty.with(Duty.SHOCKS, Shocks.HEAVY),
                duty.with(Duty.LIFE, duty.get(Duty.LIFE) * times),
                duty.with(Duty.INPUT_SPEED, duty.get(Duty.INPUT_SPEED) * times),
                duty.with(Duty.STARTS_PER_HOUR, duty.get(Duty.STARTS_PER_HOUR) * times),
                duty.with(Duty.DUTY_CYCLE, Math.min(100, duty.get(Duty.DUTY_CYCLE) * times)));
        double permissible = review(duty, set).lastStage().value("permissibleTorque");

        assertThat(harsher)
                .allSatisfy(each -> assertThat(review(each, set).lastStage().value("permissibleTorque"))
                        .isLessThanOrEqualTo(permissible));
    }

    @Property(seed = SEED)
    void moreTorqueNeverImprovesAVerdict(
            @ForAll("duties") Settings duty,
            @ForAll("parts") Stage part,
            @ForAll @DoubleRange(min = 1, max = 3) double times) {
        Settings steady = duty.without(Duty.PEAK_TORQUE);
        Settings heavier = steady.with(Duty.OUTPUT_TORQUE, duty.get(Duty.OUTPUT_TORQUE) * times);

        assertThat(review(heavier, part).verdict())
                .isGreaterThanOrEqualTo(review(steady, part).verdict());
    }

    @Property(seed = SEED, tries = 25)
    void selectOffersExactlyTheSetsThatReviewDoesNotFail(@ForAll("duties") Settings duty) {
        List<String> notFailed = Duties.partsOf("worm-set").stream()
                .filter(set -> Spelling.all(Lubricant.class).stream()
                        .map(lubricant -> set.with(set.settings().withStored("lubricant", lubricant)))
                        .anyMatch(variant -> review(duty, variant).verdict() != Verdict.FAIL))
                .map(Stage::part)
                .toList();

        Selection selection = ADVISOR.select(Duties.design(duty, Duties.open("worm-set")), 0);

        assertThat(selection.candidates()).extracting(Review::parts).containsExactlyInAnyOrderElementsOf(notFailed);
        assertThat(selection.candidates()).extracting(Review::verdict).isSorted();
    }

    @Property(seed = SEED, tries = 40)
    void everyCandidateOfEveryFamilyGivesTheSameFindingsInAReview(@ForAll("duties") Settings duty) {
        Selection selection = ADVISOR.select(Duties.design(duty), 3);

        assertThat(selection.groups()).hasSizeGreaterThan(3);
        for (Review candidate : selection.candidates()) {
            assertThat(outline(reviewedFromItsFile(candidate.design()))).isEqualTo(outline(candidate));
        }
    }

    @Property(seed = SEED, tries = 40)
    void noPartOfAFamilyWithoutRatingsHolds(@ForAll("duties") Settings duty) {
        List<String> unrated = ADVISOR.families().stream()
                .filter(family -> !family.ratesParts())
                .map(Family::id)
                .toList();
        Settings light = duty.with(Duty.OUTPUT_TORQUE, 1.0)
                .with(Duty.SPEED_TOLERANCE, 100.0)
                .with(Duty.OUTPUT_SPEED, 400.0);

        Selection selection =
                ADVISOR.select(Duties.design(light, new Stage(null, unrated, Settings.NONE, Map.of())), 0);

        assertThat(selection.groups()).hasSameSizeAs(unrated);
        assertThat(selection.verdict().holds()).isFalse();
    }

    @Property(seed = SEED)
    void unitsDoNotChangeAVerdict(
            @ForAll("parts") Stage part,
            @ForAll @IntRange(min = 1, max = 3000) int inchPounds,
            @ForAll @IntRange(min = 0, max = 18) int fiveDegreeSteps) {
        String design =
                "duty: {outputTorque: %s, ambient: %s, outputSpeed: 50, speedTolerance: 100}\ndrive: {part: '%s'}";
        BigDecimal newtonMetres = new BigDecimal("0.1129848290276167").multiply(BigDecimal.valueOf(inchPounds));

        Review metric = Designs.review(design, newtonMetres + " Nm", 5 * fiveDegreeSteps + " °C", part.part());
        Review imperial = Designs.review(design, inchPounds + " lbf·in", 9 * fiveDegreeSteps + 32 + " °F", part.part());

        assertThat(imperial.findings())
                .extracting(Finding::status)
                .isEqualTo(metric.findings().stream().map(Finding::status).toList());
        assertThat(imperial.verdict()).isEqualTo(metric.verdict());
    }

    @Property(seed = SEED)
    void aStatedDemandIsNeverLeftWithoutAFinding(@ForAll("duties") Settings duty, @ForAll("parts") Stage part) {
        Settings plain = duty.keeping(name -> name.startsWith("output"));
        int findings = review(plain, part).findings().size();
        List<Settings> demanding = List.of(
                plain.with(Duty.RADIAL_LOAD, 100.0),
                plain.with(Duty.AXIAL_LOAD, 100.0),
                plain.with(Duty.MAX_BACKLASH, 0.2),
                plain.with(Duty.SELF_LOCKING, SelfLocking.BACK_DRIVABLE));

        assertThat(demanding)
                .allSatisfy(each -> assertThat(review(each, part).findings()).hasSizeGreaterThan(findings));
        assertThat(review(plain.with(Duty.PEAK_TORQUE, 1e6), part).verdict().holds())
                .isFalse();
    }

    @Property(seed = SEED, tries = 150)
    void everyFixHoldsWhenItIsReviewedAgainAndKeepsLoadAndSpeed(
            @ForAll("duties") Settings duty, @ForAll("parts") Stage part) {
        assertFixesHold(Duties.design(duty, part));
    }

    @Property(seed = SEED, tries = 12)
    void soDoesEveryFixOfAChain(
            @ForAll("duties") Settings duty, @ForAll("wormSets") Stage first, @ForAll("wormSets") Stage second) {
        assertFixesHold(Duties.design(duty.without(Duty.OUTPUT_SPEED), first, second));
    }

    @Property(seed = SEED, tries = 100)
    void aDesignHoldsAtItsHeadroomAndNotJustAboveIt(@ForAll("duties") Settings duty, @ForAll("wormSets") Stage set) {
        Settings plain = duty.keeping(List.of("outputTorque", "shocks", "dutyCycle", "life")::contains);

        double most = ADVISOR.review(Duties.design(plain, set), Depth.FIXES)
                .advice()
                .headroom()
                .torque();

        assertThat(review(plain.with(Duty.OUTPUT_TORQUE, most), set).verdict().holds())
                .isTrue();
        assertThat(review(plain.with(Duty.OUTPUT_TORQUE, most * 1.0001), set)
                        .verdict()
                        .holds())
                .isFalse();
    }

    private static void assertFixesHold(Design design) {
        Review original = ADVISOR.review(design, Depth.FIXES);
        Settings duty = design.duty().settings();
        double speed = duty.has(Duty.OUTPUT_SPEED) ? duty.get(Duty.OUTPUT_SPEED) : original.total("outputSpeed");
        for (Advice.Fix fix : original.advice().fixes()) {
            Review again = reviewedFromItsFile(fix.review().design());
            assertThat(again.verdict()).isIn(Verdict.PASS, Verdict.WARN);
            assertThat(again.design().duty().settings().stated()).containsAllEntriesOf(duty.stated());
            assertThat(again.total("outputSpeed")).isCloseTo(speed, within(0.10001 * speed));
        }
    }

    private static Review reviewedFromItsFile(Design design) {
        return Designs.review("%s", Trees.yaml(DesignTree.of(design)));
    }

    private static Review review(Settings duty, Stage stage) {
        return ADVISOR.review(Duties.design(duty, stage), Depth.VERDICT);
    }

    private static List<String> outline(Review review) {
        return review.findings().stream()
                .map(finding -> finding.rule() + " " + finding.status() + " " + finding.measure())
                .toList();
    }
}
