package gearwise.advisor.select;

import static gearwise.Designs.ADVISOR;
import static org.assertj.core.api.Assertions.assertThat;

import gearwise.Designs;
import gearwise.advisor.Depth;
import gearwise.advisor.Duties;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Selection;
import gearwise.advisor.result.Shortlist;
import gearwise.advisor.result.Status;
import gearwise.advisor.result.Verdict;
import gearwise.advisor.review.Families;
import gearwise.advisor.review.Reviewer;
import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Prefer;
import gearwise.design.Purpose;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.family.Option;
import gearwise.family.RatioWindow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** The pruning search against trying every chain, on the part of the catalogue that each layout narrows it to. */
class PruningTest {
    private static final Families FAMILIES = new Families(ADVISOR.catalog());
    private static final Reviewer REVIEWER = new Reviewer(FAMILIES, ADVISOR.rules());
    private static final Layouts LAYOUTS = new Layouts(FAMILIES);

    @Provide
    Arbitrary<Settings> duties() {
        return Duties.rotary();
    }

    @Property(seed = "7", tries = 30, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void findsTheSameBestWormChainsAsReviewingEveryPair(
            @ForAll("duties") Settings base, @ForAll @IntRange(min = 1, max = 6) int limit) {
        Settings duty =
                base.with(Duty.OUTPUT_SPEED, base.get(Duty.OUTPUT_SPEED) / 15).with(Duty.SPEED_TOLERANCE, 25.0);
        Stage first = sized(25, "synthetic-oil");
        Stage second = sized(50, "mineral-oil");
        double wanted = duty.get(Duty.OUTPUT_SPEED);
        List<Review> everyPair = new ArrayList<>();
        for (Option one : FAMILIES.get("worm-set").options(first, RatioWindow.ANY)) {
            for (Option other : FAMILIES.get("worm-set").options(second, RatioWindow.ANY)) {
                everyPair.add(ADVISOR.review(Duties.design(duty, one.stage(), other.stage()), Depth.VERDICT));
            }
        }
        List<String> best = everyPair.stream()
                .filter(review -> review.verdict() != Verdict.FAIL)
                .sorted(Comparator.comparing(Review::verdict)
                        .thenComparing(PruningTest::quartersPastALimit)
                        .thenComparing(review -> review.findings().stream()
                                .filter(finding ->
                                        List.of(Status.WARN, Status.UNCHECKED).contains(finding.status()))
                                .count())
                        .thenComparing(review -> Math.round(1e7 * Math.abs(review.total("outputSpeed") - wanted)))
                        .thenComparing(review -> -review.total("efficiency")))
                .limit(limit)
                .map(Review::parts)
                .toList();

        Selection selection = ADVISOR.select(Duties.design(duty, first, second), limit);

        assertThat(everyPair).hasSize(10 * 12);
        assertThat(selection.candidates()).extracting(Review::parts).isEqualTo(best);
    }

    @Property(seed = "7", tries = 8, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void pruningChangesNothingAcrossSizesAndLubricants(@ForAll("duties") Settings base) {
        Settings duty =
                base.with(Duty.OUTPUT_SPEED, base.get(Duty.OUTPUT_SPEED) / 15).with(Duty.SPEED_TOLERANCE, 3.0);

        assertSameAsUnpruned(Duties.design(duty, Duties.open("worm-set"), sized(63, null)));
    }

    @Property(seed = "7", tries = 8, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void pruningChangesNothingForAGearmotorWithARack(@ForAll @IntRange(min = 5, max = 600) int mass) {
        assertSameAsUnpruned(Designs.read(Purpose.SELECT, """
                duty: {mechanism: lifting-axis, mass: %s, linearSpeed: 0.18, brake: yes, speedTolerance: 3}
                drive: [{family: gearmotor}, {family: rack}]
                """, mass));
    }

    @Property(seed = "7", tries = 9, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void pruningChangesNothingWhateverIsPreferred(@ForAll("duties") Settings base, @ForAll Prefer prefer) {
        Settings duty =
                base.with(Duty.OUTPUT_SPEED, base.get(Duty.OUTPUT_SPEED) / 15).with(Duty.SPEED_TOLERANCE, 1.0);
        assertSameAsUnpruned(Duties.design(duty, Duties.open("gearmotor"), Duties.open("worm-set"))
                .preferring(prefer));
    }

    @Property(seed = "7", tries = 5, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void pruningChangesNothingWhereStagesAreAddedUnasked(@ForAll @IntRange(min = 2, max = 400) int torque) {
        assertSameAsUnpruned(Designs.read(
                Purpose.SELECT, "duty: {outputTorque: %s, outputSpeed: 4.1, speedTolerance: 1.5}", torque));
    }

    @Property(seed = "7", tries = 3, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void layoutsThatAreOutdoneHideNoBetterDrive(
            @ForAll @IntRange(min = 2, max = 400) int torque, @ForAll Prefer prefer) {
        Design design = Designs.read(Purpose.SELECT, """
 duty: {outputTorque: %s, outputSpeed: 4.1, speedTolerance: 0.2 %%}
 drive: [{lubricant: synthetic-oil}, {family: [worm-set, spur], lubricant: synthetic-oil}]
 """, torque).preferring(prefer);

        List<Design> complete = picks(new Selector(REVIEWER, LAYOUTS, false).select(design, 5));

        assertThat(picks(new Selector(REVIEWER, LAYOUTS, true).select(design, 5)))
                .startsWith(complete.get(0));
    }

    private static double quartersPastALimit(Review review) {
        return review.findings().stream()
                .filter(finding ->
                        finding.status() == Status.WARN && finding.measure().utilisation() != null)
                .mapToDouble(finding -> Math.ceil(4 * (finding.measure().utilisation() - 1)))
                .reduce(0, Math::max);
    }

    private static void assertSameAsUnpruned(Design design) {
        Selection pruned = new Selector(REVIEWER, LAYOUTS, true).select(design, 5);
        Selection complete = new Selector(REVIEWER, LAYOUTS, false).select(design, 5);

        assertThat(pruned.candidates())
                .extracting(Review::design)
                .isEqualTo(complete.candidates().stream().map(Review::design).toList());
        assertThat(picks(pruned)).isEqualTo(picks(complete));
    }

    private static List<Design> picks(Selection selection) {
        Shortlist shortlist = selection.shortlist();
        return shortlist.recommended() == null
                ? List.of()
                : shortlist.picks().stream().map(pick -> pick.review().design()).toList();
    }

    private static Stage sized(double centreDistance, String lubricant) {
        Settings settings = Settings.NONE.withStored("centreDistance", centreDistance);
        return Duties.open("worm-set").with(lubricant == null ? settings : settings.withStored("lubricant", lubricant));
    }
}
