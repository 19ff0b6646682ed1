package gearwise.family.transmission;

import gearwise.family.StageFact;
import org.jspecify.annotations.Nullable;

/**
 * A roller chain or a belt under its load. Forces are in N at the greatest torque, and null where no diameter is stated.
 *
 * @param pull what the tight strand transmits
 * @param shaftPull what both strands put on either shaft
 * @param drivenShaftLoad that pull with whatever else bears across the driven shaft
 * @param radialLoadStated whether the duty itself states a radial load for the driven shaft
 * @param axialLoadStated the same for an axial load
 * @param holdsLoad whether a load stays on it at rest
 * @param maySlip whether it is a belt that states no teeth
 */
public record Transmission(
        int stage,
        String part,
        @Nullable Double pull,
        @Nullable Double permissiblePull,
        @Nullable Double shaftPull,
        @Nullable Double drivenShaftLoad,
        @Nullable Double permissibleRadialLoad,
        @Nullable Double permissibleAxialLoad,
        boolean radialLoadStated,
        boolean axialLoadStated,
        boolean holdsLoad,
        boolean maySlip)
        implements StageFact {}
