package gearwise.formulas.strength;

import gearwise.formulas.Interpolation;
import gearwise.formulas.Rotation;

/**
 * A case-hardened worm on a sand-cast bronze wheel, for 25,000 h and ratios over 3. Source: AGMA 6034, as in Shigley,
 * chapter 15. The fits are in inch units; the arguments and results are metric.
 *
 * @param speed the worm's
 */
public record AgmaWorm(WormGeometry worm, double speed) {
    private static final double INCH = 25.4;
    private static final double POUND_FORCE = 4.4482216152605;
    private static final double[] PRESSURE_ANGLES = {14.5, 20, 25, 30};
    private static final double[] FORM_FACTORS = {0.1, 0.125, 0.15, 0.175};

    /** Fe = min(b, 2 · dm1 / 3). */
    public double effectiveWidth() {
        return Math.min(worm.width(), 2 * worm.wormDiameter() / 3);
    }

    /** Cs: the lesser of 1190 − 477 · log D and 720 + 10.37 · C³, and at most 1000. */
    public double materialFactor() {
        double cast = 1190 - 477 * StrictMath.log10(worm.wheelDiameter() / INCH);
        return Math.min(1000, Math.min(cast, 720 + 10.37 * StrictMath.pow(worm.centreDistance() / INCH, 3)));
    }

    /** Cm. */
    public double ratioFactor() {
        double u = worm.ratio();
        if (u <= 20) {
            return 0.02 * Math.sqrt(Math.max(0, 40 * u - u * u - 76)) + 0.46;
        }
        return u <= 76 ? 0.0107 * Math.sqrt(56 * u - u * u + 5145) : 1.1483 - 0.00658 * u;
    }

    /** Cv. */
    public double speedFactor() {
        double v = feetPerMinute();
        if (v < 700) {
            return 0.659 * StrictMath.exp(-0.0011 * v);
        }
        return v < 3000 ? 13.31 * StrictMath.pow(v, -0.571) : 65.52 * StrictMath.pow(v, -0.774);
    }

    /** Wall = Cs · D^0.8 · Fe · Cm · Cv, at the wheel's pitch circle. */
    public double allowableForce(double materialFactor, double width) {
        return POUND_FORCE
                * materialFactor
                * StrictMath.pow(worm.wheelDiameter() / INCH, 0.8)
                * width
                / INCH
                * ratioFactor()
                * speedFactor();
    }

    public double friction() {
        double v = feetPerMinute();
        return v <= 10
                ? 0.124 * StrictMath.exp(-0.074 * StrictMath.pow(v, 0.645))
                : 0.103 * StrictMath.exp(-0.11 * StrictMath.pow(v, 0.45)) + 0.012;
    }

    /** e = (cos φ − f · tan λ) / (cos φ + f / tan λ). */
    public double efficiency() {
        double cosine = StrictMath.cos(Math.toRadians(worm.pressureAngle()));
        return (cosine - friction() * worm.leadTangent()) / (cosine + friction() / worm.leadTangent());
    }

    /** WG = 2000 · T / (dm2 · e). Dividing by the efficiency is Shigley's way, and errs on the safe side. */
    public double force(double torque) {
        return Rotation.rimForce(torque, worm.wheelDiameter()) / efficiency();
    }

    /** σ = WG / (px · cos λ · Fe · y). */
    public double bendingStress(double force) {
        double form = Interpolation.linear(PRESSURE_ANGLES, FORM_FACTORS, worm.pressureAngle());
        return force / (Math.PI * worm.module() * worm.leadCosine() * effectiveWidth() * form);
    }

    private double feetPerMinute() {
        return 196.85 * worm.slidingSpeed(speed);
    }
}
