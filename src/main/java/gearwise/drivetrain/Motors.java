package gearwise.drivetrain;

import gearwise.catalog.Standards;
import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.MotorKeys;
import gearwise.design.Settings;
import gearwise.design.Starter;
import gearwise.drivetrain.load.Cycles;
import gearwise.drivetrain.load.Travel;
import gearwise.family.Limits;
import gearwise.family.Motor;
import gearwise.formulas.Dynamics;
import gearwise.formulas.Rotation;
import gearwise.formulas.SpeedBound;
import gearwise.units.Rounding;
import gearwise.units.Span;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Makes a design's motor from what it states, and from the catalogue motors for the rest. */
public final class Motors {
    private static final int[] COMMON_POLES = {4, 2, 6, 8};
    private static final double[] MAINS_FREQUENCIES = {50, 60};

    private final Standards standards;
    private final Design design;
    private final Settings stated;
    private final double inputSpeed;
    private final double band;
    private final int poles;
    private final double frequency;
    private final double mainsSpeed;
    private final double speedSpread;

    public Motors(Standards standards, Design design, double inputSpeed, Limits limits) {
        this.standards = standards;
        this.design = design;
        this.stated = design.motor();
        this.inputSpeed = inputSpeed;
        this.band = limits.value("motorSpeedBand");
        this.poles = stated.has(MotorKeys.POLES) ? stated.get(MotorKeys.POLES) : likelyPoles();
        this.frequency = likelyFrequency(poles);
        this.mainsSpeed = mainsSpeed(poles, frequency);
        this.speedSpread = Cycles.speedSpread(design.duty().cycle(), limits);
    }

    /** As the duty states it; else as the motor's poles and frequency give it. */
    public static double inputSpeed(Design design) {
        Settings motor = design.motor();
        Double stated = design.duty().settings().find(Duty.INPUT_SPEED);
        return stated != null
                ? stated
                : Rounding.settle(Dynamics.nominalSpeed(motor.get(MotorKeys.POLES), motor.get(MotorKeys.FREQUENCY)));
    }

    /** The motor that the design states, or that its first stage brings; null where it has none. */
    public @Nullable Motor known(Motor.@Nullable BuiltIn builtIn) {
        if (builtIn != null) {
            // Away from the table's speed it is another motor, or one on an inverter, and gives no more power.
            boolean asListed = near(builtIn.speed());
            int builtInPoles = !asListed && stated.find(MotorKeys.STARTER) == Starter.INVERTER
                    ? stated.get(MotorKeys.POLES)
                    : poles;
            double speed = asListed
                    ? builtIn.speed()
                    : builtInPoles == poles ? ratedSpeed() : Math.max(inputSpeed, builtIn.speed());
            boolean keepsPower = builtIn.anyPoles() && !stated.has(MotorKeys.TORQUE);
            return motor(
                    Motor.Origin.BUILT_IN,
                    standards.motor(builtIn.power(), builtInPoles),
                    builtInPoles,
                    speed,
                    builtIn.torque()
                            * (keepsPower ? builtIn.speed() / speed : SpeedBound.motorShare(builtIn.speed(), speed)),
                    builtIn.startingRatio() != null
                            ? builtIn.startingRatio()
                            : stated.find(MotorKeys.STARTING_TORQUE_RATIO));
        } else if (!MotorKeys.sized(stated)) {
            return null;
        }
        Double power = stated.find(MotorKeys.POWER);
        Double torque = stated.find(MotorKeys.TORQUE);
        // Where both are stated, the one that gives less counts.
        double rated = Math.min(
                power == null ? Double.POSITIVE_INFINITY : power,
                torque == null ? Double.POSITIVE_INFINITY : Rounding.settle(Rotation.power(torque, ratedSpeed())));
        return separate(Motor.Origin.STATED, standards.motor(rated, poles));
    }

