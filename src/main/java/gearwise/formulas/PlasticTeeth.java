package gearwise.formulas;

/** The temperatures of running POM teeth, in °C. Source: ATLANTA, Spur gears of plastic. */
public final class PlasticTeeth {
    /** The share of the flank's rise in temperature that reaches the root. */
    public static final double ROOT_SHARE = 0.16;

    private PlasticTeeth() {}

    /**
     * δF = δu + T1 · µ · k / b · W, with the pinion's torque in Nm and the face width in mm.
     *
     * @param pairing k, which is smaller where a metal gear carries heat away
     * @param thermalValue W, read from the maker's diagram
     */
    public static double flankTemperature(
            double ambient, double torque, double friction, double pairing, double faceWidth, double thermalValue) {
        return ambient + torque * friction * pairing / faceWidth * thermalValue;
    }

    /** δz = δu + 0.16 · (δF − δu). */
    public static double rootTemperature(double ambient, double flankTemperature) {
        return ambient + ROOT_SHARE * (flankTemperature - ambient);
    }
}
