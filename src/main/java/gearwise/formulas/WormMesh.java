package gearwise.formulas;

/** The geometry, wear and losses of a worm and its wheel. Lengths are mm, angles degrees, speeds rpm. */
public final class WormMesh {
    /** The share of the running efficiency that is left before the lubricant film forms (Framo Morat). */
    public static final double STARTING_SHARE = 0.7;

    private WormMesh() {}

    /** sin γ = m · z1 / dm1, with the normal module; m · z1 must be under dm1. */
    public static double leadAngle(double module, int starts, double pitchDiameter) {
        return Math.toDegrees(StrictMath.asin(module * starts / pitchDiameter));
    }

    /** vg = π · dm1 · n1 / (60 000 · cos γ), in m/s. */
    public static double slidingSpeed(double pitchDiameter, double speed, double leadAngle) {
        return Rotation.rimSpeed(pitchDiameter, speed) / StrictMath.cos(Math.toRadians(leadAngle));
    }

    /** η′ = 2 − 1/η: the efficiency with the wheel driving. At or under 0 the wheel cannot drive. */
    public static double reverseEfficiency(double efficiency) {
        return 2 - 1 / efficiency;
    }

    /** Pv = T · ω2 · (1/η − 1): W from the output's Nm and rpm. */
    public static double powerLoss(double torque, double outputSpeed, double efficiency) {
        return torque * Rotation.angularSpeed(outputSpeed) * (1 / efficiency - 1);
    }

    /** fn = (n0 / n)^(1/6): the law that Framo Morat's speed table follows, from its rated speed n0. */
    public static double speedFactor(double ratedSpeed, double speed) {
        return StrictMath.pow(ratedSpeed / speed, 1.0 / 6);
    }

    /** fL = f0 · √(L0 / L): Framo Morat's life law, from a known factor f0 at the life L0. */
    public static double lifeFactor(double knownFactor, double knownLife, double life) {
        return knownFactor * Math.sqrt(knownLife / life);
    }

    /** L = L0 · (T0 / T)²: the hours at a torque T of a wheel that lasts L0 at T0 (Framo Morat). */
    public static double life(double ratedLife, double ratedTorque, double torque) {
        double reserve = ratedTorque / torque;
        return ratedLife * reserve * reserve;
    }

    /** η = tan γ / tan(γ + atan µ): what a lead angle reaches at a friction, for γ + atan µ under 90°. */
    public static double efficiency(double leadAngle, double friction) {
        double angle = Math.toRadians(leadAngle);
        return StrictMath.tan(angle) / StrictMath.tan(angle + StrictMath.atan(friction));
    }

    /** µ = tan(atan(tan γ / η) − γ): the friction that an efficiency stands for. */
    public static double friction(double leadAngle, double efficiency) {
        double angle = Math.toRadians(leadAngle);
        return StrictMath.tan(StrictMath.atan(StrictMath.tan(angle) / efficiency) - angle);
    }

    /** mn = mx · cos γ, with tan γ = mx · z1 / dm1. */
    public static double normalModule(double axialModule, int starts, double pitchDiameter) {
        return axialModule / StrictMath.hypot(1, axialModule * starts / pitchDiameter);
    }

    /** mx = mn / cos γ. */
    public static double axialModule(double module, double leadAngle) {
        return module / StrictMath.cos(Math.toRadians(leadAngle));
    }

    /** dm1 = a^0.875 / 2.2 in inches: the middle of AGMA's proportions for a worm. */
    public static double usualDiameter(double centreDistance) {
        return 25.4 * StrictMath.pow(centreDistance / 25.4, 0.875) / 2.2;
    }

    /** Ft1 = Ft2 · tan γ / η: the worm's tangential force and the wheel's thrust, from the wheel's tangential force. */
    public static double wormForce(double wheelForce, double leadAngle, double efficiency) {
        return wheelForce * StrictMath.tan(Math.toRadians(leadAngle)) / efficiency;
    }

    /** Fr = (Ft2 · cos γ + Ft1 · sin γ) · tan αn. */
    public static double separatingForce(double wheelForce, double wormForce, double leadAngle, double pressureAngle) {
        double lead = Math.toRadians(leadAngle);
        return (wheelForce * StrictMath.cos(lead) + wormForce * StrictMath.sin(lead))
                * StrictMath.tan(Math.toRadians(pressureAngle));
    }

    /** a = (dm1 + z2 · m / cos γ) / 2: the centre distance without profile shift, with the normal module. */
    public static double centreDistance(double pitchDiameter, int teeth, double module, double leadAngle) {
        return (pitchDiameter + teeth * module / StrictMath.cos(Math.toRadians(leadAngle))) / 2;
    }
}
