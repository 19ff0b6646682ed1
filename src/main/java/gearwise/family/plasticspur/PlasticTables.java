package gearwise.family.plasticspur;

import gearwise.catalog.Audit;
import gearwise.catalog.Catalog;
import gearwise.catalog.Correction;
import gearwise.catalog.Curve;
import gearwise.catalog.Row;
import gearwise.catalog.Table;
import gearwise.family.atlanta.Atlanta;
import gearwise.family.atlanta.LoadFactors;
import gearwise.family.atlanta.Order;
import gearwise.family.atlanta.Pinion;
import gearwise.family.atlanta.PinionKind;
import gearwise.family.atlanta.Pinions;
import gearwise.family.atlanta.SpurMaterial;
import gearwise.family.atlanta.ToothMaterials;
import gearwise.formulas.Interpolation;
import gearwise.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Every table that the plastic spur method reads. */
final class PlasticTables {
    private static final String ROLLING = "plastic-rolling-factors";
    private static final String BENDING = "plastic-bending-factors";
    private static final String TEMPERATURE = "plastic-temperature-factors";
    private static final String LOAD = "plastic-load-factors";

    /** The heads of the columns for a metal mate: its roughness Rt in µm. */
    private static final double[] ROUGHNESSES = {5, 10, 20};

    /** µ, and k for the root and the flank, of VDI 2736. */
    record Friction(double mu, double root, double flank) {}

    private final Map<String, Row> frictions;
    private final Curve wearCoefficients;
    private final Catalog catalog;
    private final Pinions gears;
    private final LoadFactors shockFactors;
    private final ToothMaterials materials;
    private final LifeGrid rollingOnPlastic;
    private final List<LifeGrid> rollingOnMetal;
    private final LifeGrid bending;
    private final double[] rootTemperatures;
    private final double[] temperatureFactors;
    private final Map<String, Double> loadFactors = new HashMap<>();
    private final Map<String, Double> heatFactors = new HashMap<>();
    private final Map<Double, List<Integer>> stockTeeth = new TreeMap<>();

    PlasticTables(Catalog catalog) {
        this.catalog = catalog;
        frictions = catalog.table("standards", "pom-heat").by("mate");
        wearCoefficients = catalog.table("standards", "pom-wear").curve("roughnessUpTo", "wearCoefficient");
        gears = new Pinions(catalog);
        shockFactors = new LoadFactors(catalog);
        materials = new ToothMaterials(catalog);
        Table rolling = table(ROLLING);
        rollingOnPlastic = new LifeGrid(rolling, "plastic");
        rollingOnMetal = Arrays.stream(ROUGHNESSES)
                .mapToObj(roughness -> new LifeGrid(rolling, "metal " + (int) roughness))
                .toList();
        bending = new LifeGrid(table(BENDING), "fnb");
        Table temperatures = table(TEMPERATURE);
        rootTemperatures = temperatures.numbers("rootTemperature");
        temperatureFactors = temperatures.numbers("ft");
        table(LOAD).by("case").forEach((name, row) -> loadFactors.put(name, row.positive("most")));
        table("plastic-heat-factors").by("case").forEach((name, row) -> heatFactors.put(name, row.positive("factor")));
        stock().forEach(gear -> stockTeeth
                .computeIfAbsent(gear.module(), module -> new ArrayList<>())
                .add(gear.teeth()));
    }

    Friction friction(Mate mate, PlasticLubricant lubricant) {
        Row row = Objects.requireNonNull(frictions.get(Spelling.of(mate)));
        return new Friction(row.positive(Spelling.of(lubricant)), row.positive("root"), row.positive("flank"));
    }

    /** kW in mm³/(N·m), dry on steel; null where that is rougher than the table goes. */
    @Nullable
    Double wearCoefficient(double roughness) {
        return roughness > wearCoefficients.last() ? null : Double.valueOf(wearCoefficients.nextUp(roughness) / 1e6);
    }

    List<Pinion> stock() {
        return gears.all().stream()
                .filter(gear -> gear.kind() == PinionKind.PLASTIC)
                .toList();
    }

    /** The stock tooth counts by ascending module. */
    Map<Double, List<Integer>> stockTeeth() {
        return stockTeeth;
    }

    @Nullable
    Pinion named(@Nullable String code) {
        Pinion gear = gears.named(code);
        return gear != null && gear.kind() == PinionKind.PLASTIC ? gear : null;
    }

    /** The order code of the stock gear of this size; null where there is none. */
    @Nullable
    String code(double module, int teeth) {
        Pinion gear = gears.sized(PinionKind.PLASTIC, module, teeth);
        return gear == null ? null : gear.code();
    }

    /** The grid of fnw: for a metal mate, that of the next greater roughness or of the last. */
    LifeGrid rolling(@Nullable Double roughness) {
        return roughness == null
                ? rollingOnPlastic
                : rollingOnMetal.get(Interpolation.nextAtOrAbove(ROUGHNESSES, roughness));
    }

    boolean coversRoughness(@Nullable Double roughness) {
        return roughness == null || roughness <= ROUGHNESSES[ROUGHNESSES.length - 1];
    }

    List<Correction> rollingCorrections() {
        return catalog.corrections(Atlanta.MAKER, ROLLING);
    }

    LifeGrid bending() {
        return bending;
    }

    /** ft, interpolated, and held outside the table. */
    double temperatureFactor(double rootTemperature) {
        return Interpolation.linear(rootTemperatures, temperatureFactors, rootTemperature);
    }

    /** The top of the range of KA for one load case. */
    double loadFactor(String loadCase) {
        return Objects.requireNonNull(loadFactors.get(loadCase), loadCase);
    }

    /** µ for a lubricant, or k for a mate. */
    double heatFactor(Enum<?> choice) {
        return Objects.requireNonNull(heatFactors.get(Spelling.of(choice)));
    }

    LoadFactors shockFactors() {
        return shockFactors;
    }

    /** The root limit of cast iron in N/mm², which no POM tooth reaches. */
    double rootCeiling() {
        return materials.of(SpurMaterial.CAST_IRON).root();
    }

    void audit(Audit audit) {
        stock().forEach(gear -> gear.audit(audit));
        LifeGrid smoother = rollingOnPlastic;
        smoother.audit(audit, ROLLING);
        for (LifeGrid grid : rollingOnMetal) {
            grid.audit(audit, ROLLING);
            smoother.auditAbove(grid, audit, ROLLING);
            smoother = grid;
        }
        bending.audit(audit, BENDING);
        Order.rising(audit, TEMPERATURE, rootTemperatures);
        Order.falling(audit, TEMPERATURE, temperatureFactors);
        table(LOAD).rows().forEach(row -> Order.rising(audit, LOAD, 1, row.number("least"), row.number("most")));
    }

    private Table table(String name) {
        return catalog.table(Atlanta.MAKER, name);
    }
}
