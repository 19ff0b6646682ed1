package gearwise.family.gearmotor;

import static gearwise.family.GearUnits.catalogWith;
import static gearwise.family.GearUnits.review;
import static gearwise.family.GearUnits.status;
import static gearwise.family.GearUnits.torque;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gearwise.advisor.Advisor;
import gearwise.advisor.result.Locking;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Status;
import gearwise.advisor.result.Verdict;
import gearwise.advisor.rules.RuleBook;
import gearwise.catalog.Audit;
import gearwise.catalog.Catalog;
import gearwise.design.Duty;
import gearwise.design.SelfLocking;
import gearwise.design.Stage;
import gearwise.text.Refusal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GearmotorCatalogTest {
    private static final String RATINGS = "unigear/ratings";
    private static final GearmotorFamily FAMILY = new GearmotorFamily(Catalog.builtIn());

    @Test
    void holdsAllRatingsInTenSizes() {
        assertThat(FAMILY.parts()).hasSize(110);
        assertThat(new Ratings(Catalog.builtIn()).sizes()).hasSize(10);
    }

    @Test
    void seventeenRatingsLockBelowTheRatioThatTheMakerExpects() {
        Advisor advisor = Advisor.standard();
        assertThat(FAMILY.parts().stream()
                        .map(part -> review(
                                        advisor,
                                        torque(1),
                                        FAMILY.find(part.name()).orElseThrow())
                                .locking()))
                .filteredOn(kind -> kind == Locking.Kind.DOUBTFUL)
                .hasSize(17);
    }

    @Test
    void onlyTheRemarkedCellBreaksARelation() {
        assertThat(breaches(Catalog.builtIn())).containsExactly("NMS110A tapered-bearings");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NMS40-21,21,66.7,0.37,41,0.9,2,10,23,1.5,0.78,0.55  |
            NMS40-21,21,70,0.37,41,0.9,2,10,23,1.5,0.78,0.55    | NMS40-21 output-speed
            NMS40-21,21,66.7,0.37,47,0.9,2,10,23,1.5,0.78,0.55  | NMS40-21 motor-torque
            NMS40-21,21,66.7,0.37,41,0.9,2,10,23,1.95,0.78,0.55 | NMS40-21 mesh-fits-size
            NMS40-21,21,66.7,0.37,41,0.9,2,10,23,1.5,0.78,0.85  | NMS40-21 static-efficiency
            """)
    void theAuditFindsASlippedFigure(String row, String breach) {
        assertThat(breaches(catalogWith(RATINGS, row)))
                .filteredOn(found -> found.startsWith("NMS40"))
                .isEqualTo(breach == null ? List.of() : List.of(breach));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nms 40 - 20                   | NMS40-20
            NMS40-20/1                    | NMS40-20
            NMS 40 HU 20:1                | NMS40-20
            NMS 63 HU – 7,50/1 – 1,1 kW   | NMS63-7.5
            NMS110-30                     | NMS110A-30
            NMS 110 A HU - 30/1           | NMS110A-30
            NMS110GG-30                   |
            NMS25-25                      |
            NMS40-20/2                    |
            NMS40                         |
            A40U35                        |
            """)
    void findsAPartInAnySpellingAndNothingElse(String typed, String part) {
        assertThat(FAMILY.find(typed).map(Stage::part)).isEqualTo(Optional.ofNullable(part));
    }

    @Test
    void aNewSizeWithARatingAlonePassesOnlyWhatThatSettles() {
        Advisor advisor = new Advisor(catalogWith(RATINGS, "NMS45-20,20,,0.5,50,1,,,,,,"), RuleBook.builtIn());
        Stage stage = advisor.vocabulary().part("NMS45-20").orElseThrow();
        assertThat(review(advisor, torque(40), stage).verdict()).isEqualTo(Verdict.PASS);
        Review demanding = review(
                advisor,
                torque(40)
                        .with(Duty.RADIAL_LOAD, 10.0)
                        .with(Duty.AXIAL_LOAD, 10.0)
                        .with(Duty.STARTS_UNDER_LOAD, true)
                        .with(Duty.SELF_LOCKING, SelfLocking.BACK_DRIVABLE),
                stage);
        assertThat(List.of("NMS-RADIAL", "NMS-AXIAL", "NMS-START", "SELF-LOCKING"))
                .allSatisfy(rule -> assertThat(status(demanding, rule)).as(rule).isEqualTo(Status.UNCHECKED));
    }

    @Test
    void anOfficesMotorIsNotNamedForTheMakersParts() {
        // uniGear lists no motor between 0.22 and 0.25 kW.
        Ratings ratings = new Ratings(catalogWith(RATINGS, "NMS45-20,20,,0.24,25,1,,,,,,"));
        assertThat(ratings.smallerPowers(ratings.named("NMS40-20")))
                .contains(0.25)
                .doesNotContain(0.24);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ratings      | NMS45-25,20,,0.5,50,1,,,,,,        | must be the size and this row's ratio
            ratings      | XY45-20,20,,0.5,50,1,,,,,,         | must be the size and this row's ratio
            ratings      | NMS45-20,20,,0.5,0,1,,,,,,         | torque
            ratings      | NMS45-20,20,,0.5,50,1,,,,,78,      | efficiency
            ratings      | NMS45-20,20,,0.5,50,1,2,10,75,2,,  | leadAngleMinutes
            ratings      | NMS40-20,20,,0.5,50,1,,,,,,        | ratings.csv
            radial-loads | NMS25,tapered,100,5000             | already has its radial loads
            """)
    void aBadRowIsRefusedByItsPlace(String table, String row, String cause) {
        assertThatThrownBy(new GearmotorFamily(catalogWith("unigear/" + table, row))::parts)
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("office.csv:2", cause);
    }

    private static List<String> breaches(Catalog catalog) {
        Audit audit = new Audit();
        new GearmotorFamily(catalog).audit(audit);
        return audit.breaches().stream()
                .map(breach -> breach.part() + " " + breach.relation())
                .toList();
    }
}
