package gearwise.web.page;

import gearwise.CatalogAudit;
import gearwise.catalog.Correction;
import gearwise.family.Family;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The catalogue's audit, with the families to browse beside it. */
public record AuditSheet(CatalogAudit audit, List<Family> families) {
    public Map<String, List<Correction>> correctionsByMaker() {
        return audit.corrections().stream()
                .collect(Collectors.groupingBy(Correction::maker, LinkedHashMap::new, Collectors.toList()));
    }
}
