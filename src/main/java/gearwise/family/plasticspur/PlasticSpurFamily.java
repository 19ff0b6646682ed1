package gearwise.family.plasticspur;

import gearwise.catalog.Audit;
import gearwise.catalog.Catalog;
import gearwise.catalog.Lazy;
import gearwise.design.Design;
import gearwise.design.Key;
import gearwise.design.Objection;
import gearwise.design.Purpose;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.family.BaseFamily;
import gearwise.family.Option;
import gearwise.family.OrderLine;
import gearwise.family.Part;
import gearwise.family.RatioWindow;
import gearwise.family.StageFact;
import gearwise.family.StageSheet;
import gearwise.family.atlanta.Atlanta;
import gearwise.family.atlanta.BearingForces;
import gearwise.family.atlanta.GearPair;
import gearwise.family.atlanta.PairKeys;
import gearwise.family.atlanta.PairSearch;
import gearwise.family.atlanta.Pinion;
import gearwise.text.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** ATLANTA spur pairs with POM teeth. A stage names its series 22 pinion, or gives the pair's dimensions. */
public final class PlasticSpurFamily extends BaseFamily {
    private static final String ID = "plastic-spur";

    private static final List<Key<?>> SIZE = List.of(PairKeys.MODULE, PairKeys.PINION_TEETH, PairKeys.WHEEL_TEETH);

    private final Catalog catalog;
    private final Lazy<PlasticTables> tables;

    public PlasticSpurFamily(Catalog catalog) {
        super(ID, Atlanta.MAKER, 60, PlasticKeys.ALL);
        this.catalog = catalog;
        this.tables = new Lazy<>(() -> new PlasticTables(catalog));
    }

    @Override
    public List<String> factors() {
        return List.of("KA", "S", "ft", "fnw", "fnb", "mu", "k");
    }

    @Override
    public List<String> ratingFactors() {
        return List.of("ft", "fnw", "fnb");
    }

    @Override
    public List<Part> parts() {
        return tables.get().stock().stream().map(gear -> gear.toPart(ID)).toList();
    }

    @Override
    public List<String> partTables() {
        return List.of("pinions");
    }

    @Override
    public Optional<Stage> find(String typed) {
        Pinion gear = Atlanta.mayName(typed, catalog) ? tables.get().named(typed) : null;
        return Optional.ofNullable(gear).map(found -> new Stage(found.code(), List.of(ID), Settings.NONE, Map.of()));
    }

    @Override
    public List<Objection> objections(int number, Design design, Purpose purpose) {
        Stage stage = design.drive().get(number - 1);
        Settings settings = stage.settings();
        Settings sized = sized(stage);
        List<Objection> found = PairKeys.missingSize(number, sized, purpose, SIZE, PlasticKeys.READINGS);
        found.addAll(BearingForces.objections(number, settings));
        String part = stage.part();
        for (Key<?> key : SIZE) {
            Object listed = sized.stated().get(key.name());
            if (part != null
                    && listed != null
                    && settings.has(key)
                    && !listed.equals(settings.stated().get(key.name()))) {
                Message why = Message.of(
                        "atlanta.objection.contradiction", "key", key.name(), "part", part, "listed", listed);
                found.add(new Objection(number, key.name(), why));
            }
        }
        if (settings.get(PlasticKeys.METAL_PINION) && (part != null || settings.get(PlasticKeys.MATE) != Mate.METAL)) {
            found.add(new Objection(
                    number, PlasticKeys.METAL_PINION.name(), Message.of("plastic-spur.objection.metalPinion")));
        }
        return found;
    }

    @Override
    public List<Option> options(Stage open, RatioWindow window) {
        Settings settings = sized(open);
        Double stated = PairKeys.module(settings);
        PairSearch search =
                new PairSearch(settings.find(PairKeys.PINION_TEETH), settings.find(PairKeys.WHEEL_TEETH), window);
        Map<Double, List<Integer>> stock = tables.get().stockTeeth();
        boolean plasticPinion = !settings.get(PlasticKeys.METAL_PINION);
        List<Option> options = new ArrayList<>();
        for (double module : stated == null ? stock.keySet() : Set.of(stated)) {
            List<Integer> counts = stock.getOrDefault(module, List.of());
            for (GearPair pair : search.pairs(module, wanted -> nearest(counts, wanted))) {
                String code = open.part() == null && plasticPinion
                        ? tables.get().code(module, pair.pinionTeeth())
                        : open.part();
                Option option = pair.option(open, ID, code);
                options.add(option);
                // The wear of dry teeth is mostly unknown, so grease is tried too; a reading holds for one lubricant.
                if (!settings.has(PlasticKeys.LUBRICANT) && !statesRating(open)) {
                    Stage greased = option.stage().with(PlasticKeys.LUBRICANT, PlasticLubricant.GREASE);
                    options.add(new Option(greased, option.identity(), option.size(), option.ratio()));
                }
            }
        }
        return options;
    }

    @Override
    public double ratio(Stage stage) {
        return pair(stage).ratio();
    }

    @Override
    public Double pinionDiameter(Stage stage) {
        return pair(stage).pinionDiameter();
    }

    @Override
    public StageFact calculate(StageSheet sheet) {
        return PlasticCalculation.of(sheet, tables.get(), pair(sheet.stage()));
    }

    @Override
    public List<OrderLine> orderLines(StageSheet sheet) {
        Settings settings = sheet.stage().settings();
        GearPair pair = pair(sheet.stage());
        boolean metalPinion = settings.get(PlasticKeys.METAL_PINION);
        boolean metalWheel = settings.get(PlasticKeys.MATE) == Mate.METAL && !metalPinion;
        return List.of(orderLine(sheet, pair, true, metalPinion), orderLine(sheet, pair, false, metalWheel));
    }

    private OrderLine orderLine(StageSheet sheet, GearPair pair, boolean pinion, boolean metal) {
        String code = metal ? null : tables.get().code(pair.module(), pinion ? pair.pinionTeeth() : pair.wheelTeeth());
        return pair.orderLine(
                sheet, pinion, Message.of(metal ? "plastic-spur.order.metal" : "plastic-spur.order.pom"), code);
    }

    @Override
    public void audit(Audit audit) {
        tables.get().audit(audit);
    }

    private GearPair pair(Stage stage) {
        Pinion pinion = tables.get().named(stage.part());
        return pinion == null
                ? GearPair.stated(stage.settings())
                : new GearPair(pinion.module(), pinion.teeth(), stage.settings().get(PairKeys.WHEEL_TEETH));
    }

    /** The stage's settings with the module and the teeth of the pinion that it names. */
    private Settings sized(Stage stage) {
        Pinion pinion = tables.get().named(stage.part());
        return pinion == null
                ? stage.settings()
                : stage.settings().with(PairKeys.MODULE, pinion.module()).with(PairKeys.PINION_TEETH, pinion.teeth());
    }

    /** The nearest stock tooth count; in a module that is not stocked, the nearest whole number. */
    private static int nearest(List<Integer> counts, double wanted) {
        return counts.stream()
                .min(Comparator.comparingDouble(count -> Math.abs(count - wanted)))
                .orElse((int) Math.max(1, Math.round(wanted)));
    }
}
