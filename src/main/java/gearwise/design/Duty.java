package gearwise.design;

import gearwise.units.Unit;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the machine asks of its drive.
 *
 * @param cycle the segments of a duty cycle; empty for a steady duty
 */
public record Duty(Settings settings, List<Segment> cycle) {
    public static final Key<Double> OUTPUT_TORQUE = Key.quantity("outputTorque", Unit.NM);
    public static final Key<Double> OUTPUT_POWER = Key.quantity("outputPower", Unit.KW);
    public static final Key<Double> OUTPUT_SPEED = Key.quantity("outputSpeed", Unit.RPM);
    public static final Key<Double> SPEED_TOLERANCE =
            Key.quantity("speedTolerance", Unit.PERCENT).within(0, 100).byDefault(10.0);
    public static final Key<Double> INPUT_SPEED =
            Key.quantity("inputSpeed", Unit.RPM).byDefault(1400.0);
    public static final Key<Double> PEAK_TORQUE = Key.quantity("peakTorque", Unit.NM);
    public static final Key<Double> LIFE = Key.quantity("life", Unit.HOURS).byDefault(3000.0);
    public static final Key<Shocks> SHOCKS = Key.choice("shocks", Shocks.class).byDefault(Shocks.NONE);
    public static final Key<DriverShocks> DRIVER_SHOCKS =
            Key.choice("driverShocks", DriverShocks.class).byDefault(DriverShocks.NONE);
    public static final Key<Double> STARTS_PER_HOUR =
            Key.quantity("startsPerHour", Unit.PER_HOUR).orZero().byDefault(5.0);
    public static final Key<Double> HOURS_PER_DAY =
            Key.quantity("hoursPerDay", Unit.HOURS).atMost(24).byDefault(8.0);
    public static final Key<Integer> DAYS_PER_YEAR =
            Key.count("daysPerYear").atMost(366).byDefault(250);
    public static final Key<Double> DUTY_CYCLE =
            Key.quantity("dutyCycle", Unit.PERCENT).atMost(100).byDefault(100.0);
    public static final Key<Double> AMBIENT =
            Key.quantity("ambient", Unit.CELSIUS).within(-273.15, 1000).byDefault(20.0);
    public static final Key<Double> ALTITUDE =
            Key.quantity("altitude", Unit.METRE).within(-5000, 30_000).byDefault(0.0);
    public static final Key<Environment> ENVIRONMENT =
            Key.choice("environment", Environment.class).byDefault(Environment.NORMAL);
    public static final Key<SelfLocking> SELF_LOCKING = Key.choice("selfLocking", SelfLocking.class);
    public static final Key<Boolean> REVERSING = Key.flag("reversing").byDefault(false);
    public static final Key<Boolean> STARTS_UNDER_LOAD =
            Key.flag("startsUnderLoad").byDefault(false);
    public static final Key<Boolean> BRAKE = Key.flag("brake");
    public static final Key<Double> HOLDING_TORQUE =
            Key.quantity("holdingTorque", Unit.NM).orZero();
    public static final Key<Boolean> CAN_JAM = Key.flag("canJam");
    public static final Key<Double> RADIAL_LOAD =
            Key.quantity("radialLoad", Unit.NEWTON).orZero();
    public static final Key<Double> AXIAL_LOAD =
            Key.quantity("axialLoad", Unit.NEWTON).orZero();
    public static final Key<Element> ELEMENT = Key.choice("element", Element.class);
    public static final Key<Double> ELEMENT_DIAMETER = Key.quantity("elementDiameter", Unit.MM);
    public static final Key<Double> MAX_BACKLASH =
            Key.quantity("maxBacklash", Unit.MM).orZero();

