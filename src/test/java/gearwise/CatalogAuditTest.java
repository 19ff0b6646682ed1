package gearwise;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.advisor.Advisor;
import gearwise.catalog.Breach;
import gearwise.catalog.Correction;
import java.util.List;
import org.junit.jupiter.api.Test;

class CatalogAuditTest {
    private static final CatalogAudit AUDIT = CatalogAudit.of(Advisor.standard());

    @Test
    void everyBreachInTheCatalogueHasARemark() {
        assertThat(AUDIT.families()).flatMap(CatalogAudit.Section::breaches).isEmpty();
    }

    @Test
    void everyRemarkStillHasItsBreach() {
        assertThat(AUDIT.staleRemarks()).isEmpty();
    }

    @Test
    void aKnownMisprintIsFoundAndExcused() {
        assertThat(AUDIT.families())
                .flatMap(CatalogAudit.Section::excused)
                .map(breach -> breach.part() + " " + breach.relation())
                .contains("A17U2 lead-angle");
    }

    @Test
    void aBreachWithoutARemarkAndARemarkWithoutABreachAreBothFound() {
        Correction remark = new Correction(
                "framo-morat", "A40U35", "leadAngle", Correction.Kind.REMARK, "lead-angle", "", "", "Why", "");
        Breach other = new Breach("A40U36", "lead-angle", 4, 3);
        CatalogAudit audit = new CatalogAudit(
                List.of(new CatalogAudit.Section("worm-set", 2, List.of(), List.of(other))), List.of(remark));

        assertThat(audit.sound()).isFalse();
        assertThat(audit.staleRemarks()).containsExactly(remark);
    }
}
