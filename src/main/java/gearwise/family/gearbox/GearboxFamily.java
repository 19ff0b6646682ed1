package gearwise.family.gearbox;

import static gearwise.family.gearbox.GearboxKeys.RATIO;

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
import gearwise.family.Motor;
import gearwise.family.Option;
import gearwise.family.OrderLine;
import gearwise.family.OwnBearings;
import gearwise.family.Part;
import gearwise.family.PartNames;
import gearwise.family.RatioWindow;
import gearwise.family.StageFact;
import gearwise.family.StageSheet;
import gearwise.family.Subject;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Swedrive worm gearboxes: each size covers a range of ratios, and its rating at one ratio is on a data sheet. */
public final class GearboxFamily extends BaseFamily {
    static final String ID = "gearbox";
    static final String MAKER = "swedrive";

    /** The ratios to try where another stage makes up the rest. */
    private static final List<Double> PREFERRED_RATIOS =
            List.of(10.0, 20.0, 30.0, 50.0, 80.0, 150.0, 300.0, 600.0, 1200.0);

    /** Per cent by which a real ratio may miss the wanted one, to stand for a ratio that is left open. */
    private static final double NEAR = 10;

    private final Catalog catalog;
    private final Lazy<DataSheets> dataSheets;
    private final Lazy<Sizes> sizes;
    private final Lazy<GearboxTables> tables;

    public GearboxFamily(Catalog catalog) {
        super(ID, MAKER, 30, GearboxKeys.ALL);
        this.catalog = catalog;
        this.dataSheets = new Lazy<>(() -> new DataSheets(catalog));
        this.sizes = new Lazy<>(() -> new Sizes(catalog));
        this.tables = new Lazy<>(() -> new GearboxTables(catalog));
    }

    @Override
    public boolean ratesParts() {
        return catalog.hasAdditions() && !dataSheets.get().isEmpty();
    }

    @Override
    public boolean housed() {
        return true;
    }

    @Override
    public List<String> factors() {
        return List.of("serviceFactor", "f", "K", "L", "V");
    }

    @Override
    public List<String> ratingFactors() {
        return List.of("V");
    }

    @Override
    public List<String> partTables() {
        return List.of("sizes", "motor-frames", "oil-quantities", "ratings");
    }

    @Override
    public List<Part> parts() {
        DataSheets rated = dataSheets.get();
        return sizes.get().all().stream()
                .map(size -> GearboxDescription.part(size, rated.ratios(size.name())))
                .toList();
    }

    @Override
    public Optional<Stage> find(String typed) {
        String folded = PartNames.fold(typed);
        if (!catalog.hasAdditions() && !folded.startsWith("F") && !folded.startsWith("D")) {
            return Optional.empty();
        }
        return Optional.ofNullable(sizes.get().folded(folded))
                .map(size -> new Stage(size.name(), List.of(ID), Settings.NONE, Map.of()));
    }

    @Override
    public List<Objection> objections(int number, Design design, Purpose purpose) {
        return new GearboxObjections(number, design).find(purpose);
    }

    @Override
    public List<Option> options(Stage open, RatioWindow window) {
        Settings stated = open.settings();
        if (GearboxKeys.isOwn(open)) {
            double size = Objects.requireNonNullElse(stated.find(GearboxKeys.CENTRE_DISTANCE), 0.0);
            Stage own = new Stage(null, List.of(ID), stated, open.factors());
            return window.contains(ratio(own))
                    ? List.of(new Option(own, GearboxCalculation.ownName(stated), size, ratio(own)))
                    : List.of();
        }
        GearboxSize named = sizes.get().of(open);
        Settings kept = stated.without(OwnBearings.RADIAL).without(OwnBearings.AXIAL);
        List<Option> options = new ArrayList<>();
        for (GearboxSize size : named == null ? sizes.get().all() : List.of(named)) {
            for (double ratio : ratiosToTry(size, stated.find(RATIO), window)) {
                boolean fixed = named != null && stated.has(RATIO);
                if (window.contains(ratio) && (fixed || size.covers(ratio))) {
                    Stage stage = new Stage(size.name(), List.of(ID), kept.with(RATIO, ratio), open.factors());
                    options.add(new Option(stage, size.name() + "/" + ratio, size.centreDistance(), ratio));
                }
            }
        }
        return options;
    }

    @Override
    public double ratio(Stage stage) {
        return stage.settings().get(RATIO);
    }

    @Override
    public Stage withRatio(Stage stage, double wanted) {
        Key.Range range = RATIO.range();
        if (stage.settings().has(RATIO)) {
            return stage;
        }
        Double real = statesRating(stage) ? null : dataSheets.get().nearest(stage.part(), wanted, NEAR);
        return stage.with(
                RATIO, real != null ? real : Rounding.settle(Math.max(range.least(), Math.min(range.most(), wanted))));
    }

    @Override
    public StageFact calculate(StageSheet sheet) {
        GearboxSize size = sizes.get().of(sheet.stage());
        MotorFrame frame = MotorFrame.stated(sheet);
        List<DataSheets.Rating> ratings = dataSheets.get().ratings(sheet.stage().part(), ratio(sheet.stage()));
        Gearbox box = new GearboxCalculation(sheet, size, tables.get(), ratings).calculate(frame);
        if (size != null) {
            GearboxDescription.write(sheet, size, tables.get());
            sheet.restsOn(catalog.corrections(MAKER, size.name()));
        }
        if (frame != null) {
            GearboxDescription.writeMotor(sheet, frame, tables.get());
            sheet.restsOn(catalog.corrections(MAKER, frame.name()));
        }

        return box;
    }

    @Override
    public Subject joinedTo(StageSheet sheet, Motor motor) {
        MotorFrame stated = MotorFrame.stated(sheet);
        double usual = catalog.standards().motor(motor.power(), motor.poles()).frame();
        sheet.source("Catalogue motors of Innomotics, Leroy-Somer and Bonfiglioli");
        sheet.value(GearboxMotor.USUAL_FRAME, Unit.NONE, usual);
        return new GearboxMotor(
                sheet.number(),
                sizes.get().of(sheet.stage()),
                motor.power(),
                (int) usual,
                stated == null ? null : stated.number());
    }

    @Override
    public List<OrderLine> orderLines(StageSheet sheet) {
        GearboxSize size = sizes.get().of(sheet.stage());
        return size == null ? super.orderLines(sheet) : GearboxOrder.lines(sheet, size, tables.get());
    }

    @Override
    public void audit(Audit audit) {
        GearboxAudit.check(sizes.get(), catalog, audit);
    }

    /** The real ratios that suit; where the office knows none, the one that would. */
    private List<Double> ratiosToTry(GearboxSize size, @Nullable Double stated, RatioWindow window) {
        if (stated != null) {
            return List.of(stated);
        }
        List<Double> real = dataSheets.get().ratios(size.name());
        if (real.stream().anyMatch(window::contains)) {
            return real;
        }
        Double ideal = window.ideal();
        return ideal == null
                ? PREFERRED_RATIOS
                : List.of(Math.max(size.leastRatio(), Math.min(size.greatestRatio(), Rounding.settle(ideal))));
    }
}
