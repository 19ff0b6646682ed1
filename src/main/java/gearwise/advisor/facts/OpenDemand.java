package gearwise.advisor.facts;

import gearwise.design.Environment;
import gearwise.family.Subject;
import org.jspecify.annotations.Nullable;

/**
 * A demand on a stage that none of its family's rules has answered.
 *
 * @param amount the stated figure; null for an environment
 * @param permissible what the engineer's own bearings carry, for a shaft load; a cautious bound, for a life
 * @param housed for an environment: whether the stage comes in its maker's housing
 */
public record OpenDemand(
        int stage,
        Demand demand,
        @Nullable Double amount,
        @Nullable Double permissible,
        boolean housed,
        Environment environment)
        implements Subject {
    public OpenDemand(int stage, Demand demand, @Nullable Double amount, @Nullable Double permissible) {
        this(stage, demand, amount, permissible, false, Environment.NORMAL);
    }
}
