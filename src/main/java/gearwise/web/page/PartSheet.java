package gearwise.web.page;

import gearwise.catalog.Correction;
import gearwise.family.Part;
import gearwise.report.Pair;
import gearwise.text.Texts;
import java.util.List;

/** One part's figures, and the corrections made to its printed ones.
 *
 * @param canDrive whether a design can name it as a stage's part, which an accessory cannot
 */
public record PartSheet(Part part, List<Correction> corrections, boolean canDrive) {
    public List<Pair> figures(Texts texts) {
        return part.properties().stream()
                .map(property -> new Pair(property.label(part.family(), texts), property.show(texts)))
                .toList();
    }
}
