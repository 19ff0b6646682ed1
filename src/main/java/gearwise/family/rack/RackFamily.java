package gearwise.family.rack;

import gearwise.catalog.Audit;
import gearwise.catalog.Catalog;
import gearwise.catalog.Lazy;
import gearwise.design.Design;
import gearwise.design.Duty;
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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** ATLANTA racks with their pinions. The stage's shaft is the pinion's, so its ratio is 1. */
public final class RackFamily extends BaseFamily {
    static final String ID = "rack";
    static final List<String> ONLY = List.of(ID);

    private final Catalog catalog;
    private final Lazy<RackTables> tables;
    private final Lazy<RackOptions> options;

    public RackFamily(Catalog catalog) {
        super(ID, Atlanta.MAKER, 40, RackKeys.ALL);
        this.catalog = catalog;
        this.tables = new Lazy<>(() -> RackTables.read(catalog));
        this.options = new Lazy<>(() -> new RackOptions(tables.get()));
    }

    @Override
    public Position position() {
        return Position.LAST;
    }

    @Override
    public List<String> factors() {
        return List.of("KA", "SB", "fn");
    }

    @Override
    public List<Part> parts() {
        return tables.get().parts();
    }

    @Override
    public List<String> partTables() {
        return List.of("racks", "pinions", "shrink-discs", "shrink-disc-torques");
    }

    @Override
    public Optional<Stage> find(String typed) {
        String code = Atlanta.mayName(typed, catalog) ? tables.get().spelling(typed) : null;
        return Optional.ofNullable(code).map(part -> new Stage(part, ONLY, Settings.NONE, Map.of()));
    }

    @Override
    public List<Objection> objections(int number, Design design, Purpose purpose) {
        return RackObjections.of(number, design.drive().get(number - 1), purpose, tables.get());
    }

    @Override
    public List<Option> options(Stage open, RatioWindow window) {
        return window.contains(1) ? options.get().of(open) : List.of();
    }

    /** The option with the shortest rack that covers the travel. */
    @Override
    public Stage fitted(Stage option, Duty duty) {
        Racks racks = tables.get().racks();
        Double travel = Rack.stroke(duty.settings()::find);
        Rack rack = travel == null ? null : racks.named(option.part());
        return rack == null || travel == null
                ? option
                : option.withPart(racks.fitting(rack, travel).code());
    }

    @Override
    public double ratio(Stage stage) {
        return 1;
    }

    @Override
    public @Nullable Double pinionDiameter(Stage stage) {
        return RackPair.of(stage, tables.get()).pitchDiameter();
    }

    @Override
    public StageFact calculate(StageSheet sheet) {
        return RackCalculation.of(sheet, tables.get());
    }

    @Override
    public List<OrderLine> orderLines(StageSheet sheet) {
        RackPair pair = RackCalculation.fitted(sheet, RackPair.of(sheet.stage(), tables.get()), tables.get());
        Rack rack = pair.rack();
        return rack == null ? super.orderLines(sheet) : RackOrder.of(sheet, pair, rack);
    }

    @Override
    public void audit(Audit audit) {
        RackAudit.run(tables.get(), audit);
    }
}
