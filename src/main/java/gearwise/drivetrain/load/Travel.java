package gearwise.drivetrain.load;

import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.Mechanism;
import gearwise.design.Settings;
import gearwise.family.Worksheet;
import gearwise.formulas.Moves;
import gearwise.formulas.Screws;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import org.jspecify.annotations.Nullable;

/** How far, how fast and along what ramp a duty's load moves, in mm, m/s and s. */
public final class Travel {
    /** A short move with no stated ramp speeds up, runs and slows down for a third of its time each. */
    private static final double RAMPS_IN_A_MOVE = 3;

    private Travel() {}

    /** The diameter whose rim moves as the load does; null for a load that turns. */
    public static @Nullable Double diameter(Settings duty, @Nullable Double rackPinion) {
        Mechanism mechanism = duty.find(Duty.MECHANISM);
        if (mechanism == null) {
            return null;
        }
        return switch (mechanism) {
            case LIFTING_AXIS, TRAVELLING_AXIS -> rackPinion != null ? rackPinion : duty.get(Duty.DIAMETER);
            case CONVEYOR -> duty.get(Duty.DIAMETER);
            case HOIST -> duty.get(Duty.DIAMETER) / duty.get(Duty.FALLS);
            case LEAD_SCREW -> Screws.travelDiameter(Screws.lead(duty.get(Duty.PITCH), duty.get(Duty.THREAD_STARTS)));
            case BALL_SCREW -> Screws.travelDiameter(duty.get(Duty.LEAD));
            case TURNTABLE, LEVER -> null;
        };
    }

    /** The linear speed that the duty wants, or null where it wants none. */
    public static @Nullable Double wantedSpeed(Settings duty) {
        Double distance = duty.find(Duty.DISTANCE);
        Double time = duty.find(Duty.MOVE_TIME);
        if (distance == null || time == null) {
            return duty.find(Duty.LINEAR_SPEED);
        }
        Double acceleration = duty.find(Duty.ACCELERATION);
        return Rounding.settle(
                acceleration != null
                        ? Moves.speedWithAcceleration(distance, time, acceleration)
                        : Moves.speedWithRamp(distance, time, duty.get(rampKey(duty))));
    }

    /** Each move is a start, so a stated duty cycle gives the starts of an hour where the duty does not. */
    public static Settings withStarts(Settings duty, Worksheet sheet) {
        Double time = duty.find(Duty.MOVE_TIME);
        Double share = duty.find(Duty.DUTY_CYCLE);
        if (time == null || share == null || duty.has(Duty.STARTS_PER_HOUR)) {
            return duty;
        }
        return duty.with(
                Duty.STARTS_PER_HOUR,
                sheet.formula(
                        "startsPerHour",
                        Unit.PER_HOUR,
                        Moves.movesPerHour(share, time),
                        "36 · ED / t",
                        "36 · {} / {}",
                        share,
                        time));
    }

    /** Whether the duty asks for a ramp. */
    public static boolean statesRamp(Settings duty) {
        return duty.has(Duty.ACCELERATION_TIME) || duty.has(Duty.ACCELERATION);
    }

    /** The key of the ramp's time, with the default that fits the move. */
    static Key<Double> rampKey(Settings duty) {
        Double time = duty.find(Duty.MOVE_TIME);
        return time == null
                ? Duty.ACCELERATION_TIME
                : Duty.ACCELERATION_TIME.byDefault(
                        Rounding.settle(Math.min(Settings.NONE.get(Duty.ACCELERATION_TIME), time / RAMPS_IN_A_MOVE)));
    }
}
