package gearwise.drivetrain;

import gearwise.design.Duty;
import gearwise.design.Element;
import gearwise.design.Key;
import gearwise.design.Mechanism;
import gearwise.design.Settings;
import gearwise.family.Limits;
import gearwise.family.Load;
import gearwise.family.Worksheet;
import gearwise.formulas.Rotation;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the driven machine asks of the last shaft, in Nm, rpm, N and mm.
 *
 * @param duty the duty's settings, with what a cycle adds to them
 * @param sheet the working
 * @param drivingTorque the greatest torque that the motor must produce, where that is more than the steady one
 * @param travelDiameter the diameter whose rim moves as the load does; null for a load that turns
 */
public record Machine(
        Settings duty,
        Worksheet sheet,
        double torque,
        @Nullable Double drivingTorque,
        ShaftForces shaft,
        Load.@Nullable Axis axis,
        @Nullable Double travelDiameter) {

    /** What the mechanism itself puts on the driven shaft. */
    record ShaftForces(@Nullable Double radial, @Nullable Double axial, Load.@Nullable Mounted element) {
        static final ShaftForces NONE = new ShaftForces(null, null, null);
    }

    /**
     * Works out a duty's load.
     *
     * @param rackPinion the pitch diameter of the last stage's pinion, where that stage is a rack
     * @param realSpeed the driven shaft's speed, which stands in for a speed that the duty does not state
     */
    public static Machine of(Duty duty, @Nullable Double rackPinion, double realSpeed, Limits limits) {
        Settings settings = duty.settings();
        if (!duty.cycle().isEmpty()) {
            return Cycles.machine(duty);
        }
        Worksheet sheet = new Worksheet(settings);
        double speed = Objects.requireNonNullElse(wantedSpeed(duty, rackPinion), realSpeed);
        if (settings.has(Duty.MECHANISM)) {
            return new Mechanisms(settings, sheet, speed, limits).machine(rackPinion);
        }
        Double power = settings.find(Duty.OUTPUT_POWER);
        double torque = power == null
                ? settings.get(Duty.OUTPUT_TORQUE)
                : sheet.formula(
                        "outputTorque",
                        Unit.NM,
                        Rotation.torque(power, speed),
                        "9550 · P / n",
                        "9550 · {} / {}",
                        power,
                        speed);
        return new Machine(settings, sheet, torque, null, ShaftForces.NONE, null, null);
    }

    /** The speed that the duty wants at the driven shaft, or null where it wants none. */
    public static @Nullable Double wantedSpeed(Duty duty, @Nullable Double rackPinion) {
        Settings settings = duty.settings();
        if (settings.has(Duty.OUTPUT_SPEED)) {
            return settings.get(Duty.OUTPUT_SPEED);
        } else if (!duty.cycle().isEmpty()) {
            return Rounding.settle(Cycles.meanSpeed(duty.cycle()));
        } else if (settings.has(Duty.LINEAR_SPEED)) {
            double diameter = Mechanisms.travelDiameter(settings, rackPinion);
            return Rounding.settle(Rotation.speedAtRim(diameter, settings.get(Duty.LINEAR_SPEED)));
        }
        return null;
    }

    /** The load on the last stage. What the duty states for the shaft adds to what the mechanism gives. */
    public Load load(double inputSpeed, double outputSpeed, boolean chain) {
        Element kind = duty.find(Duty.ELEMENT);
        Load.Mounted element =
                kind == null ? shaft.element() : new Load.Mounted(kind, duty.get(Duty.ELEMENT_DIAMETER), false);
        double steady = Rounding.settle(torque);
        Double peak =
                either(either(stated(Duty.PEAK_TORQUE), drivingTorque, Math::max), value("peakTorque"), Math::max);
        Double pull = shaft.radial();
        Double peakPull = pull == null || peak == null || peak <= steady ? pull : Double.valueOf(pull * peak / steady);
        return new Load(
                steady,
                peak,
                drivingTorque,
                restingTorque(),
                inputSpeed,
                outputSpeed,
                either(stated(Duty.RADIAL_LOAD), pull, Double::sum),
                either(stated(Duty.RADIAL_LOAD), peakPull, Double::sum),
                either(stated(Duty.AXIAL_LOAD), shaft.axial(), Double::sum),
                element,
                chain ? null : stated(Duty.MAX_BACKLASH),
                axis);
    }

    /** One figure of the working by name, or null. */
    public @Nullable Double value(String name) {
        return sheet.valueOf(name);
    }

    /** A lift hangs on the teeth with its whole load; a slope or a screw with what its friction does not hold. */
    private @Nullable Double restingTorque() {
        Mechanism mechanism = duty.find(Duty.MECHANISM);
        if (mechanism == Mechanism.HOIST || mechanism == Mechanism.LIFTING_AXIS) {
            return torque;
        }
        Double backDriving = value("backDrivingTorque");
        return backDriving != null && backDriving > 0 ? backDriving : value("restingTorque");
    }

    /** Rounded as the limits are, so that a figure which another program calculated can meet one exactly. */
    private @Nullable Double stated(Key<Double> key) {
        Double figure = duty.find(key);
        return figure == null ? null : Rounding.settle(figure);
    }

    private static @Nullable Double either(@Nullable Double one, @Nullable Double other, DoubleBinaryOperator both) {
        if (one == null || other == null) {
            return one == null ? other : one;
        }
        return Rounding.settle(both.applyAsDouble(one, other));
    }
}
