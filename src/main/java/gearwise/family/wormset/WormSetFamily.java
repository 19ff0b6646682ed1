package gearwise.family.wormset;

import gearwise.catalog.Audit;
import gearwise.catalog.Catalog;
import gearwise.catalog.Lazy;
import gearwise.design.Design;
import gearwise.design.Objection;
import gearwise.design.Purpose;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.family.BaseFamily;
import gearwise.family.Option;
import gearwise.family.OrderLine;
import gearwise.family.Part;
import gearwise.family.PartNames;
import gearwise.family.RatioWindow;
import gearwise.family.StageFact;
import gearwise.family.StageSheet;
import gearwise.family.common.SiteBuild;
import gearwise.text.Message;
import gearwise.text.Spelling;
import gearwise.units.Quantity;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Framo Morat's worm sets: a worm and a wheel, for a housing of the engineer's own design. */
public final class WormSetFamily extends BaseFamily {
    static final String ID = "worm-set";

    private static final List<String> FACTORS = List.of("f1", "f2", "f3", "serviceFactor", "speedFactor", "lifeFactor");

    private final Catalog catalog;
    private final Lazy<WormTables> tables;

    public WormSetFamily(Catalog catalog) {
        super(ID, WormTables.MAKER, 10, WormKeys.ALL);
        this.catalog = catalog;
        this.tables = new Lazy<>(() -> new WormTables(catalog));
    }

    @Override
    public List<String> factors() {
        return FACTORS;
    }

    @Override
    public List<String> ratingFactors() {
        return List.of("speedFactor", "lifeFactor");
    }

    @Override
    public List<String> partTables() {
        return List.of("sets", "efficiencies");
    }

    @Override
    public List<Part> parts() {
        return tables.get().sets.stream().map(StockSet::part).toList();
    }

    @Override
    public Optional<Stage> find(String typed) {
        // Every stock set starts with an A, so another maker's part need not wait for this catalogue.
        if (!catalog.hasAdditions() && !PartNames.fold(typed).startsWith("A")) {
            return Optional.empty();
        }
        return Optional.ofNullable(tables.get().find(typed))
                .map(set -> new Stage(set.name(), List.of(ID), Settings.NONE, Map.of()));
    }

    @Override
    public List<Objection> objections(int number, Design design, Purpose purpose) {
        Stage stage = design.drive().get(number - 1);
        return WormObjections.of(
                number, stage.settings(), set(stage), purpose == Purpose.REVIEW || statesRating(stage));
    }

    @Override
    public List<Option> options(Stage open, RatioWindow window) {
        Settings settings = open.settings();
        boolean described = Geometry.missing(settings).isEmpty();
        if (!described && WormKeys.madeToOrder(settings)) {
            return CustomSets.options(open, window);
        }
        List<Option> stock = statesRating(open) ? List.of() : stockOptions(open, window);
        if (described && stock.isEmpty()) {
            Geometry own = Geometry.stated(settings);
            return List.of(new Option(open, ID, own.centreDistance(), own.ratio()));
        }
        return stock;
    }

    /** The open stage as one that is searched among geometries made to order; empty where it names its part. */
    @Override
    public Optional<Stage> madeToOrder(Stage open) {
        Settings settings = open.settings();
        boolean free = open.part() == null
                && !settings.has(WormKeys.MADE_TO_ORDER)
                && !Geometry.missing(settings).isEmpty();
        return free ? Optional.of(open.with(WormKeys.MADE_TO_ORDER, true)) : Optional.empty();
    }

