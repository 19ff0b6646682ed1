package gearwise.formulas;

/**
 * What the output bearings of a Swedrive gearbox carry at the middle of the shaft pin. Source: Swedrive, Radial and
 * Axial Load.
 *
 * @param x the constants X, Y and Z of the size, which give N from Nm
 * @param greatestLoad the load in N that must never be exceeded
 */
public record OutputBearing(double x, double y, double z, double greatestLoad) {
    /** L = ∛(0.6 · n2), for an output speed above 0 rpm. */
    public static double speedFactor(double outputSpeed) {
        return StrictMath.cbrt(0.6 * outputSpeed);
    }

    /**
     * FR = (X / L − Y · T) / Z · V in N, from 0 up to the greatest load, for a torque in Nm. The scan also allows
     * (X − Y · T) / L in place of the bracket, which is higher wherever L is over 1.
     */
    public double radialLoad(double speedFactor, double torque, double directionFactor) {
        return Math.max(0, Math.min(greatestLoad, (x / speedFactor - y * torque) / z * directionFactor));
    }
}
