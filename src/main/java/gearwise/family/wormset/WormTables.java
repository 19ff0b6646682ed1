package gearwise.family.wormset;

import gearwise.catalog.Catalog;
import gearwise.catalog.Curve;
import gearwise.catalog.Lazy;
import gearwise.catalog.Row;
import gearwise.catalog.Table;
import gearwise.design.Shocks;
import gearwise.family.PartNames;
import gearwise.family.atlanta.LoadFactors;
import gearwise.formulas.WormMesh;
import gearwise.formulas.strength.GearOil;
import gearwise.formulas.strength.WheelMetal;
import gearwise.text.Message;
import gearwise.text.Phrase;
import gearwise.text.Spelling;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The Framo Morat catalogue, read once. */
final class WormTables {
    static final String MAKER = "framo-morat";

    /** The life that the catalogue torques stand for, in h. */
    static final double RATED_LIFE = 3000;

    private static final double TABLE_PRESSURE_ANGLE = 15;
    private static final double STEEP_LEAD_ANGLE = 24;

    /** The catalogue grades base oils from 1 (excellent) to 5 (bad); this is its "sufficient". */
    private static final double WEAK_GRADE = 4;

    final Curve speedFactors;
    final Curve lifeFactors;
    final Curve startFactors;
    final Curve dutyCycleFactors;
    final List<StockSet> sets;
    final List<Message> otherMaterials;

    /** KA for the standards: ATLANTA prints the table of DIN 3990. */
    final Lazy<LoadFactors> loadFactors;

    private final Map<String, StockSet> byName = new HashMap<>();
    private final Map<Shocks, Double> shockFactors = new EnumMap<>(Shocks.class);
    private final Table backlashes;
    private final Map<String, Optional<Double>> backlashBySet = new ConcurrentHashMap<>();
    private final Table baseOils;
    private final Lazy<Map<String, Row>> metals;

    WormTables(Catalog catalog) {
        Map<String, Row> efficiencies = catalog.table(MAKER, "efficiencies").by("part");
        sets = catalog.table(MAKER, "sets").map(row -> add(row, StockSet.of(row, efficiencies.get(row.text("part")))));
        speedFactors = catalog.table(MAKER, "speed-factors").curve("speed", "factor");
        lifeFactors = catalog.table(MAKER, "life-factors").curve("life", "factor");
        startFactors = catalog.table(MAKER, "start-factors").curve("startsPerHour", "factor");
        dutyCycleFactors = catalog.table(MAKER, "duty-cycle-factors").curve("dutyCycle", "factor");
        for (Row row : catalog.table(MAKER, "shock-factors").rows()) {
            shockFactors.put(row.choice("shocks", Shocks.class), row.number("factor"));
        }
        loadFactors = new Lazy<>(() -> new LoadFactors(catalog));
        metals = new Lazy<>(() -> catalog.table("standards", "worm-wheels").by("wheel"));
        backlashes = catalog.table(MAKER, "backlash");
        baseOils = catalog.table(MAKER, "base-oils");
        otherMaterials = catalog.table(MAKER, "materials").rows().stream()
                .filter(row -> !row.textOrEmpty("standard").isEmpty())
                .map(WormTables::material)
                .toList();
    }

    /** The set with this name, as results spell it or as people type it. */
    @Nullable
    StockSet find(String name) {
        StockSet exact = byName.get(name);
        return exact != null ? exact : byName.get(PartNames.fold(name));
    }

    /** A bronze or an iron in an oil. */
    WheelMetal metal(Wheel wheel, GearOil.Base oil) {
        Row row = Objects.requireNonNull(metals.get().get(Spelling.of(wheel)));
        return new WheelMetal(
                row.choice("kind", WheelMetal.Kind.class),
                row.positive("modulus"),
                row.positive("poisson"),
                row.positive("frictionFactor"),
                row.positive("flankLimit"),
                row.positive("shearLimit"),
                row.positive(Spelling.of(oil)));
    }

