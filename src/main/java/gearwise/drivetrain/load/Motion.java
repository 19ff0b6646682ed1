package gearwise.drivetrain.load;

import gearwise.family.Force;
import gearwise.family.Load;
import org.jspecify.annotations.Nullable;

/**
 * What one mechanism gives, before its efficiency and any added inertia count.
 *
 * @param threadEfficiency the share of an accelerating torque that gets through a screw's thread; else 1
 * @param forces on the driven shaft at the steady torque
 * @param forcesFollow whether those grow with the torque, as a rope's pull does and a table's weight does not
 */
record Motion(
        Sum torque,
        Sum inertia,
        double threadEfficiency,
        DrivenLoad.Rest rest,
        Load.Forces forces,
        boolean forcesFollow,
        Load.@Nullable Axis axis) {
    /** A load that pulls on its shaft as hard as it is driven. */
    static Motion pulling(Sum torque, Sum inertia, DrivenLoad.Rest rest, double pull) {
        return new Motion(torque, inertia, 1, rest, new Load.Forces(Force.constant(pull), null, null), true, null);
    }

    /** A load whose weight rests on its shaft. */
    static Motion weighing(Sum torque, Sum inertia, DrivenLoad.Rest rest, double radial, double axial) {
        return new Motion(
                torque,
                inertia,
                1,
                rest,
                new Load.Forces(
                        radial > 0 ? Force.constant(radial) : null, axial > 0 ? Force.constant(axial) : null, null),
                false,
                null);
    }
}
