package gearwise.design;

/** How the motor is switched on. */
public enum Starter {
    DIRECT,
    /** Anything that starts it along a ramp. */
    INVERTER
}
