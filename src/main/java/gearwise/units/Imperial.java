package gearwise.units;

/** The defined sizes of the imperial units in SI units; every conversion derives from these. */
public final class Imperial {
    public static final double INCH = 0.0254;
    public static final double FOOT = 12 * INCH;
    public static final double POUND = 0.45359237;
    public static final double STANDARD_GRAVITY = 9.80665;
    public static final double POUND_FORCE = POUND * STANDARD_GRAVITY;
    public static final double HORSEPOWER = 550 * FOOT * POUND_FORCE;
    public static final double US_QUART = 57.75 * INCH * INCH * INCH;

    private Imperial() {}
}
