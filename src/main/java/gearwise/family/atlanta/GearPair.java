package gearwise.family.atlanta;

import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.family.Option;
import gearwise.family.OrderLine;
import gearwise.family.Seat;
import gearwise.family.Sketch;
import gearwise.family.StageSheet;
import gearwise.formulas.Rotation;
import gearwise.formulas.SpurGears;
import gearwise.formulas.strength.InvoluteGear;
import gearwise.formulas.strength.InvoluteMesh;
import gearwise.text.Message;
import gearwise.units.Numbers;
import gearwise.units.Quantity;
import gearwise.units.Unit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Two spur gears in mesh. The pinion is the driving one, even where it is the larger. */
public record GearPair(double module, int pinionTeeth, int wheelTeeth, double pinionShift, double wheelShift) {
    public GearPair(double module, int pinionTeeth, int wheelTeeth) {
        this(module, pinionTeeth, wheelTeeth, 0, 0);
    }

    /** The pair of a stage that states its module and both tooth counts. */
    public static GearPair stated(Settings settings) {
        return new GearPair(
                Objects.requireNonNull(PairKeys.module(settings)),
                settings.get(PairKeys.PINION_TEETH),
                settings.get(PairKeys.WHEEL_TEETH),
                settings.get(PairKeys.PROFILE_SHIFT),
                settings.get(PairKeys.WHEEL_PROFILE_SHIFT));
    }

    public InvoluteMesh mesh() {
        return InvoluteMesh.of(
                module, InvoluteGear.of(pinionTeeth, pinionShift), InvoluteGear.of(wheelTeeth, wheelShift));
    }

    public double ratio() {
        return (double) wheelTeeth / pinionTeeth;
    }

    public int fewerTeeth() {
        return Math.min(pinionTeeth, wheelTeeth);
    }

    public double pinionDiameter() {
        return SpurGears.pitchDiameter(module, pinionTeeth);
    }

    public double wheelDiameter() {
        return SpurGears.pitchDiameter(module, wheelTeeth);
    }

    public double centreDistance() {
        return pinionShift + wheelShift == 0
                ? SpurGears.centreDistance(module, pinionTeeth, wheelTeeth)
                : mesh().centreDistance();
    }

    /** Such as {@code m3 z20/40}. */
    public String name() {
        String size = module == Math.rint(module)
                ? Long.toString((long) module)
                : Numbers.plain(Math.rint(module * 1e6) / 1e6);
        return "m" + size + " z" + pinionTeeth + "/" + wheelTeeth;
    }

    /** The pair as one way to fill an open stage. */
    public Option option(Stage open, String family, @Nullable String part) {
        Map<String, Object> stated = new LinkedHashMap<>(open.settings().stated());
        if (!open.settings().has(PairKeys.DIAMETRAL_PITCH)) {
            stated.put(PairKeys.MODULE.name(), module);
        }
        stated.put(PairKeys.PINION_TEETH.name(), PairKeys.PINION_TEETH.encode(pinionTeeth));
        stated.put(PairKeys.WHEEL_TEETH.name(), PairKeys.WHEEL_TEETH.encode(wheelTeeth));
        Stage stage = new Stage(part, List.of(family), new Settings(stated), open.factors());
        return new Option(stage, name(), centreDistance(), ratio());
    }

    /** The pinion or the wheel as a line of the order list, with the figures to order it by. */
    public OrderLine orderLine(StageSheet sheet, boolean pinion, Message material, @Nullable String code) {
        Message gear = Message.of(
                pinion ? "atlanta.order.pinion" : "atlanta.order.wheel",
                "module",
                new Quantity(module, Unit.MODULE),
                "teeth",
                pinion ? pinionTeeth : wheelTeeth,
                "material",
                material);
        Double width = sheet.valueOf("faceWidth");
        Double grade = sheet.valueOf("accuracyGrade");
        double shift = pinion ? pinionShift : wheelShift;
        gear = width == null
                ? gear
                : Message.of("atlanta.order.width", "gear", gear, "width", new Quantity(width, Unit.MM));
        gear = grade == null ? gear : Message.of("atlanta.order.grade", "gear", gear, "grade", grade);
        return OrderLine.one(shift == 0 ? gear : Message.of("atlanta.order.shift", "gear", gear, "shift", shift), code);
    }

