package gearwise.family.gearbox;

import static gearwise.family.GearUnits.catalogWith;
import static gearwise.family.GearUnits.review;
import static gearwise.family.GearUnits.status;
import static gearwise.family.GearUnits.torque;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gearwise.advisor.Advisor;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Status;
import gearwise.advisor.result.Verdict;
import gearwise.advisor.rules.RuleBook;
import gearwise.catalog.Audit;
import gearwise.catalog.Catalog;
import gearwise.design.Duty;
import gearwise.design.Stage;
import gearwise.text.Refusal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GearboxCatalogTest {
    private static final String SIZES = "swedrive/sizes";

    @Test
    void holdsAllNineteenSizes() {
        assertThat(new GearboxFamily(Catalog.builtIn()).parts()).hasSize(19);
    }

    @Test
    void onlyTheRemarkedRowsBreakARelation() {
        assertThat(breaches(Catalog.builtIn()))
                .containsExactly("FL80 stage-sum", "112A brake-weight", "132A brake-weight", "132B brake-weight");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            X125,one-stage,125,10,100,7,260,24                           | X125 torque-for-size
            X125,one-stage,125,10,100,7,26,900                           | X125 speed-range
            X100,two-stage,100,100,1400,0.5,28,250,9560,25,1.7,1900,,35,65 | X100 second-stage-bearings
            """)
    void theAuditFindsASlippedFigure(String row, String breach) {
        assertThat(breaches(catalogWith(SIZES, row)))
                .filteredOn(found -> found.startsWith("X"))
                .containsExactly(breach);
    }

    @Test
    void aNewSizeWithoutBearingsOrFramesLeavesThemUnchecked() {
        Advisor advisor = new Advisor(catalogWith(SIZES, "W60,,60,5,80,,,110"), RuleBook.builtIn());
        Stage stage = advisor.vocabulary()
                .part("w 60")
                .orElseThrow()
                .with(GearboxKeys.RATIO, 30.0)
                .with(GearboxKeys.RATED_TORQUE, 100.0);
        assertThat(review(advisor, torque(50), stage).verdict()).isEqualTo(Verdict.PASS);
        Review demanding = review(
                advisor,
                torque(50).with(Duty.RADIAL_LOAD, 10.0).with(Duty.AXIAL_LOAD, 10.0),
                stage.with(GearboxKeys.MOTOR_FRAME, "71"));
        assertThat(List.of("SWE-RADIAL", "SWE-AXIAL", "SWE-MOTOR-FRAME"))
                .allSatisfy(rule -> assertThat(status(demanding, rule)).as(rule).isEqualTo(Status.UNCHECKED));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sizes        | W60,,60,90,80,,,110          | between 1 and the greatest ratio
            sizes        | W60,,60,5,80,,,110,13300     | Y
            sizes        | W60,planetary,60,5,80,,,110  | one-stage
            sizes        | f 050,,60,5,80,,,110         | already listed for F050
            motor-frames | F050,71,separate             | already listed for F050
            """)
    void aBadRowIsRefusedByItsPlace(String table, String row, String cause) {
        assertThatThrownBy(new GearboxFamily(catalogWith("swedrive/" + table, row))::parts)
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("office.csv:2", cause);
    }

    private static List<String> breaches(Catalog catalog) {
        Audit audit = new Audit();
        new GearboxFamily(catalog).audit(audit);
        return audit.breaches().stream()
                .map(breach -> breach.part() + " " + breach.relation())
                .toList();
    }
}
