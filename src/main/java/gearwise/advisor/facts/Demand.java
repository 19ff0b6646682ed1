package gearwise.advisor.facts;

import java.util.Arrays;

/** A load or requirement that a duty can state, and that some rule must then answer. */
public enum Demand {
    RADIAL_LOAD("radialLoad"),
    AXIAL_LOAD("axialLoad"),
    PEAK_TORQUE("peakTorque"),
    MAX_BACKLASH("maxBacklash"),
    LIFE("life"),
    ENVIRONMENT("environment"),
    /** A stated ambient, for its low end. */
    COLD("cold"),
    /** A stated ambient, for its high end. */
    HEAT("heat");

    private final String key;

    Demand(String key) {
        this.key = key;
    }

    /** The demand that a rule's {@code @judges} names by its duty key. */
    public static Demand ofKey(String key) {
        return Arrays.stream(values())
                .filter(demand -> demand.key.equals(key))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("@judges names an unknown demand: " + key));
    }
}
