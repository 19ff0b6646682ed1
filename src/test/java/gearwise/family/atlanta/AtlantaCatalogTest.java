package gearwise.family.atlanta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gearwise.catalog.Audit;
import gearwise.catalog.Breach;
import gearwise.catalog.Catalog;
import gearwise.catalog.Row;
import gearwise.design.Stage;
import gearwise.family.Family;
import gearwise.family.plasticspur.PlasticSpurFamily;
import gearwise.family.rack.RackFamily;
import gearwise.family.spur.SpurFamily;
import gearwise.text.Message;
import gearwise.text.Refusal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AtlantaCatalogTest {
    private final Catalog catalog = Catalog.builtIn();
    private final Family rack = new RackFamily(catalog);
    private final Family plastic = new PlasticSpurFamily(catalog);

    @Test
    void listsEveryPartOfTheChapter() {
        assertThat(series(rack))
                .isEqualTo(Map.of("35", 34L, "36", 8L, "37", 7L, "26", 15L, "24", 6L, "07", 16L, "80", 20L));
        assertThat(series(plastic)).isEqualTo(Map.of("22", 90L));
    }

    @Test
    void breachesAreExactlyThoseWithARemark() {
        Audit audit = new Audit();
        List.of(rack, plastic, new SpurFamily(catalog)).forEach(family -> family.audit(audit));

        assertThat(audit.breaches().stream().map(breach -> breach.part() + " " + breach.relation()))
                .containsExactlyInAnyOrderElementsOf(catalog.corrections("atlanta").stream()
                        .filter(correction -> !correction.relation().isEmpty())
                        .map(correction -> correction.part() + " " + correction.relation())
                        .toList());
    }

    @Test
    void auditCatchesADiameterInATorqueCell() {
        Audit audit = new Audit();
        // 4 · 30 teeth, and the helical pinion's 127.32 mm.
        new RackFamily(adding("rack-torques", "4,30,120,127.32,,,")).audit(audit);

        assertThat(audit.breaches())
                .filteredOn(breach -> breach.relation().equals("torque-not-diameter"))
                .extracting(Breach::found)
                .containsExactly(120.0, 127.32);
    }

    @ParameterizedTest
    @ValueSource(strings = {"35 21 100", "3521100", " 35.21.100", "35-21-100", "35\u00a021\u00a0100"})
    void findsARackHoweverItIsSpaced(String typed) {
        assertThat(rack.find(typed).map(Stage::part)).contains("35 21 100");
    }

    @Test
    void aPlasticGearBelongsToOneFamily() {
        assertThat(plastic.find("2220020").map(Stage::part)).contains("22 20 020");
        assertThat(rack.find("2220020")).isEmpty();
        assertThat(plastic.find("24 71 425")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"A40U35", "NMS40-20", "F050", "", " ", "29 20 100"})
    void findsNoOtherMakersPart(String typed) {
        assertThat(rack.find(typed)).isEmpty();
        assertThat(plastic.find(typed)).isEmpty();
    }

    @Test
    void findsAnAddedRackByAnyName() {
        Family own = new RackFamily(adding("racks", "Long M2,35-tempered,2,3003.4,478,20,12,20,18,"));

        assertThat(own.find("long m2").map(Stage::part)).contains("Long M2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "X1,35-tempered,2,999,159,,12,20,18,; diameter",
                "X1,35-tempered,2,999,159,20,8,20,18,; faceWidth",
                "X1,99,2,999,159,20,12,20,18,; series",
                "X1,35-tempered,0,999,159,20,12,20,18,; module",
                "35.21.100,35-tempered,2,999,159,20,12,20,18,; part"
            })
    void refusesAnAddedRackThatWouldBorrowARating(String line, String column) {
        Family own = new RackFamily(adding("racks", line));

        assertThatThrownBy(own::parts).isInstanceOfSatisfying(Refusal.class, refusal -> {
            Message.Terms terms = refusal.reasons().get(0).terms();
            assertThat(terms.get("place")).isEqualTo("own.csv:2");
            assertThat(terms.get("column")).isEqualTo(column);
        });
    }

    private static Catalog adding(String table, String line) {
        String path = "atlanta/" + table;
        Row row =
                new Row("own.csv", 2, Catalog.columns(Catalog.lines(path).get(0)), List.of(line.split(",", -1)), false);
        return new Catalog(Map.of(path, List.of(row)), "test");
    }

    private static Map<String, Long> series(Family family) {
        return family.parts().stream()
                .collect(Collectors.groupingBy(part -> part.name().substring(0, 2), Collectors.counting()));
    }
}
