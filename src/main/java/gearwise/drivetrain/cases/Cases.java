package gearwise.drivetrain.cases;

import gearwise.design.Design;
import gearwise.design.Key;
import gearwise.design.MotorKeys;
import gearwise.drivetrain.Machine;
import gearwise.drivetrain.Motors;
import gearwise.family.Assumption;
import gearwise.family.Figure;
import gearwise.family.Force;
import gearwise.family.HeatCurve;
import gearwise.family.Limits;
import gearwise.family.Motor;
import gearwise.family.OrderLine;
import gearwise.family.PeakRating;
import gearwise.family.StageSheet;
import gearwise.family.Subject;
import gearwise.family.Worksheet;
import gearwise.text.Message;
import gearwise.units.Span;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Works the five operating cases out once for a whole train, and holds their working and their facts. */
public final class Cases {
    final Design design;
    final Machine machine;
    final Gearing gearing;
    final Limits limits;

    /** Whatever is not a case's own value: the motor's figures, and what is assumed for it. */
    private final Worksheet motorSheet;

    private final Worksheet loadSheet;
    private final Map<Case, Worksheet> sheets = new EnumMap<>(Case.class);
    private final Map<Integer, Worksheet> stageSheets = new HashMap<>();
    private final List<Subject> facts = new ArrayList<>();
    private final List<Message> notChecked = new ArrayList<>();
    private @Nullable Motor motor;
    private Supplier<List<OrderLine>> orderLines = List::of;

    private Cases(Design design, Machine machine, Gearing gearing, Limits limits) {
        this.design = design;
        this.machine = machine;
        this.gearing = gearing;
        this.limits = limits;
        this.motorSheet = new Worksheet(machine.duty());
        this.loadSheet = new Worksheet(machine.duty());
    }

    /**
     * Where the design has no motor, the smallest standard one stands in, unless the losses are unknown.
     *
     * @param motors null for a drive that no motor turns directly, such as a rack by itself
     */
    public static Cases of(
            Design design,
            Machine machine,
            Gearing gearing,
            @Nullable Motor known,
            @Nullable Motors motors,
            Limits limits) {
        Cases cases = new Cases(design, machine, gearing, limits);
        MotorDuty duty = null;
        if (motors != null) {
            MotorDemand demand = new MotorDemand(design, machine, gearing, limits, motors);
            Motor found = known != null || !gearing.efficiencyKnown()
                    ? known
                    : motors.smallest(
                            demand.leastTorque(), each -> demand.of(each).requiredTorque());
            cases.motor = found;
            duty = found == null ? null : demand.of(found);
        }
        if (duty == null) {
            cases.notChecked("notChecked.motor");
        } else {
            cases.add(duty);
            MotorFigures.write(cases, duty, cases.motorSheet);
        }
        RunCase.write(cases, duty);
        StartCase.write(cases, duty);
        Hold hold = HoldCase.write(cases);
        Double brake = StopCase.write(cases, hold);
        JamCase.write(cases);
        cases.orderLines = new MotorOrder(design, machine, cases.motor, motors, hold, brake)::lines;
        return cases;
    }

    public Operation operation() {
        Map<Case, List<Figure>> values = new EnumMap<>(Case.class);
        sheets.forEach((moment, sheet) -> values.put(moment, sheet.figures()));
        List<Supplier<HeatCurve>> heat = new ArrayList<>();
        for (StageSheet stage : gearing.stages()) {
            Supplier<HeatCurve> curve = stage.heatCurve();
            if (curve != null) {
                heat.add(curve);
            }
        }
        return new Operation(Collections.unmodifiableMap(values), motor, motorSheet.figures(), heat, orderLines);
    }

    public List<Subject> facts() {
        return facts;
    }

    public List<Assumption> assumptions() {
        return motorSheet.assumptions();
    }

    public List<Message> notChecked() {
        return notChecked;
    }

    /** What a direct start adds to the working of the load. */
    public List<Figure> loadFigures() {
        return loadSheet.figures();
    }

    /** The torques and forces that the cases put on a stage's output. */
    public List<Figure> figures(int stage) {
        Worksheet sheet = stageSheets.get(stage);
        return sheet == null ? List.of() : sheet.figures();
    }

    @Nullable
    Motor motor() {
        return motor;
    }

    /** The first call makes the case apply. */
    Worksheet sheet(Case moment) {
        return sheets.computeIfAbsent(moment, each -> new Worksheet(machine.duty()));
    }

    Worksheet loadSheet() {
        return loadSheet;
    }

    int lastStage() {
        return gearing.stages().size();
    }

    void add(Subject fact) {
        facts.add(fact);
    }

    void notChecked(String bundleKey) {
        notChecked.add(Message.of(bundleKey));
    }

    /** Lists a motor's figure as assumed, unless the design states it. */
    <T> void assume(Key<T> key, T value) {
        if (!design.motor().has(key)) {
            motorSheet.assume(new Assumption(key, key.encode(value), 0, MotorKeys.SCOPE));
        }
    }

    /** A torque at the driven shaft, as far as a limiter lets it through. */
    double limited(double torque) {
        return Math.min(torque, Objects.requireNonNullElse(design.motor().find(MotorKeys.TORQUE_LIMIT), torque));
    }

    /** Writes a case's torque on a stage, and the forces that grow with it. */
    void writePeak(Case moment, StageSheet stage, double torque) {
        Worksheet sheet = stageSheets.computeIfAbsent(stage.number(), number -> new Worksheet(machine.duty()));
        sheet.value(moment.id() + "Peak", Unit.NM, torque);
        PeakRating.Bearings bearings = stage.peakRating().bearings();
        Force radial = bearings.radial();
        if (radial != null && radial.perTorque() > 0) {
            sheet.value(moment.id() + "RadialLoad", Unit.NEWTON, radial.at(torque));
        }
        Force axial = bearings.axial();
        if (axial != null && axial.perTorque() > 0) {
            sheet.value(moment.id() + "AxialLoad", Unit.NEWTON, axial.at(torque));
        }
    }

    /** Puts a case's torque on a stage to the rules. */
    void judgePeak(Case moment, StageSheet stage, Span torque, boolean stated, @Nullable Double cure) {
        judgePeak(moment, stage, stage.peakRating(), torque, stated, cure);
    }

    void judgePeak(
            Case moment, StageSheet stage, PeakRating rating, Span torque, boolean stated, @Nullable Double cure) {
        Double bearings = rating.bearings().torque();
        if (!stage.strengthLeftOpen() || moment == Case.JAM) {
            add(Peak.of(stage.number(), moment, torque, stated, rating, cure));
        } else if (bearings != null) {
            add(new Peak(stage.number(), moment, torque, stated, bearings, bearings, null, cure, true));
        }
    }
}
