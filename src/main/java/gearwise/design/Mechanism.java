package gearwise.design;

import java.util.ArrayList;
import java.util.List;

/** The kinds of machine whose load Gearwise works out. */
public enum Mechanism {
    LIFTING_AXIS,
    TRAVELLING_AXIS,
    HOIST,
    CONVEYOR,
    TURNTABLE,
    LEAD_SCREW,
    BALL_SCREW,
    LEVER;

    /** Whether a pinion on a rack moves the load. */
    public boolean isAxis() {
        return this == LIFTING_AXIS || this == TRAVELLING_AXIS;
    }

    public boolean isScrew() {
        return this == LEAD_SCREW || this == BALL_SCREW;
    }

    /** Whether the load moves along a line. */
    public boolean travels() {
        return this != TURNTABLE && this != LEVER;
    }

    /** The keys that the mechanism cannot do without. A distance in a time may stand for the linear speed. */
    public List<Key<?>> requiredKeys() {
        return switch (this) {
            case LIFTING_AXIS -> List.of(Duty.MASS, Duty.LINEAR_SPEED);
            case TRAVELLING_AXIS -> List.of(Duty.MASS, Duty.LINEAR_SPEED, Duty.FRICTION);
            case HOIST -> List.of(Duty.MASS, Duty.DIAMETER);
            case CONVEYOR, TURNTABLE -> List.of(Duty.MASS, Duty.DIAMETER, Duty.FRICTION);
            case LEAD_SCREW -> List.of(Duty.DIAMETER, Duty.PITCH, Duty.FRICTION);
            case BALL_SCREW -> List.of(Duty.LEAD);
            case LEVER -> List.of(Duty.MASS, Duty.RADIUS);
        };
    }

    /** The other mechanism keys that it takes. */
    public List<Key<?>> optionalKeys() {
        List<Key<?>> own = switch (this) {
            case LIFTING_AXIS -> List.of(Duty.DIAMETER, Duty.FORCE, Duty.INCLINE, Duty.FRICTION);
            case TRAVELLING_AXIS -> List.of(Duty.DIAMETER, Duty.FORCE, Duty.INCLINE);
            case HOIST -> List.of(Duty.LINEAR_SPEED, Duty.FALLS, Duty.INERTIA);
            case CONVEYOR -> List.of(Duty.LINEAR_SPEED, Duty.INCLINE, Duty.FORCE, Duty.INERTIA);
            case TURNTABLE -> List.of(Duty.BEARING_DIAMETER, Duty.UNBALANCE_RADIUS, Duty.INCLINE, Duty.INERTIA);
            case LEAD_SCREW ->
                screwKeys(Duty.THREAD_STARTS, Duty.THREAD_ANGLE, Duty.COLLAR_DIAMETER, Duty.COLLAR_FRICTION);
            case BALL_SCREW -> screwKeys(Duty.DIAMETER);
            case LEVER -> List.of(Duty.INERTIA);
        };
        List<Key<?>> keys = new ArrayList<>(own);
        keys.add(Duty.ACCELERATION_TIME);
        if (travels()) {
            keys.addAll(List.of(Duty.ACCELERATION, Duty.DISTANCE, Duty.MOVE_TIME));
        }
        keys.addAll(List.of(Duty.MECHANISM_EFFICIENCY, Duty.OWN_BEARINGS));
        return keys;
    }

    /** A duty key with the default that it has for this mechanism. */
    public Key<Double> withDefault(Key<Double> key) {
        if (key.equals(Duty.INCLINE) && (isScrew() || this == LIFTING_AXIS)) {
            return key.byDefault(90.0);
        }
        return key.equals(Duty.MECHANISM_EFFICIENCY) && this == BALL_SCREW ? key.byDefault(0.9) : key;
    }

    private static List<Key<?>> screwKeys(Key<?>... own) {
        List<Key<?>> keys =
                new ArrayList<>(List.of(Duty.LINEAR_SPEED, Duty.MASS, Duty.FORCE, Duty.INCLINE, Duty.GUIDE_FRICTION));
        keys.addAll(List.of(own));
        keys.addAll(List.of(Duty.SCREW_LENGTH, Duty.INERTIA));
        return keys;
    }
}
