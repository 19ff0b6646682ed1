package gearwise.family.atlanta;

import gearwise.catalog.Audit;
import gearwise.catalog.Catalog;
import gearwise.catalog.Row;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** The stress limits behind the maker's diagrams, in N/mm². */
public final class ToothMaterials {
    private static final String TABLE = "spur-materials";

    /** One material's endurance limits and its modulus of elasticity. */
    public record Stresses(double flank, double root, double modulus) {}

    private final Map<SpurMaterial, Stresses> byMaterial = new EnumMap<>(SpurMaterial.class);

    public ToothMaterials(Catalog catalog) {
        for (Row row : catalog.table(Atlanta.MAKER, TABLE).by("material").values()) {
            if (!row.textOrEmpty("flankLimit").isEmpty()) {
                byMaterial.put(
                        row.choice("material", SpurMaterial.class),
                        new Stresses(row.positive("flankLimit"), row.positive("rootLimit"), row.positive("modulus")));
            }
        }
    }

    public boolean lists(SpurMaterial material) {
        return byMaterial.containsKey(material);
    }

    /** A material with no limits of its own gets the most favourable: those of the ground, case-hardened gears. */
    public Stresses of(SpurMaterial material) {
        return Objects.requireNonNull(byMaterial.get(lists(material) ? material : SpurMaterial.GROUND));
    }

    public void audit(Audit audit) {
        Stresses iron = of(SpurMaterial.CAST_IRON);
        Stresses soft = of(SpurMaterial.C45);
        Stresses ground = of(SpurMaterial.GROUND);
        Order.rising(audit, TABLE, iron.flank(), soft.flank(), ground.flank());
        Order.rising(audit, TABLE, iron.root(), soft.root(), ground.root());
    }
}
