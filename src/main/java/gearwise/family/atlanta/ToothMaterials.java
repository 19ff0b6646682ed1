package gearwise.family.atlanta;

import gearwise.catalog.Audit;
import gearwise.catalog.Catalog;
import gearwise.catalog.Row;
import gearwise.family.StageSheet;
import gearwise.family.common.ToothDuty;
import gearwise.formulas.strength.GearMetal;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** The stress limits behind the maker's diagrams, and those for the standard, in N/mm². */
public final class ToothMaterials {
    private static final String TABLE = "spur-materials";

    /** One material's endurance limits and its modulus of elasticity. */
    public record Stresses(double flank, double root, double modulus) {}

    /**
     * A material and finish as the standard takes it.
     *
     * @param filmFactor ZLVR
     */
    public record Finish(GearMetal metal, int grade, double filmFactor) {
        public GearMetal loaded(StageSheet sheet) {
            return metal.withRootShare(ToothDuty.rootShare(sheet));
        }
    }

    private final Map<SpurMaterial, Finish> finishes = new EnumMap<>(SpurMaterial.class);
    private final Map<SpurMaterial, Stresses> byMaterial = new EnumMap<>(SpurMaterial.class);

    public ToothMaterials(Catalog catalog) {
        for (Row row : catalog.table(Atlanta.MAKER, TABLE).by("material").values()) {
            if (!row.textOrEmpty("flankLimit").isEmpty()) {
                byMaterial.put(
                        row.choice("material", SpurMaterial.class),
                        new Stresses(row.positive("flankLimit"), row.positive("rootLimit"), row.positive("modulus")));
            }
        }
        for (Row row : catalog.table("standards", "gear-metals").rows()) {
            SpurMaterial material = row.choice("material", SpurMaterial.class);
            Stresses makers = of(material);
            GearMetal metal = new GearMetal(
                    row.choice("kind", GearMetal.Kind.class),
                    Math.min(row.positive("flankLimit"), makers.flank()),
                    Math.min(row.positive("rootLimit"), makers.root()),
                    row.positive("modulus"),
                    Objects.requireNonNullElse(row.numberOrNull("yieldStress"), 0.0));
            finishes.put(material, new Finish(metal, row.count("grade"), row.positive("filmFactor")));
        }
    }

    /** With the lower of the maker's limits and those of ISO 6336-5. */
    public Finish finish(SpurMaterial material) {
        return Objects.requireNonNull(finishes.get(material));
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
