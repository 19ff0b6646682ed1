package gearwise.family.wormset;

import gearwise.catalog.Audit;
import gearwise.catalog.Catalog;
import gearwise.catalog.Lazy;
import gearwise.design.Design;
import gearwise.design.Key;
import gearwise.design.Objection;
import gearwise.design.Purpose;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.family.Family;
import gearwise.family.Option;
import gearwise.family.Part;
import gearwise.family.PartNames;
import gearwise.family.RatioWindow;
import gearwise.family.StageFact;
import gearwise.family.StageSheet;
import gearwise.text.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Framo Morat's worm sets: a worm and a wheel, for a housing of the engineer's own design. */
public final class WormSetFamily implements Family {
    static final String ID = "worm-set";

    private static final List<String> FACTORS = List.of("f1", "f2", "f3", "serviceFactor", "speedFactor", "lifeFactor");

    private final Catalog catalog;
    private final Lazy<WormTables> tables;

    public WormSetFamily(Catalog catalog) {
        this.catalog = catalog;
        this.tables = new Lazy<>(() -> new WormTables(catalog));
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String maker() {
        return WormTables.MAKER;
    }

    @Override
    public int order() {
        return 10;
    }

    @Override
    public List<Key<?>> keys() {
        return WormKeys.ALL;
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
        Settings settings = stage.settings();
        StockSet set = set(stage);
        List<Objection> found = new ArrayList<>();
        if (set != null) {
            for (Key<?> key : WormKeys.ALL) {
                if ((key.role() == Key.Role.SIZE || key.role() == Key.Role.RATING) && settings.has(key)) {
                    found.add(new Objection(
                            number, key.name(), Message.of("worm-set.fixedByPart", "key", key, "part", set.name())));
                }
            }
            if (!hasWheel(set, settings)) {
                found.add(new Objection(
                        number, WormKeys.WHEEL.name(), Message.of("worm-set.noPhenolic", "part", set.name())));
            }
        } else if (purpose == Purpose.REVIEW || statesRating(stage)) {
            found.addAll(ownSetObjections(number, settings));
        }
        return found;
    }

    @Override
    public List<Option> options(Stage open, RatioWindow window) {
        Settings settings = open.settings();
        if (statesRating(open)) {
            Geometry own = Geometry.stated(settings);
            return List.of(new Option(open, ID, own.centreDistance(), own.ratio()));
        }
        Settings kept = settings.keeping(
                name -> WormKeys.OWN_SET.stream().noneMatch(key -> key.name().equals(name)));
        List<Settings> variants = settings.has(WormKeys.LUBRICANT)
                ? List.of(kept)
                : Arrays.stream(Lubricant.values())
                        .map(lubricant -> kept.with(WormKeys.LUBRICANT, lubricant))
                        .toList();
        StockSet named = set(open);
        List<Option> options = new ArrayList<>();
        for (StockSet set : named == null ? tables.get().sets : List.of(named)) {
            Geometry geometry = set.geometry();
            if (window.contains(geometry.ratio()) && geometry.matches(settings) && hasWheel(set, settings)) {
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
    public void audit(Audit audit) {
        tables.get().sets.forEach(set -> WormAudit.check(set, audit));
    }

    private @Nullable StockSet set(Stage stage) {
        String part = stage.part();
        return part == null ? null : Objects.requireNonNull(tables.get().find(part), part);
    }

    private static boolean hasWheel(StockSet set, Settings settings) {
        return settings.get(WormKeys.WHEEL) == Wheel.BRASS || set.phenolicTorque() != null;
    }

    private static List<Objection> ownSetObjections(int number, Settings settings) {
        List<Key<?>> missing =
                WormKeys.OWN_SET.stream().filter(key -> !settings.has(key)).toList();
        if (!missing.isEmpty()) {
            List<String> blamed = missing.size() == WormKeys.OWN_SET.size()
                    ? List.of("part")
                    : missing.stream().map(Key::name).toList();
            return blamed.stream()
                    .map(key -> new Objection(
                            number, key, Message.of("worm-set.needs", "key", key, "keys", WormKeys.OWN_SET)))
                    .toList();
        }
        Geometry geometry = Geometry.stated(settings);
        boolean possible =
                geometry.module() * geometry.starts() < geometry.wormDiameter() && geometry.wheelDiameter() > 0;
        return possible
                ? List.of()
                : List.of(new Objection(number, WormKeys.WORM_DIAMETER.name(), Message.of("worm-set.impossible")));
    }
}
