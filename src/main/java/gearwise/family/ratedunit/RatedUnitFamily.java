package gearwise.family.ratedunit;

import gearwise.catalog.Audit;
import gearwise.catalog.Catalog;
import gearwise.catalog.Lazy;
import gearwise.catalog.makers.MakerTables;
import gearwise.catalog.makers.RatedPart;
import gearwise.catalog.makers.RatedRow;
import gearwise.design.Design;
import gearwise.design.MotorKeys;
import gearwise.design.Objection;
import gearwise.design.Purpose;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.family.BaseFamily;
import gearwise.family.Motor;
import gearwise.family.Option;
import gearwise.family.OrderLine;
import gearwise.family.Part;
import gearwise.family.RatioWindow;
import gearwise.family.StageFact;
import gearwise.family.StageSheet;
import gearwise.family.common.SiteBuild;
import gearwise.formulas.Dynamics;
import gearwise.formulas.WormSize;
import gearwise.units.Rounding;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reducers and gearmotors from the tables that an office keeps, each under its own maker's name. */
public final class RatedUnitFamily extends BaseFamily {
    static final String ID = "rated-unit";

    /** Ranks each motor of one gear after the next smaller, and before any other size. */
    private static final double MM_PER_MOTOR = 1e-3;

    private final List<RatedPart> all;
    private final Lazy<Units> units;
    private final Lazy<ServiceFactors> serviceFactors;

    public RatedUnitFamily(Catalog catalog) {
        super(ID, MakerTables.MAKER, 35, UnitKeys.ALL);
        this.all = catalog.makerTables().parts();
        this.units = new Lazy<>(() -> new Units(all));
        this.serviceFactors = new Lazy<>(() -> new ServiceFactors(catalog));
    }

    @Override
    public boolean present() {
        return !all.isEmpty();
    }

    @Override
    public boolean housed() {
        return true;
    }

    @Override
    public boolean offersMotors() {
        return all.stream().anyMatch(part -> part.motorPower() != null);
    }

    @Override
    public Position position(Stage stage) {
        RatedPart part = stage.part() == null ? null : units.get().find(stage);
        return part != null && part.motorPower() != null ? Position.FIRST : Position.ANY;
    }

    @Override
    public List<String> factors() {
        return List.of("serviceFactor", "fz");
    }

    @Override
    public List<Part> parts() {
        return all.stream().map(UnitDescription::part).toList();
    }

    @Override
    public Optional<Stage> find(String typed) {
        return Optional.ofNullable(units.get().spelt(typed))
                .map(name -> new Stage(name, List.of(ID), Settings.NONE, Map.of()));
    }

    @Override
    public List<Objection> objections(int number, Design design, Purpose purpose) {
        Stage stage = design.drive().get(number - 1);
        return new UnitObjections(number, number == 1 ? withMotor(stage, design.motor()) : stage, units.get())
                .find(design.motor(), purpose);
    }

    @Override
    public List<Option> options(Stage open, RatioWindow window) {
        Settings stated = open.settings();
        Double ratio = stated.find(UnitKeys.RATIO);
        Double power = stated.find(UnitKeys.MOTOR_POWER);
        Double designPower = stated.find(UnitKeys.DESIGN_POWER);
        String named = open.part();
        Settings kept = named == null ? Settings.NONE : stated.without(UnitKeys.MOTOR_POWER);
        List<Option> options = new ArrayList<>();
        for (RatedPart part :
                named == null ? units.get().within(window) : units.get().named(named)) {
            Double own = part.motorPower();
            if (window.contains(part.ratio())
                    && (ratio == null || Units.isAbout(ratio, part.ratio()))
                    && (power == null || Units.isAbout(power, own))
                    && (designPower == null || own == null || Units.isAbout(designPower, own))) {
                Settings settings = own == null ? kept : kept.with(UnitKeys.MOTOR_POWER, own);
                Stage stage = new Stage(part.name(), List.of(ID), settings, open.factors());
                options.add(new Option(stage, part.name() + "/" + own, size(part), part.ratio()));
            }
        }
        return options;
    }

    @Override
    public double ratio(Stage stage) {
        return units.get().of(stage).ratio();
    }

    @Override
    public Motor.@Nullable BuiltIn motor(Stage stage, double inputSpeed) {
        RatedRow row = units.get().of(stage).nearest(inputSpeed);
        RatedRow.Motor motor = row.motor();
        if (motor == null) {
            return null;
        }
        double listed =
                Dynamics.inputTorque(motor.torque(), row.ratio(), Objects.requireNonNullElse(row.efficiency(), 1.0));
        return new Motor.BuiltIn(motor.power(), row.inputSpeed(), listed, null, false);
    }

    /** A reducer takes any motor, so the design's decides only among gearmotors. */
    @Override
    public Stage withMotor(Stage stage, Settings motor) {
        Double power = motor.find(MotorKeys.POWER);
        String name = stage.part();
        if (name == null) {
            // No gearmotor has a motor that is known by its torque alone.
            return MotorKeys.sized(motor) ? stage.with(UnitKeys.DESIGN_POWER, power == null ? 0 : power) : stage;
        }
        List<RatedPart> listed = units.get().named(name);
        boolean undecided = listed.size() > 1
                && listed.get(0).motorPower() != null
                && !stage.settings().has(UnitKeys.MOTOR_POWER);
        return undecided && power != null ? stage.with(UnitKeys.MOTOR_POWER, power) : stage;
    }

    @Override
    public StageFact calculate(StageSheet sheet) {
        return new UnitCalculation(sheet, units.get().of(sheet.stage())).calculate(serviceFactors.get());
    }

    @Override
    public List<OrderLine> orderLines(StageSheet sheet) {
        return List.of(SiteBuild.ofUnit(
                sheet,
                UnitDescription.orderLine(
                        units.get().of(sheet.stage()), sheet.load().inputSpeed())));
    }

    /** The rows were checked as they were read, and those that cannot be true left out. */
    @Override
    public void audit(Audit audit) {}

    /** Without a centre distance, that of a worm gear which carries as much. */
    private double size(RatedPart part) {
        List<RatedPart> motors = units.get().named(part.name());
        RatedRow row = motors.get(0).rows().get(0);
        Double listed = row.centreDistance();
        int rank = 0;
        while (!Objects.equals(motors.get(rank).motorPower(), part.motorPower())) {
            rank++;
        }
        return Rounding.settle((listed != null ? listed : WormSize.centreDistance(row.torque())) + rank * MM_PER_MOTOR);
    }
}
