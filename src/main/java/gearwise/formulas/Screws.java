package gearwise.formulas;

/** Lead screws and ball screws, in N, Nm and mm. Source: Shigley, chapter 8. */
public final class Screws {
    /** In kg/m³. */
    public static final double STEEL_DENSITY = 7850;

    private Screws() {}

    /** l = p · starts. */
    public static double lead(double pitch, int starts) {
        return pitch * starts;
    }

    /** dm = d − p / 2, for a square or trapezoidal thread. */
    public static double meanDiameter(double diameter, double pitch) {
        return diameter - pitch / 2;
    }

    /** d = l / π: the drum that would move the load as the screw does. */
    public static double travelDiameter(double lead) {
        return lead / Math.PI;
    }

    /** T = F · l / (2000 · π): the torque for a thrust, without any friction. */
    public static double idealTorque(double force, double lead) {
        return Rotation.torqueAtRim(force, travelDiameter(lead));
    }

    /** η = F · l / (2000 · π · T), where the thrust F takes the torque T. */
    public static double efficiency(double force, double lead, double torque) {
        return idealTorque(force, lead) / torque;
    }

    /** J = π · ρ · L · d⁴ / 32: kg·m² of a solid steel bar about its axis. */
    public static double steelInertia(double diameter, double length) {
        return Math.PI * STEEL_DENSITY * (length / 1000) * StrictMath.pow(diameter / 1000, 4) / 32;
    }
}
