package gearwise.family.gearmotor;

import gearwise.catalog.Audit;
import gearwise.catalog.Catalog;
import gearwise.catalog.Lazy;
import gearwise.design.Design;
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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** uniGear NMS worm gearmotors: a gear unit with its motor, rated by size and ratio. */
public final class GearmotorFamily extends BaseFamily {
    static final String ID = "gearmotor";
    static final String MAKER = "unigear";

    private final Catalog catalog;
    private final Lazy<Ratings> ratings;
    private final Lazy<Factors> factorTables;

    public GearmotorFamily(Catalog catalog) {
        super(ID, MAKER, 20, GearmotorKeys.ALL);
        this.catalog = catalog;
        this.ratings = new Lazy<>(() -> new Ratings(catalog));
        this.factorTables = new Lazy<>(() -> new Factors(catalog));
    }

    @Override
    public Position position() {
        return Position.FIRST;
    }

    @Override
    public List<String> factors() {
        return List.of("fa", "f1", "serviceFactor", "fz");
    }

    @Override
    public List<String> partTables() {
        return List.of("ratings", "sizes", "radial-loads");
    }

    @Override
    public List<Part> parts() {
        return ratings.get().all().stream()
                .map(rating -> GearmotorDescription.part(rating, ratings.get()))
                .toList();
    }

    @Override
    public Optional<Stage> find(String typed) {
        String folded = PartNames.fold(OrderCode.withDash(typed));
        if (!folded.startsWith("NMS")) {
            return Optional.empty();
        }
        Rating plain = ratings.get().named(folded);
        OrderCode code = plain != null ? new OrderCode(plain.part(), Settings.NONE) : OrderCode.read(folded);
        Rating rating = code == null ? null : ratings.get().named(code.part());
        return code == null || rating == null
                ? Optional.empty()
                : Optional.of(new Stage(rating.part(), List.of(ID), code.settings(), Map.of()));
    }

    @Override
    public List<Objection> objections(int number, Design design, Purpose purpose) {
        Stage stage = design.drive().get(number - 1);
        List<Objection> found = new ArrayList<>(BuiltInMotor.objections(stage, design.motor(), ratings.get()));
        found.addAll(new GearmotorObjections(number, stage, ratings.get()).find(purpose));
        return found;
    }

    @Override
    public List<Option> options(Stage open, RatioWindow window) {
        Settings stated = open.settings();
        if (GearmotorKeys.isOwn(open)) {
            Rating own = Rating.own(stated);
            double size = Objects.requireNonNullElse(stated.find(GearmotorKeys.CENTRE_DISTANCE), 0.0);
            return window.contains(own.ratio())
                    ? List.of(new Option(
                            new Stage(null, List.of(ID), stated, open.factors()), own.part(), size, own.ratio()))
                    : List.of();
        }
        Double ratio = stated.find(GearmotorKeys.RATIO);
        Double power = ratings.get().statedPower(stated);
        Settings kept = stated.without(OwnBearings.RADIAL).without(OwnBearings.AXIAL);
        List<Option> options = new ArrayList<>();
        for (Rating rating : open.part() == null
                ? ratings.get().all()
                : List.of(ratings.get().of(open))) {
            boolean asStated =
                    (ratio == null || ratio == rating.ratio()) && (power == null || power <= rating.listedPower());
            if (asStated && window.contains(rating.ratio())) {
                addOptions(rating, new Stage(rating.part(), List.of(ID), kept, open.factors()), options);
            }
        }
        return options;
    }

    @Override
    public double ratio(Stage stage) {
        return stage.part() == null
                ? stage.settings().get(GearmotorKeys.RATIO)
                : ratings.get().of(stage).ratio();
    }

    @Override
    public Motor.BuiltIn motor(Stage stage, double inputSpeed) {
        return BuiltInMotor.of(stage, inputSpeed, ratings.get());
    }

    @Override
    public Stage withMotor(Stage stage, Settings motor) {
        return BuiltInMotor.with(stage, motor, ratings.get());
    }

    @Override
    public List<Stage> withSmallerMotors(StageSheet sheet) {
        Stage stage = sheet.stage();
        Double smallest = sheet.valueOf("smallestMotorPower");
        boolean stated = Stream.of(
                        GearmotorKeys.MOTOR_POWER, GearmotorKeys.MOTOR_TYPE, GearmotorKeys.STARTING_TORQUE_RATIO)
                .anyMatch(stage.settings()::has);
        return smallest == null || stated
                ? List.of()
                : Arrays.stream(ratings.get().smallerPowers(ratings.get().of(stage)))
                        .filter(power -> power >= smallest)
                        .mapToObj(power -> stage.with(GearmotorKeys.MOTOR_POWER, power))
                        .toList();
    }

    @Override
    public List<OrderLine> orderLines(StageSheet sheet) {
        return sheet.stage().part() == null
                ? super.orderLines(sheet)
                : List.of(GearmotorDescription.orderLine(sheet, ratings.get().of(sheet.stage())));
    }

    @Override
    public StageFact calculate(StageSheet sheet) {
        Gearmotor motor =
                new GearmotorCalculation(sheet, ratings.get(), factorTables.get(), catalog.standards()).calculate();
        sheet.restsOn(catalog.corrections(MAKER, motor.part()));
        if (motor.size() != null
                && (motor.shaft().radial() != null || motor.shaft().axial() != null)) {
            sheet.restsOn(catalog.corrections(MAKER, motor.size()));
        }
        return motor;
    }

    @Override
    public void audit(Audit audit) {
        GearmotorAudit.check(ratings.get(), catalog.table(MAKER, "radial-loads"), audit);
    }

    private static void addOptions(Rating rating, Stage stage, List<Option> options) {
        Size size = rating.listedSize();
        options.add(new Option(stage, rating.part(), size.centreDistance(), rating.ratio()));
        if (!stage.settings().has(GearmotorKeys.BEARINGS) && size.radialTable(Bearings.TAPERED) != null) {
            Stage tapered = stage.with(GearmotorKeys.BEARINGS, Bearings.TAPERED);
            options.add(new Option(tapered, rating.part(), size.centreDistance(), rating.ratio()));
        }
    }
}
