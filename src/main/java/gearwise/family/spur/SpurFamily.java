package gearwise.family.spur;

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
import gearwise.family.atlanta.SpurMaterial;
import gearwise.text.Message;
import gearwise.text.Spelling;
import gearwise.units.Rounding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** ATLANTA spur pairs of steel and cast iron. The catalogue lists none, so a stage gives their dimensions. */
public final class SpurFamily extends BaseFamily {
    private static final String ID = "spur";

    /** The preferred modules within the maker's stock range. */
    private static final List<Double> MODULES = List.of(1.0, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0);

    /** Cast iron is left out: it holds nowhere that soft steel does not. */
    private static final List<SpurMaterial> MATERIALS =
            List.of(SpurMaterial.C45, SpurMaterial.C45_HARDENED, SpurMaterial.GROUND);

    /** In modules. Where another stage makes up the ratio, one width keeps the number of chains in bounds. */
    private static final List<Double> WIDTHS = List.of(SpurEstimate.USUAL_WIDTH, 14.0);

    private static final List<Key<?>> SIZE = List.of(PairKeys.MODULE, PairKeys.PINION_TEETH, PairKeys.WHEEL_TEETH);

    /** The diagrams are drawn for a ratio of 1, so a reading holds whatever the wheel. */
    private static final List<Key<?>> PINION_SIZE = List.of(PairKeys.MODULE, PairKeys.PINION_TEETH);

    private final Lazy<SpurTables> tables;

    public SpurFamily(Catalog catalog) {
        super(ID, Atlanta.MAKER, 50, SpurKeys.ALL);
        this.tables = new Lazy<>(() -> SpurTables.read(catalog));
    }

    @Override
    public List<String> factors() {
        return List.of("KA", "fn", "S", "KU");
    }

    @Override
    public List<String> ratingFactors() {
        return List.of("KU");
    }

    @Override
    public List<Part> parts() {
        return List.of();
    }

    @Override
    public Optional<Stage> find(String typed) {
        return Optional.empty();
    }

    @Override
    public List<Objection> objections(int number, Design design, Purpose purpose) {
        Settings settings = design.drive().get(number - 1).settings();
        List<Key<?>> size = purpose == Purpose.REVIEW ? SIZE : PINION_SIZE;
        List<Objection> found = PairKeys.missingSize(number, settings, purpose, size, List.of(SpurKeys.DIAGRAM_TORQUE));
        found.addAll(BearingForces.objections(number, settings));
        if (purpose == Purpose.REVIEW && found.isEmpty() && !meshes(GearPair.stated(settings))) {
            found.add(new Objection(number, PairKeys.PROFILE_SHIFT.name(), Message.of("spur.objection.noMesh")));
        }
        return found;
    }

    @Override
    public List<Option> options(Stage open, RatioWindow window) {
        Settings settings = open.settings();
        Double stated = PairKeys.module(settings);
        PairSearch search =
                new PairSearch(settings.find(PairKeys.PINION_TEETH), settings.find(PairKeys.WHEEL_TEETH), window);
        List<Option> options = new ArrayList<>();
        for (double module : stated == null ? MODULES : List.of(stated)) {
            for (GearPair pair : search.pairs(module, wanted -> (int) Math.max(1, Math.round(wanted)))) {
                Option option = pair.option(open, ID, null);
                if (meshes(GearPair.stated(option.stage().settings()))) {
                    addBuilds(option, module, window.ideal() != null, options);
                }
            }
        }
        return options;
    }

    private static boolean meshes(GearPair pair) {
        double contact = pair.mesh().contactRatio();
        return contact > 0 && contact < 4;
    }

    /** Adds a pair in each material and width, the cheapest first. A diagram reading holds for one build only. */
    private void addBuilds(Option pair, double module, boolean fine, List<Option> options) {
        Stage stage = pair.stage();
        if (statesRating(stage)) {
            options.add(pair);
            return;
        }
        SpurMaterial statedMaterial = stage.settings().find(SpurKeys.MATERIAL);
        Double statedWidth = stage.settings().find(PairKeys.FACE_WIDTH);
        for (SpurMaterial material : statedMaterial == null ? MATERIALS : List.of(statedMaterial)) {
            for (double modules : fine && statedWidth == null ? WIDTHS : List.of(SpurEstimate.USUAL_WIDTH)) {
                Settings build = stage.settings()
                        .with(SpurKeys.MATERIAL, material)
                        .with(
                                PairKeys.FACE_WIDTH,
                                statedWidth == null ? Rounding.settle(modules * module) : statedWidth);
                options.add(new Option(stage.with(build), pair.identity(), pair.size(), pair.ratio()));
            }
        }
    }

    @Override
    public double ratio(Stage stage) {
        return GearPair.stated(stage.settings()).ratio();
    }

    @Override
    public Double pinionDiameter(Stage stage) {
        return GearPair.stated(stage.settings()).pinionDiameter();
    }

    @Override
    public StageFact calculate(StageSheet sheet) {
        return new SpurCalculation(sheet, tables.get()).calculate();
    }

    @Override
    public List<OrderLine> orderLines(StageSheet sheet) {
        Settings settings = sheet.stage().settings();
        GearPair pair = GearPair.stated(settings);
        SpurMaterial material = settings.get(SpurKeys.MATERIAL);
        Message words = Message.of(
                material == SpurMaterial.C45_HARDENED
                        ? "spur.order.hardened"
                        : "spur.choice.material." + Spelling.of(material));
        return List.of(pair.orderLine(sheet, true, words, null), pair.orderLine(sheet, false, words, null));
    }

    @Override
    public void audit(Audit audit) {
        tables.get().audit(audit);
    }
}
