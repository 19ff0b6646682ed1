package gearwise.formulas;

/** The forces and inertias of simple machines, in kg, N, mm and degrees. */
public final class Mechanics {
    /** In m/s², as the ATLANTA method takes it. */
    public static final double GRAVITY = 9.81;

    private Mechanics() {}

    /** F = m · g · (sin θ + µ · cos θ): the pull that moves a mass up a slope of 0° to 90° at a steady speed. */
    public static double slopeForce(double mass, double friction, double incline) {
        double angle = Math.toRadians(incline);
        return mass * GRAVITY * (StrictMath.sin(angle) + friction * StrictMath.cos(angle));
    }

    /** J = m · (d / 2000)²: kg·m² of a mass that moves with the rim of a drum. */
    public static double rimInertia(double mass, double diameter) {
        double radius = diameter / 2000;
        return mass * radius * radius;
    }

    /** J = m · (d / 2000)² / 2: kg·m² of a solid disc about its axis. */
    public static double discInertia(double mass, double diameter) {
        return rimInertia(mass, diameter) / 2;
    }

    /** T = J · 2π · n / (60 · t): the Nm that bring an inertia evenly to n rpm in t seconds. */
    public static double inertiaTorque(double inertia, double speed, double time) {
        return inertia * Rotation.angularSpeed(speed) / time;
    }

    /**
     * T = F · dm / 2000 · (l + π · µ · dm) / (π · dm − µ · l): the Nm that a screw's thread needs to raise a load
     * (Shigley, chapter 8). Valid while π · dm is over µ · l. With a negative friction it is the torque that the load
     * gives back, which is negative for a thread that locks.
     */
    public static double threadTorque(double force, double meanDiameter, double lead, double friction) {
        double circumference = Math.PI * meanDiameter;
        return Rotation.torqueAtRim(force, meanDiameter)
                * (lead + friction * circumference)
                / (circumference - friction * lead);
    }

    /** µ′ = µ / cos(α / 2): the friction of a thread whose flanks enclose α; 0° is a square thread. */
    public static double threadFriction(double friction, double threadAngle) {
        return friction / StrictMath.cos(Math.toRadians(threadAngle / 2));
    }

    /** F = m · g. */
    public static double weight(double mass) {
        return mass * GRAVITY;
    }

    /** F = m · a, for an acceleration in m/s². */
    public static double inertiaForce(double mass, double acceleration) {
        return mass * acceleration;
    }

    /** F = m · g / falls: the pull of a rope whose falls share a load, without the sheaves' losses. */
    public static double ropePull(double mass, int falls) {
        return weight(mass) / falls;
    }

    /** T = F · µ · d / 2000: the Nm of friction in a thrust bearing or collar. */
    public static double frictionTorque(double force, double friction, double diameter) {
        return Rotation.torqueAtRim(force * friction, diameter);
    }

    /**
     * T = m · g · r · sin θ / 1000: the Nm of a mass off its axis, at the worst angle of the turn.
     *
     * @param tilt of the axis from the vertical, 0° to 90°
     */
    public static double unbalanceTorque(double mass, double radius, double tilt) {
        return slopeForce(mass, 0, tilt) * radius / 1000;
    }

    /** F = m · g · cos θ: the weight's share along an axis that is tilted from the vertical. */
    public static double axialWeight(double mass, double tilt) {
        return slopeForce(mass, 0, 90 - tilt);
    }

    /** F = m · ω² · r / 1000: the pull of a mass that circles at a radius at n rpm. */
    public static double centrifugalForce(double mass, double radius, double speed) {
        double angular = Rotation.angularSpeed(speed);
        return mass * angular * angular * radius / 1000;
    }

    /** J = m · (r / 1000)²: kg·m² of a mass at a radius. */
    public static double pointInertia(double mass, double radius) {
        return rimInertia(mass, 2 * radius);
    }
}
