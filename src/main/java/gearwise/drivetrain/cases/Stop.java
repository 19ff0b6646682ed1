package gearwise.drivetrain.cases;

import gearwise.family.Subject;

/**
 * The masses that run on when the power fails.
 *
 * @param inertiaRatio the load's inertia at the motor's shaft over the motor's own, JX / JM
 */
public record Stop(int stage, double inertiaRatio) implements Subject {}