    /** Writes the dimensions, and gives the sheet the drawing. */
    public void writeGeometry(StageSheet sheet) {
        sheet.source("");
        sheet.value("module", Unit.MODULE, module);
        sheet.value("pinionTeeth", Unit.NONE, pinionTeeth);
        sheet.value("wheelTeeth", Unit.NONE, wheelTeeth);
        sheet.source("ATLANTA, Formulas for spur gears");
        sheet.formula("pitchDiameter", Unit.MM, pinionDiameter(), "m · z1", "{} · {}", module, pinionTeeth);
        sheet.formula("outputDiameter", Unit.MM, wheelDiameter(), "m · z2", "{} · {}", module, wheelTeeth);
        writeTip(sheet, "pinionTipDiameter", pinionTeeth, pinionShift);
        writeTip(sheet, "wheelTipDiameter", wheelTeeth, wheelShift);
        if (pinionShift + wheelShift == 0) {
            sheet.formula(
                    "centreDistance",
                    Unit.MM,
                    centreDistance(),
                    "m · (z1 + z2) / 2",
                    "{} · ({} + {}) / 2",
                    module,
                    pinionTeeth,
                    wheelTeeth);
        } else {
            sheet.formula(
                    "centreDistance",
                    Unit.MM,
                    centreDistance(),
                    "m · (z1 + z2) / 2 · cos 20° / cos αw",
                    "{} · ({} + {}) / 2 · cos 20° / cos {}°",
                    module,
                    pinionTeeth,
                    wheelTeeth,
                    Math.toDegrees(mesh().workingAngle()));
        }
        sheet.value("size", Unit.MM, centreDistance());
        sheet.seat(new Seat(module, pinionDiameter(), true, sheet.statedDrive(PairKeys.SHAFT_DIAMETER), null));
        sheet.sketch(this::sketch);
    }

    /** Writes the speed at the pitch circle, in m/s. */
    public double writePeripheralSpeed(StageSheet sheet) {
        double speed = sheet.load().inputSpeed();
        return sheet.formula(
                "peripheralSpeed",
                Unit.M_PER_S,
                Rotation.rimSpeed(pinionDiameter(), speed),
                "π · d1 · n1 / 60000",
                "π · {} · {} / 60000",
                pinionDiameter(),
                speed);
    }

    /** Writes the torque that the maker's methods work on, in Nm; they neglect losses. */
    public double writePinionTorque(StageSheet sheet) {
        double torque = sheet.load().torque();
        return sheet.formula("pinionTorque", Unit.NM, torque / ratio(), "T / i", "{} / {}", torque, ratio());
    }

    private void writeTip(StageSheet sheet, String name, int teeth, double shift) {
        sheet.formula(
                name, Unit.MM, tip(teeth, shift), "m · (z + 2 + 2x)", "{} · ({} + 2 + {})", module, teeth, 2 * shift);
    }

    private double tip(int teeth, double shift) {
        return module * InvoluteGear.of(teeth, shift).tipDiameter();
    }

    private Sketch sketch() {
        double distance = centreDistance();
        double pinion = pinionDiameter() / 2;
        double wheel = wheelDiameter() / 2;
        double clear = (Math.max(pinion, wheel) + module) * 1.25;
        return new Sketch(List.of(
                new Sketch.Circle(distance, 0, tip(wheelTeeth, wheelShift), Sketch.Style.MATE),
                new Sketch.Circle(0, 0, tip(pinionTeeth, pinionShift), Sketch.Style.BODY),
                new Sketch.Circle(distance, 0, 2 * wheel, Sketch.Style.PITCH),
                new Sketch.Circle(0, 0, 2 * pinion, Sketch.Style.PITCH),
                new Sketch.Dimension(0, -clear, distance, -clear, "a"),
                new Sketch.Dimension(-pinion, clear, pinion, clear, "d1"),
                new Sketch.Dimension(distance - wheel, clear, distance + wheel, clear, "d2")));
    }
}