    private List<Option> stockOptions(Stage open, RatioWindow window) {
        Settings settings = open.settings();
        Settings kept = settings.keeping(
                name -> WormKeys.OWN_SET.stream().noneMatch(key -> key.name().equals(name)));
        List<Settings> variants = settings.has(WormKeys.LUBRICANT)
                ? List.of(kept)
                : Arrays.stream(Lubricant.values())
                        .filter(lubricant -> lubricant.madeOf(settings.find(WormKeys.BASE_OIL)))
                        .filter(lubricant ->
                                lubricant.oil() || settings.get(WormKeys.WHEEL).stock())
                        .map(lubricant -> kept.with(WormKeys.LUBRICANT, lubricant))
                        .toList();
        Double angle = settings.find(WormKeys.PRESSURE_ANGLE);
        StockSet named = set(open);
        List<Option> options = new ArrayList<>();
        for (StockSet set : named == null ? tables.get().sets : List.of(named)) {
            Geometry geometry = set.geometry();
            if (window.contains(geometry.ratio())
                    && geometry.matches(settings)
                    && set.offers(settings.get(WormKeys.WHEEL))
                    && (angle == null || angle == set.pressureAngle())) {
                for (Settings variant : variants) {
                    options.add(new Option(
                            open.withPart(set.name()).with(variant),
                            set.name(),
                            geometry.centreDistance(),
                            geometry.ratio()));
                }
            }
        }
        return options;
    }

    @Override
    public double ratio(Stage stage) {
        StockSet set = set(stage);
        return (set == null ? Geometry.stated(stage.settings()) : set.geometry()).ratio();
    }

    @Override
    public StageFact calculate(StageSheet sheet) {
        StockSet set = set(sheet.stage());
        if (set != null) {
            sheet.restsOn(catalog.corrections(maker(), set.name()));
        }
        return WormCalculation.of(sheet, tables.get(), set);
    }

    @Override
    public List<OrderLine> orderLines(StageSheet sheet) {
        Settings settings = sheet.stage().settings();
        Wheel wheel = settings.get(WormKeys.WHEEL);
        StockSet stock = set(sheet.stage());
        Message set = Message.of(
                stock == null && !WormKeys.madeToOrder(settings) ? "worm-set.order.own" : "worm-set.order.set",
                "part",
                sheet.part(),
                "wheel",
                Message.of("worm-set.choice.wheel." + Spelling.of(wheel)));
        if (stock == null) {
            Geometry own = Geometry.stated(settings);
            set = Message.of(
                    "worm-set.order.geometry",
                    "set",
                    set,
                    "module",
                    new Quantity(own.axialModule(), Unit.MODULE),
                    "diameter",
                    new Quantity(own.wormDiameter(), Unit.MM),
                    "angle",
                    new Quantity(settings.get(WormKeys.OWN_PRESSURE_ANGLE), Unit.DEGREE));
        }
        Double width = sheet.valueOf("faceWidth");
        set = width == null
                ? set
                : Message.of("worm-set.order.width", "set", set, "width", new Quantity(width, Unit.MM));
        return List.of(
                OrderLine.one(set, stock != null && wheel.stock() ? stock.name() : null),
                SiteBuild.ofLubricant(sheet, lubricant(sheet)));
    }

    /** DIN 3996 rates one oil, and the catalogue names a grade for all the others. */
    private static Message lubricant(StageSheet sheet) {
        Settings settings = sheet.stage().settings();
        Lubricant lubricant = WormKeys.lubricant(settings);
        if (sheet.valueOf("sumpSafety") != null) {
            Message oil =
                    Message.of("worm-set.choice.baseOil." + Spelling.of(settings.get(WormKeys.baseOilKey(lubricant))));
            return Message.of("worm-set.order.ratedOil", "oil", oil, "grade", settings.get(WormKeys.VISCOSITY));
        }
        return Message.of(
                lubricant.oil() ? "worm-set.order.oil" : "worm-set.order.grease",
                "lubricant",
                Message.of("worm-set.choice.lubricant." + Spelling.of(lubricant)));
    }

    @Override
    public void audit(Audit audit) {
        tables.get().sets.forEach(set -> WormAudit.check(set, audit));
    }

    private @Nullable StockSet set(Stage stage) {
        String part = stage.part();
        return part == null ? null : Objects.requireNonNull(tables.get().find(part), part);
    }
}
