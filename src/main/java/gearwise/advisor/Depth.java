package gearwise.advisor;

/** How much the advisor works out beyond the verdict. */
public enum Depth {
    VERDICT,
    /** Also the fixes and the headroom. */
    FIXES,
    /** Also the torque curves. */
    PICTURES
}