    /** A stock set's efficiency; for any other, what its lead angle reaches with the friction of the likest stock set. */
    double efficiency(@Nullable StockSet set, Geometry geometry, Lubricant lubricant, double speed) {
        if (set != null) {
            return set.efficiency(lubricant.column(), speed);
        }
        StockSet like = sets.stream()
                .min(Comparator.comparingDouble(
                        stock -> Math.abs(Math.log(stock.geometry().centreDistance() / geometry.centreDistance()))
                                + Math.abs(Math.log(stock.geometry().leadAngle() / geometry.leadAngle()))))
                .orElseThrow();
        double friction = WormMesh.friction(like.geometry().leadAngle(), like.efficiency(lubricant.column(), speed));
        return Math.max(WormKeys.EFFICIENCY.range().least(), WormMesh.efficiency(geometry.leadAngle(), friction));
    }

    /** The highest catalogue torque of the nearest stock size, scaled with the cube of the centre distance. */
    double strongest(double centreDistance) {
        StockSet best = sets.stream()
                .min(Comparator.<StockSet>comparingDouble(
                                set -> Math.abs(set.geometry().centreDistance() - centreDistance))
                        .thenComparingDouble(set -> -set.torque(Lubricant.Column.SO)))
                .orElseThrow();
        return best.torque(Lubricant.Column.SO)
                * Math.pow(centreDistance / best.geometry().centreDistance(), 3);
    }

    double shockFactor(Shocks shocks) {
        return Objects.requireNonNull(shockFactors.get(shocks));
    }

    /** The table's greatest backlash in mm, or null for a set that the table does not cover. */
    @Nullable
    Double backlash(StockSet set) {
        return backlashBySet
                .computeIfAbsent(set.name(), name -> lookUpBacklash(set))
                .orElse(null);
    }

    /** The weak points of the base oils that a lubricant can be made from. */
    Phrase baseOils(Lubricant lubricant) {
        List<String> oils = switch (lubricant) {
            case MINERAL_GREASE, MINERAL_OIL -> List.of("mineral");
            case SYNTHETIC_GREASE -> List.of("polyalphaolefin");
            case SYNTHETIC_OIL -> List.of("polyalphaolefin", "polyglycol");
        };
        return texts -> oils.stream().map(oil -> texts.of(weakPoints(oil))).collect(Collectors.joining(" "));
    }

    private StockSet add(Row row, StockSet set) {
        StockSet earlier = byName.putIfAbsent(PartNames.fold(set.name()), set);
        if (earlier != null) {
            throw row.refuse("part", Message.of("catalog.cell.twice", "text", set.name(), "place", earlier.name()));
        }
        return set;
    }

    private Optional<Double> lookUpBacklash(StockSet set) {
        Geometry geometry = set.geometry();
        // The rows ascend, so the first whose upper bounds hold is the band; only the lowest module bound is inclusive.
        return backlashes.rows().stream()
                .filter(row -> set.pressureAngle() == TABLE_PRESSURE_ANGLE)
                .filter(row -> geometry.wheelDiameter() > row.number("diameterOver")
                        && geometry.wheelDiameter() <= row.number("diameterUpTo"))
                .filter(row ->
                        geometry.module() >= row.number("moduleOver") && geometry.module() <= row.number("moduleUpTo"))
                .findFirst()
                .map(row -> row.number(geometry.leadAngle() > STEEP_LEAD_ANGLE ? "steepMax" : "max"));
    }

    private Message weakPoints(String oil) {
        List<Message> weak = baseOils.rows().stream()
                .filter(row -> Objects.requireNonNullElse(row.numberOrNull(oil), 0.0) >= WEAK_GRADE)
                .map(row -> Message.of("worm-set.oilProperty." + row.text("property")))
                .toList();
        return Message.of(
                weak.isEmpty() ? "worm-set.baseOil.sound" : "worm-set.baseOil.weak",
                "oil",
                Message.of("worm-set.oil." + oil),
                "weak",
                weak);
    }

    private static Message material(Row row) {
        String mainUse = row.text("suits").split(" ", -1)[0];
        return Message.of(
                "worm-set.material",
                "designation",
                row.text("designation"),
                "use",
                Message.of("worm-set.suits." + mainUse));
    }
}
