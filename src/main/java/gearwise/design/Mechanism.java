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
    LEAD_SCREW;

    /** Whether a pinion on a rack moves the load. */
    public boolean isAxis() {
        return this == LIFTING_AXIS || this == TRAVELLING_AXIS;
    }

    /** The keys that the mechanism cannot do without. */
    public List<Key<?>> requiredKeys() {
        return switch (this) {
            case LIFTING_AXIS -> List.of(Duty.MASS, Duty.LINEAR_SPEED);
            case TRAVELLING_AXIS -> List.of(Duty.MASS, Duty.LINEAR_SPEED, Duty.FRICTION);
            case HOIST -> List.of(Duty.MASS, Duty.DIAMETER);
            case CONVEYOR -> List.of(Duty.MASS, Duty.DIAMETER, Duty.FRICTION);
            case TURNTABLE -> List.of(Duty.MASS, Duty.DIAMETER, Duty.FRICTION);
            case LEAD_SCREW -> List.of(Duty.DIAMETER, Duty.PITCH, Duty.FRICTION);
        };
    }

    /** The other mechanism keys that it takes. */
    public List<Key<?>> optionalKeys() {
        List<Key<?>> own = switch (this) {
            case LIFTING_AXIS, TRAVELLING_AXIS -> List.of(Duty.DIAMETER, Duty.FORCE);
            case HOIST -> List.of(Duty.LINEAR_SPEED, Duty.INERTIA);
            case CONVEYOR -> List.of(Duty.LINEAR_SPEED, Duty.INCLINE, Duty.FORCE, Duty.INERTIA);
            case TURNTABLE -> List.of(Duty.BEARING_DIAMETER, Duty.INERTIA);
            case LEAD_SCREW ->
                List.of(
                        Duty.LINEAR_SPEED,
                        Duty.MASS,
                        Duty.FORCE,
                        Duty.THREAD_STARTS,
                        Duty.THREAD_ANGLE,
                        Duty.COLLAR_DIAMETER,
                        Duty.COLLAR_FRICTION,
                        Duty.INERTIA);
        };
        List<Key<?>> keys = new ArrayList<>(own);
        keys.addAll(List.of(Duty.ACCELERATION_TIME, Duty.MECHANISM_EFFICIENCY, Duty.OWN_BEARINGS));
        return keys;
    }
}
