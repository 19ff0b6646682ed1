package gearwise.drivetrain;

import gearwise.design.Duty;
import gearwise.design.Element;
import gearwise.design.Settings;
import gearwise.family.Figure;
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
        ShaftLoads shaft,
        Load.@Nullable Axis axis,
        @Nullable Double travelDiameter) {

    /** What the mechanism itself puts on the driven shaft. */
    record ShaftLoads(@Nullable Double radial, @Nullable Double axial, Load.@Nullable Mounted element) {
        static final ShaftLoads NONE = new ShaftLoads(null, null, null);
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
        return new Machine(settings, sheet, torque, null, ShaftLoads.NONE, null, null);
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
        Element stated = duty.find(Duty.ELEMENT);
        Load.Mounted element =
                stated == null ? shaft.element() : new Load.Mounted(stated, duty.get(Duty.ELEMENT_DIAMETER));
        return new Load(
                torque,
                either(either(duty.find(Duty.PEAK_TORQUE), drivingTorque, Math::max), value("peakTorque"), Math::max),
                drivingTorque,
                inputSpeed,
                outputSpeed,
                either(duty.find(Duty.RADIAL_LOAD), shaft.radial(), Double::sum),
                either(duty.find(Duty.AXIAL_LOAD), shaft.axial(), Double::sum),
                element,
                chain ? null : duty.find(Duty.MAX_BACKLASH),
                axis);
    }

    /** One figure of the working by name, or null. */
    public @Nullable Double value(String name) {
        Figure figure = sheet.figure(name);
        return figure == null ? null : figure.value();
    }

    private static @Nullable Double either(@Nullable Double one, @Nullable Double other, DoubleBinaryOperator both) {
        if (one == null || other == null) {
            return one == null ? other : one;
        }
        return Rounding.settle(both.applyAsDouble(one, other));
    }
}
