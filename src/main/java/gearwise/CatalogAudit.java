package gearwise;

import gearwise.advisor.Advisor;
import gearwise.catalog.Audit;
import gearwise.catalog.Breach;
import gearwise.catalog.Catalog;
import gearwise.catalog.Correction;
import gearwise.family.Family;
import gearwise.text.Message;
import java.util.ArrayList;
import java.util.List;

/**
 * The catalogue checked against its own physics.
 *
 * @param corrections every correction and remark, maker by maker
 * @param tableRemarks the rows of other makers' tables that are left out, and what else was not read as it stands
 */
public record CatalogAudit(List<Section> families, List<Correction> corrections, List<Message> tableRemarks) {
    public CatalogAudit(List<Section> families, List<Correction> corrections) {
        this(families, corrections, List.of());
    }

    /**
     * The checks of one family.
     *
     * @param excused the breaches that a remark records
     * @param breaches the others
     */
    public record Section(String family, int checks, List<Breach> excused, List<Breach> breaches) {}

    public static CatalogAudit of(Advisor advisor) {
        Catalog catalog = advisor.catalog();
        List<Family> families = advisor.families();
        List<Correction> corrections = families.stream()
                .map(Family::maker)
                .distinct()
                .flatMap(maker -> catalog.corrections(maker).stream())
                .toList();
        return new CatalogAudit(
                families.stream().map(family -> section(family, catalog)).toList(),
                corrections,
                catalog.makerTables().remarks());
    }

    public boolean sound() {
        return families.stream().allMatch(section -> section.breaches().isEmpty());
    }

    /** The remarks that excuse a breach which no longer exists. */
    public List<Correction> staleRemarks() {
        return corrections.stream()
                .filter(remark -> remark.kind() == Correction.Kind.REMARK
                        && !remark.relation().isEmpty())
                .filter(remark -> families.stream()
                        .flatMap(section -> section.excused().stream())
                        .noneMatch(remark::excuses))
                .toList();
    }

    /** One breach as a sentence. */
    public static Message describe(Breach breach) {
        return breach.message();
    }

    private static Section section(Family family, Catalog catalog) {
        Audit audit = new Audit();
        family.audit(audit);
        List<Breach> excused = new ArrayList<>();
        List<Breach> open = new ArrayList<>();
        for (Breach breach : audit.breaches()) {
            (catalog.excuses(family.maker(), breach) ? excused : open).add(breach);
        }
        return new Section(family.id(), audit.checks(), List.copyOf(excused), List.copyOf(open));
    }
}
