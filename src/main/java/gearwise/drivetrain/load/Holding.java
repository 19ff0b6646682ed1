package gearwise.drivetrain.load;

/** Why a load may stay on the drive at rest. */
public enum Holding {
    /** A hoist or a lifting axis. */
    LIFT,
    /** A screw that lifts, whose thread may lock. */
    SCREW,
    /** Anything else: a slope, a lever, an unbalance, a loaded pause or a stated holding torque. */
    LOAD
}