    public static final Key<Double> MAX_BACKLASH_ANGLE =
            Key.quantity("maxBacklashAngle", Unit.DEGREE).within(0, 360);
    public static final Key<Mechanism> MECHANISM = Key.choice("mechanism", Mechanism.class);
    public static final Key<Double> MASS = Key.quantity("mass", Unit.KG);
    public static final Key<Double> LINEAR_SPEED = Key.quantity("linearSpeed", Unit.M_PER_S);
    public static final Key<Double> ACCELERATION_TIME =
            Key.quantity("accelerationTime", Unit.SECONDS).byDefault(0.5);
    public static final Key<Double> FRICTION =
            Key.quantity("friction", Unit.NONE).within(0, 2);
    public static final Key<Double> DIAMETER = Key.quantity("diameter", Unit.MM);
    public static final Key<Double> TRAVEL = Key.quantity("travel", Unit.MM);
    public static final Key<Double> MECHANISM_EFFICIENCY =
            Key.quantity("mechanismEfficiency", Unit.NONE).atMost(1).byDefault(1.0);
    public static final Key<Double> INCLINE =
            Key.quantity("incline", Unit.DEGREE).within(0, 90).byDefault(0.0);
    public static final Key<Double> INERTIA =
            Key.quantity("inertia", Unit.KG_M2).orZero().byDefault(0.0);
    public static final Key<Double> BEARING_DIAMETER = Key.quantity("bearingDiameter", Unit.MM);
    public static final Key<Double> FORCE = Key.quantity("force", Unit.NEWTON);
    public static final Key<Double> PITCH = Key.quantity("pitch", Unit.MM);
    public static final Key<Integer> THREAD_STARTS =
            Key.count("threadStarts").atMost(20).byDefault(1);
    public static final Key<Double> THREAD_ANGLE =
            Key.quantity("threadAngle", Unit.DEGREE).within(0, 90).byDefault(0.0);
    public static final Key<Double> COLLAR_DIAMETER =
            Key.quantity("collarDiameter", Unit.MM).orZero().byDefault(0.0);
    public static final Key<Double> COLLAR_FRICTION =
            Key.quantity("collarFriction", Unit.NONE).within(0, 2);
    public static final Key<Double> ACCELERATION = Key.quantity("acceleration", Unit.M_PER_S2);
    public static final Key<Double> DISTANCE = Key.quantity("distance", Unit.MM);
    public static final Key<Double> MOVE_TIME = Key.quantity("moveTime", Unit.SECONDS);
    public static final Key<Integer> FALLS = Key.count("falls").atMost(24).byDefault(1);
    public static final Key<Double> RADIUS = Key.quantity("radius", Unit.MM);
    public static final Key<Double> UNBALANCE_RADIUS =
            Key.quantity("unbalanceRadius", Unit.MM).orZero();
    public static final Key<Double> LEAD = Key.quantity("lead", Unit.MM);
    public static final Key<Double> GUIDE_FRICTION =
            Key.quantity("guideFriction", Unit.NONE).within(0, 2);
    public static final Key<Double> SCREW_LENGTH = Key.quantity("screwLength", Unit.MM);
    public static final Key<Boolean> OWN_BEARINGS = Key.flag("ownBearings").byDefault(false);

    /** The keys that mean something with any load. */
    public static final List<Key<?>> GENERAL_KEYS = List.of(
            OUTPUT_TORQUE,
            OUTPUT_POWER,
            OUTPUT_SPEED,
            SPEED_TOLERANCE,
            INPUT_SPEED,
            PEAK_TORQUE,
            LIFE,
            SHOCKS,
            DRIVER_SHOCKS,
            STARTS_PER_HOUR,
            HOURS_PER_DAY,
            DAYS_PER_YEAR,
            DUTY_CYCLE,
            AMBIENT,
            ALTITUDE,
            ENVIRONMENT,
            SELF_LOCKING,
            REVERSING,
            STARTS_UNDER_LOAD,
            BRAKE,
            HOLDING_TORQUE,
            CAN_JAM,
            RADIAL_LOAD,
            AXIAL_LOAD,
            ELEMENT,
            ELEMENT_DIAMETER,
            MAX_BACKLASH,
            MAX_BACKLASH_ANGLE,
            TRAVEL,
            MECHANISM);

    /** The keys that describe a mechanism; each mechanism takes some of them. */
    public static final List<Key<?>> MECHANISM_KEYS = List.of(
            MASS,
            LINEAR_SPEED,
            ACCELERATION_TIME,
            FRICTION,
            DIAMETER,
            MECHANISM_EFFICIENCY,
            INCLINE,
            INERTIA,
            BEARING_DIAMETER,
            FORCE,
            PITCH,
            THREAD_STARTS,
            THREAD_ANGLE,
            COLLAR_DIAMETER,
            COLLAR_FRICTION,
            ACCELERATION,
            DISTANCE,
            MOVE_TIME,
            FALLS,
            RADIUS,
            UNBALANCE_RADIUS,
            LEAD,
            GUIDE_FRICTION,
            SCREW_LENGTH,
            OWN_BEARINGS);

    /** The mechanism keys that a plain torque or power takes too. */
    public static final List<Key<?>> INERTIA_KEYS = List.of(INERTIA, ACCELERATION_TIME);

    /** Every key of {@code duty} but {@code cycle}. */
    public static final List<Key<?>> KEYS =
            Stream.concat(GENERAL_KEYS.stream(), MECHANISM_KEYS.stream()).toList();

    public Duty {
        cycle = List.copyOf(cycle);
    }

    public Duty with(Settings changed) {
        return new Duty(changed, cycle);
    }
}
