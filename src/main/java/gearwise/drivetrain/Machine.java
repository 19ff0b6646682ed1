package gearwise.drivetrain;

import gearwise.design.Duty;
import gearwise.design.Element;
import gearwise.design.Key;
import gearwise.design.Mechanism;
import gearwise.design.Settings;
import gearwise.drivetrain.load.Cycles;
import gearwise.drivetrain.load.DrivenLoad;
import gearwise.drivetrain.load.Holding;
import gearwise.drivetrain.load.Mechanisms;
import gearwise.drivetrain.load.Travel;
import gearwise.family.Force;
import gearwise.family.Limits;
import gearwise.family.Load;
import gearwise.family.Timeline;
import gearwise.family.Worksheet;
import gearwise.formulas.Mechanics;
import gearwise.formulas.Rotation;
import gearwise.units.Rounding;
import gearwise.units.Span;
import gearwise.units.Unit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the driven machine asks of the last shaft, in Nm, rpm, N and mm.
 *
 * @param duty the duty's settings, with what follows from the machine: a cycle's figures, a loaded start, a brake
 * @param sheet the working
 * @param rest what the load does once the motor is off, with any stated holding torque
 * @param breakaway the torque against which it starts; null for an idle start
 * @param travelDiameter the diameter whose rim moves as the load does; null for a load that turns
 * @param brakeFitted whether an order code or a brake torque shows a brake, whatever the duty says
 */