    /** The smallest standard motor that has the torque which the drive asks of it; null where none does. */
    public @Nullable Motor smallest(double leastTorque, ToDoubleFunction<Motor> requiredTorque) {
        for (Standards.TypicalMotor size : standards.motors(poles)) {
            if (Rounding.settle(Rotation.torque(size.power(), ratedSpeed())) >= leastTorque) {
                Motor motor = separate(Motor.Origin.PROPOSED, size);
                if (Rounding.settle(requiredTorque.applyAsDouble(motor)) <= motor.continuousTorque()) {
                    return motor;
                }
            }
        }
        return null;
    }

    /** The standard powers in kW, ascending. */
    public List<Double> powers() {
        return standards.motors(poles).stream()
                .map(Standards.TypicalMotor::power)
                .toList();
    }

    /** The rpm at which the motor runs on the mains. */
    public double mainsSpeed() {
        return mainsSpeed;
    }

    /** How far a cycle's lasting speeds differ, in per cent of the highest. */
    public double speedSpread() {
        return speedSpread;
    }

    private Motor separate(Motor.Origin origin, Standards.TypicalMotor size) {
        Settings duty = design.duty().settings();
        double derating = standards.derating(duty.get(Duty.AMBIENT), duty.get(Duty.ALTITUDE));
        return motor(
                origin,
                size,
                poles,
                ratedSpeed(),
                Rotation.torque(size.power(), ratedSpeed()) * derating,
                stated.find(MotorKeys.STARTING_TORQUE_RATIO));
    }

    private Motor motor(
            Motor.Origin origin,
            Standards.TypicalMotor size,
            int itsPoles,
            double speed,
            double continuous,
            @Nullable Double startingRatio) {
        Double breakdownRatio = stated.find(MotorKeys.BREAKDOWN_TORQUE_RATIO);
        return new Motor(
                origin,
                size.power(),
                itsPoles,
                itsPoles == poles ? frequency() : stated.get(MotorKeys.FREQUENCY),
                speed,
                Rounding.settle(Rotation.torque(size.power(), speed)),
                Rounding.settle(continuous),
                startingRatio == null ? size.startingRatio() : Span.exactly(startingRatio),
                breakdownRatio == null ? size.breakdownRatio() : Span.exactly(breakdownRatio),
                Objects.requireNonNullElse(stated.find(MotorKeys.INERTIA), size.inertia()),
                origin != Motor.Origin.PROPOSED && startsDirect(),
                stated.find(MotorKeys.BRAKE_TORQUE));
    }

    /** A ramp, a cycle of several speeds, or a speed that the mains do not give takes an inverter. */
    public boolean startsDirect() {
        Starter starter = stated.find(MotorKeys.STARTER);
        return starter == null
                ? !Travel.statesRamp(design.duty().settings()) && near(mainsSpeed) && speedSpread <= band
                : starter == Starter.DIRECT;
    }

    /** Below its mains speed an inverter keeps a motor's torque, and above it its power. */
    private double ratedSpeed() {
        return near(mainsSpeed) ? inputSpeed : Math.max(inputSpeed, mainsSpeed);
    }

    private int likelyPoles() {
        for (int common : COMMON_POLES) {
            if (near(mainsSpeed(common, likelyFrequency(common)))) {
                return common;
            }
        }
        return stated.get(MotorKeys.POLES);
    }

    /** The mains frequency in Hz: as stated, else the one that gives the input speed. */
    public double frequency() {
        return frequency;
    }

    private double likelyFrequency(int ofPoles) {
        if (!stated.has(MotorKeys.FREQUENCY)) {
            for (double common : MAINS_FREQUENCIES) {
                if (near(mainsSpeed(ofPoles, common))) {
                    return common;
                }
            }
        }
        return stated.get(MotorKeys.FREQUENCY);
    }

    private static double mainsSpeed(int poles, double frequency) {
        return Rounding.settle(Dynamics.nominalSpeed(poles, frequency));
    }

    private boolean near(double speed) {
        return Rotation.deviation(inputSpeed, speed) <= band;
    }
}
