package gearwise.drivetrain.cases;

import gearwise.design.Starter;
import gearwise.family.Subject;
import org.jspecify.annotations.Nullable;

/**
 * How the drive is started. Times are in s.
 *
 * @param statedRamp the ramp that the duty asks for
 * @param runUpTime of a direct start, with the median motor; null without an inertia, or where that motor stalls
 * @param statedUnderLoad what the duty says, which only a plain torque may deny
 */
public record Start(
        int stage,
        @Nullable Starter starter,
        @Nullable Double statedRamp,
        @Nullable Double runUpTime,
        boolean underLoad,
        @Nullable Boolean statedUnderLoad)
        implements Subject {}
