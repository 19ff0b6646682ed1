package gearwise.family.gearmotor;

import static gearwise.family.GearUnits.review;
import static gearwise.family.GearUnits.status;
import static gearwise.family.GearUnits.torque;
import static org.assertj.core.api.Assertions.assertThat;

import gearwise.advisor.Advisor;
import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Status;
import gearwise.catalog.Catalog;
import gearwise.design.Duty;
import gearwise.design.Element;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.family.GearUnits;
import gearwise.units.Quantity;
import gearwise.units.Rounding;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;

class GearmotorPropertiesTest {
    private static final Advisor ADVISOR = Advisor.standard();
    private static final GearmotorFamily FAMILY = new GearmotorFamily(Catalog.builtIn());
    private static final Ratings RATINGS = new Ratings(Catalog.builtIn());

    @Provide
    Arbitrary<Rating> ratings() {
        return Arbitraries.of(RATINGS.all());
    }

    @Provide
    Arbitrary<List<Settings>> duties() {
        return GearUnits.mildAndHarshDuties();
    }

    @Provide
    Arbitrary<List<String>> extras() {
        return Arbitraries.of(OrderCode.EXTRAS).list().uniqueElements().ofMaxSize(4);
    }

    @Property(seed = "3", tries = 300)
    void aHarsherDutyNeverRaisesAPermissibleFigure(
            @ForAll("ratings") Rating rating, @ForAll("duties") List<Settings> duties) {
        Review mild = review(ADVISOR, duties.get(0), stage(rating));
        Review harsh = review(ADVISOR, duties.get(1), stage(rating));
        for (String name : List.of("permissibleTorque", "permissibleRadialLoad", "permissibleAxialLoad")) {
            assertThat(harsh.lastStage().value(name))
                    .as(name)
                    .isLessThanOrEqualTo(mild.lastStage().value(name));
        }
        assertThat(harsh.verdict()).isGreaterThanOrEqualTo(mild.verdict());
    }

    @Property(seed = "4", tries = 300)
    void theOrderCodeReadsBackAsTheSameUnit(
            @ForAll("ratings") Rating rating,
            @ForAll @DoubleRange(min = 0.1, max = 1) double powerShare,
            @ForAll("extras") List<String> extras) {
        Stage stage = stage(rating)
                .with(GearmotorKeys.MOTOR_POWER, Rounding.settle(rating.listedPower() * powerShare))
                .with(GearmotorKeys.EXTRAS, String.join(" ", extras));
        Review first = review(ADVISOR, torque(1), stage);
        Stage read = FAMILY.find(orderCode(first)).orElseThrow();
        Review second = review(ADVISOR, torque(1), read);
        assertThat(read.part()).isEqualTo(rating.part());
        assertThat(OrderCode.extras(read.settings())).isEqualTo(extras);
        assertThat(second.lastStage().value("motorTorque"))
                .isEqualTo(first.lastStage().value("motorTorque"));
        assertThat(orderCode(second)).isEqualTo(orderCode(first));
    }

    @Property(seed = "5", tries = 300)
    void theSmallestMotorNamedStartsAndRunsTheLoad(
            @ForAll("ratings") Rating rating, @ForAll @DoubleRange(min = 0.01, max = 0.45) double share) {
        Settings duty = torque(rating.torque() * share).with(Duty.STARTS_UNDER_LOAD, true);
        double smallest = review(ADVISOR, duty, stage(rating)).lastStage().value("smallestMotorPower");
        Review withIt = review(ADVISOR, duty, stage(rating).with(GearmotorKeys.MOTOR_POWER, smallest));
        assertThat(status(withIt, "NMS-MOTOR")).isEqualTo(Status.PASS);
        assertThat(status(withIt, "NMS-START")).isEqualTo(Status.PASS);
    }

    @Property(seed = "6", tries = 300)
    void theDiameterInTheRemedyPasses(
            @ForAll("ratings") Rating rating, @ForAll("duties") List<Settings> duties, @ForAll Element element) {
        Settings duty = duties.get(1).with(Duty.ELEMENT, element);
        Finding tooSmall = review(ADVISOR, duty.with(Duty.ELEMENT_DIAMETER, 0.01), stage(rating)).findings().stream()
                .filter(finding -> finding.rule().equals("NMS-RADIAL"))
                .findFirst()
                .orElseThrow();
        double least = ((Quantity) tooSmall.terms().get("leastDiameter")).value();
        assertThat(status(review(ADVISOR, duty.with(Duty.ELEMENT_DIAMETER, least), stage(rating)), "NMS-RADIAL"))
                .isEqualTo(Status.PASS);
    }

    private static Stage stage(Rating rating) {
        return FAMILY.find(rating.part()).orElseThrow();
    }

    private static String orderCode(Review review) {
        return review.lastStage().details().stream()
                .filter(detail -> detail.name().equals("orderCode"))
                .map(detail -> (String) detail.value())
                .findFirst()
                .orElseThrow();
    }
}