public record Machine(
        Settings duty,
        Worksheet sheet,
        DrivenLoad driven,
        DrivenLoad.Rest rest,
        @Nullable Double breakaway,
        Timeline timeline,
        @Nullable Double travelDiameter,
        boolean brakeFitted) {

    /**
     * What the drive settles for its machine.
     *
     * @param rackPinion the pitch diameter of the last stage's pinion, where that stage is a rack
     * @param speed the driven shaft's real speed
     * @param direct whether a known motor starts direct on line
     * @param torque what the motor delivers, for a duty that states no load
     */
    public record Driver(@Nullable Double rackPinion, double speed, boolean direct, boolean brake, double torque) {}

    public static Machine of(Duty duty, Driver driver, Limits limits) {
        Settings stated = duty.settings();
        Worksheet sheet = new Worksheet(stated);
        DrivenLoad driven = driven(duty, sheet, driver, limits);
        Settings derived = duty.cycle().isEmpty() ? Travel.withStarts(stated, sheet) : Cycles.harsher(duty, sheet);
        DrivenLoad.Rest rest = rest(driven.rest(), Objects.requireNonNullElse(stated.find(Duty.HOLDING_TORQUE), 0.0));
        double against = driven.breakaway();
        boolean loaded = stated.has(Duty.MECHANISM) || against > 0;
        if (!loaded && (stated.get(Duty.STARTS_UNDER_LOAD) || rest.torque() > 0)) {
            against = driven.torque();
            loaded = true;
        }
        if (loaded) {
            derived = derived.with(Duty.STARTS_UNDER_LOAD, true);
        }
        if (driver.brake() && !stated.has(Duty.BRAKE)) {
            derived = derived.with(Duty.BRAKE, true);
        }
        Timeline timeline = driven.timeline() != null
                ? driven.timeline()
                : Timeline.steady(
                                Rounding.settle(driven.torque()),
                                driver.speed(),
                                derived.get(Duty.DUTY_CYCLE),
                                Travel.strokesPerHour(derived, driver.rackPinion(), driver.speed(), sheet))
                        .withReversal(reversal(stated, driven));
        return new Machine(
                derived,
                sheet,
                driven,
                rest,
                loaded ? Rounding.settle(Math.max(against, rest.torque())) : null,
                timeline,
                Travel.diameter(stated, driver.rackPinion()),
                driver.brake());
    }

    /** Whether the duty gives a load; else it asks what the motor delivers. */
    public static boolean loaded(Duty duty) {
        Settings settings = duty.settings();
        return settings.has(Duty.OUTPUT_TORQUE)
                || settings.has(Duty.OUTPUT_POWER)
                || settings.has(Duty.MECHANISM)
                || !duty.cycle().isEmpty();
    }

    /** The speed that the duty wants at the driven shaft, or null where it wants none. */
    public static @Nullable Double wantedSpeed(Duty duty, @Nullable Double rackPinion) {
        Settings settings = duty.settings();
        if (settings.has(Duty.OUTPUT_SPEED)) {
            return settings.get(Duty.OUTPUT_SPEED);
        } else if (!duty.cycle().isEmpty()) {
            return Rounding.settle(Cycles.meanSpeed(duty.cycle()));
        }
        Double linear = Travel.wantedSpeed(settings);
        return linear == null
                ? null
                : Double.valueOf(Rounding.settle(
                        Rotation.speedAtRim(Objects.requireNonNull(Travel.diameter(settings, rackPinion)), linear)));
    }

    /** The steady or equivalent torque. */
    public double torque() {
        return Rounding.settle(driven.torque());
    }

    /** What resists while the load gathers speed. */
    public double resistance() {
        return duty.has(Duty.MECHANISM) ? driven.breakaway() : torque();
    }

    /** The load on the last stage. What the duty states for the shaft adds to what the mechanism gives. */
    public Load load(double inputSpeed, double outputSpeed, boolean chain) {
        DrivenLoad.Inertia inertia = driven.inertia();
        Double resting = rest.torque() > 0 ? Rounding.settle(rest.torque()) : null;
        Double peak = greater(
                greater(stated(Duty.PEAK_TORQUE), driven.drivingTorque()),
                resting != null && resting > torque() ? resting : null);
        Element kind = duty.find(Duty.ELEMENT);
        Load.Forces own = driven.forces();
        return new Load(
                inputSpeed,
                outputSpeed,
                torque(),
                timeline,
                peak,
                new Load.Start(
                        breakaway == null ? null : Span.exactly(breakaway),
                        driven.drivingTorque(),
                        inertia == null ? null : inertia.own(),
                        inertia == null ? null : inertia.rampTime()),
                resting,
                new Load.Forces(
                        Force.sum(force(Duty.RADIAL_LOAD), own.radial()),
                        Force.sum(force(Duty.AXIAL_LOAD), own.axial()),
                        kind == null ? own.element() : new Load.Mounted(kind, duty.get(Duty.ELEMENT_DIAMETER), false)),
                chain ? null : stated(Duty.MAX_BACKLASH),
                driven.axis());
    }

    /** One figure of the working by name, or null. */
    public @Nullable Double value(String name) {
        return sheet.valueOf(name);
    }

    /** Whether no thrust, however great, turns a lead screw. */
    public boolean threadLocks() {
        Double friction = value("threadFriction");
        return friction != null
                && Mechanics.threadTorque(
                                1,
                                Objects.requireNonNull(value("meanDiameter")),
                                Objects.requireNonNull(value("lead")),
                                -friction)
                        <= 0;
    }

    private static DrivenLoad driven(Duty duty, Worksheet sheet, Driver driver, Limits limits) {
        if (!duty.cycle().isEmpty()) {
            return Cycles.load(duty, sheet, driver.speed());
        }
        Settings settings = duty.settings();
        double wanted = Objects.requireNonNullElse(wantedSpeed(duty, driver.rackPinion()), driver.speed());
        Mechanisms mechanisms = new Mechanisms(settings, sheet, limits, wanted, driver.speed(), driver.direct());
        if (settings.has(Duty.MECHANISM)) {
            return mechanisms.mechanism(driver.rackPinion());
        }
        Double power = settings.find(Duty.OUTPUT_POWER);
        return mechanisms.plain(
                power == null
                        ? Objects.requireNonNullElse(settings.find(Duty.OUTPUT_TORQUE), driver.torque())
                        : sheet.formula(
                                "outputTorque",
                                Unit.NM,
                                Rotation.torque(power, wanted),
                                "9550 · P / n",
                                "9550 · {} / {}",
                                power,
                                wanted));
    }

    /** A mass that circles pulls the other way for half of each turn, and a ramp down brakes what a ramp up drove. */
    private static double reversal(Settings duty, DrivenLoad driven) {
        Mechanism mechanism = duty.find(Duty.MECHANISM);
        double steady = mechanism == null ? driven.torque() : driven.breakaway();
        double greatest = Objects.requireNonNullElse(driven.drivingTorque(), steady);
        double circling = mechanism == Mechanism.TURNTABLE || mechanism == Mechanism.LEVER
                ? driven.rest().torque()
                : 0;
        double against = greatest - steady + (circling > 0 ? circling : -steady);
        return greatest > 0 ? Rounding.settle(Math.max(0, Math.min(1, against / greatest))) : 0;
    }

    private static DrivenLoad.Rest rest(DrivenLoad.Rest own, double holdingTorque) {
        return holdingTorque > 0 && holdingTorque > own.torque()
                ? new DrivenLoad.Rest(Objects.requireNonNullElse(own.holding(), Holding.LOAD), holdingTorque)
                : own;
    }

    private @Nullable Force force(Key<Double> key) {
        Double force = stated(key);
        return force == null ? null : Force.constant(force);
    }

    /** Rounded as the limits are, so that a figure which another program calculated can meet one exactly. */
    private @Nullable Double stated(Key<Double> key) {
        Double figure = duty.find(key);
        return figure == null ? null : Rounding.settle(figure);
    }

    private static @Nullable Double greater(@Nullable Double one, @Nullable Double other) {
        return one == null || (other != null && other > one) ? other : one;
    }
}
