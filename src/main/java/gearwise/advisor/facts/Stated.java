package gearwise.advisor.facts;

import gearwise.family.Subject;
import java.util.List;

/** Figures that the engineer states, beside what they are checked against. */
public final class Stated {
    private Stated() {}

    /**
     * A stage's kindest own factor, or all of them together where that is kinder.
     *
     * @param kindness in per cent of the maker's figure
     */
    public record OwnFactors(int stage, List<String> names, double kindness) implements Subject {}

    /** A housing's measured temperature and its air, in °C. */
    public record Measurement(int stage, double housing, double ambient) implements Subject {}

    /**
     * A worm's stated efficiency.
     *
     * @param reachable what its lead angle gives at the least friction
     */
    public record WormEfficiency(int stage, double efficiency, double reachable) implements Subject {}

    /**
     * A pinion on the shaft that drives it, in mm.
     *
     * @param known whether the shaft's diameter is stated or listed, and not a typical one
     * @param rim between the root circle and the keyway
     * @param rimModules the same in modules
     */
    public record PinionSeat(int stage, double shaft, boolean known, double module, double rim, double rimModules)
            implements Subject {}

    /**
     * A stage's input shaft that also carries the driven wheel of the stage before, in N.
     *
     * @param force what that wheel puts on it
     * @param required the load rating that its bearings need with that force
     */
    public record SharedShaft(int stage, double force, double required, double stated) implements Subject {}
}
