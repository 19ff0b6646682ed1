package gearwise.family.gearbox;

import static gearwise.family.GearUnits.review;
import static org.assertj.core.api.Assertions.assertThat;

import gearwise.advisor.Advisor;
import gearwise.advisor.Depth;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Verdict;
import gearwise.catalog.Catalog;
import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.design.Waiver;
import gearwise.family.GearUnits;
import gearwise.family.Option;
import gearwise.family.RatioWindow;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;

class GearboxPropertiesTest {
    private static final Advisor ADVISOR = Advisor.standard();
    private static final GearboxFamily FAMILY = new GearboxFamily(Catalog.builtIn());

    @Provide
    Arbitrary<Stage> gearboxes() {
        return Arbitraries.of(FAMILY.options(Stage.OPEN, RatioWindow.ANY)).map(Option::stage);
    }

    @Provide
    Arbitrary<List<Settings>> duties() {
        return GearUnits.mildAndHarshDuties();
    }

    @Property(seed = "7", tries = 300)
    void aHarsherDutyNeverRaisesAPermissibleFigure(
            @ForAll("gearboxes") Stage gearbox, @ForAll("duties") List<Settings> duties) {
        Stage rated = gearbox.with(GearboxKeys.RATED_TORQUE, 200.0);
        Review mild = review(ADVISOR, duties.get(0), rated);
        Review harsh = review(ADVISOR, duties.get(1), rated);
        for (String name : List.of("permissibleTorque", "permissibleRadialLoad", "permissibleAxialLoad")) {
            assertThat(harsh.lastStage().value(name))
                    .as(name)
                    .isLessThanOrEqualTo(mild.lastStage().value(name));
        }
        assertThat(harsh.verdict()).isGreaterThanOrEqualTo(mild.verdict());
    }

    @Property(seed = "8", tries = 300)
    void aGearboxWithoutItsRatingNeverHoldsWhateverIsWaived(
            @ForAll("gearboxes") Stage gearbox, @ForAll("duties") List<Settings> duties, @ForAll boolean waiveAll) {
        List<Waiver> waivers = waiveAll
                ? ADVISOR.vocabulary().ruleIds().stream()
                        .map(rule -> new Waiver(rule, "accepted"))
                        .toList()
                : List.of();
        Design design = new Design("test", new Duty(duties.get(0), List.of()), List.of(gearbox), waivers, Map.of());
        assertThat(ADVISOR.review(design, Depth.VERDICT).verdict()).isIn(Verdict.INCOMPLETE, Verdict.FAIL);
    }

    @Property(seed = "9", tries = 300)
    void everyOptionLiesInTheWindowAndInItsSizesRange(@ForAll @DoubleRange(min = 5, max = 1500) double ideal) {
        RatioWindow window = new RatioWindow(ideal / 1.1, ideal / 0.9, ideal);
        Sizes sizes = new Sizes(Catalog.builtIn());
        assertThat(FAMILY.options(Stage.OPEN, window)).isNotEmpty().allSatisfy(option -> {
            GearboxSize size = sizes.of(option.stage());
            assertThat(FAMILY.ratio(option.stage()))
                    .isBetween(window.least(), window.most())
                    .isBetween(size.leastRatio(), size.greatestRatio());
        });
    }
}
