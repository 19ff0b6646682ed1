package gearwise.advisor.facts;

import gearwise.family.Subject;
import org.jspecify.annotations.Nullable;

/**
 * A demand on a stage that none of its family's rules has answered.
 *
 * @param amount the stated figure; null for an environment
 * @param permissible what the engineer's own bearings carry, for a shaft load
 */
public record OpenDemand(
        int stage,
        Demand demand,
        @Nullable Double amount,
        @Nullable Double permissible) implements Subject {}
