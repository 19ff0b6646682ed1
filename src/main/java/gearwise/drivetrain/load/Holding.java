package gearwise.drivetrain.load;

/** Why a load may stay on the drive at rest. */
public enum Holding {
    /** A hoist, a lifting axis, or any axis that stands upright. */
    LIFT,
    /** A screw that lifts, whose thread may lock. */
    SCREW,
    /** Anything else: a slope, a lever, an unbalance, a loaded pause or a stated holding torque. */
    LOAD
}
