package gearwise.formulas.strength;

import static gearwise.formulas.strength.InvoluteGear.ANGLE;
import static gearwise.formulas.strength.InvoluteGear.COS;
import static gearwise.formulas.strength.InvoluteGear.TAN;

import gearwise.formulas.ToothStrength;

/**
 * Two external gears in mesh, with the tips as they were cut and no regard to undercut. Source: DIN 3960 and DIN 3990-2.
 *
 * @param workingAngle αw in radians; not a number where the shifts leave no mesh
 */
public record InvoluteMesh(double module, InvoluteGear pinion, InvoluteGear wheel, double workingAngle) {
    private static final int NEWTON_STEPS = 12;

    /** inv αw = inv α + 2 · tan α · (x1 + x2) / (z1 + z2). */
    public static InvoluteMesh of(double module, InvoluteGear pinion, InvoluteGear wheel) {
        double shift = pinion.shift() + wheel.shift();
        if (shift == 0) {
            return new InvoluteMesh(module, pinion, wheel, ANGLE);
        }
        double involute = TAN - ANGLE + 2 * TAN * shift / (pinion.teeth() + wheel.teeth());
        double angle = StrictMath.pow(3 * involute, 1.0 / 3);
        for (int step = NEWTON_STEPS; step != 0; step--) {
            double tangent = StrictMath.tan(angle);
            angle -= (tangent - angle - involute) / (tangent * tangent);
        }
        return new InvoluteMesh(module, pinion, wheel, angle);
    }

    /** The same mesh seen from the other gear. */
    public InvoluteMesh swapped() {
        return new InvoluteMesh(module, wheel, pinion, workingAngle);
    }

    /** u = z2 / z1. */
    public double ratio() {
        return (double) wheel.teeth() / pinion.teeth();
    }

    /** d1 = m · z1. */
    public double pinionDiameter() {
        return module * pinion.teeth();
    }

    /** a = (db1 + db2) / (2 · cos αw). */
    public double centreDistance() {
        return module * (pinion.baseDiameter() + wheel.baseDiameter()) / (2 * StrictMath.cos(workingAngle));
    }

    /** c = a − (da1 + df2) / 2, in modules. */
    public double tipClearance() {
        double root = wheel.teeth() + 2 * (wheel.shift() - InvoluteGear.DEDENDUM);
        return centreDistance() / module - (pinion.tipDiameter() + root) / 2;
    }

    /** ε1 = z1 / (2π) · (t1 − tan αw): the share of the contact ratio that the pinion's tips give. */
    public double pinionContact() {
        return pinion.teeth() / (2 * Math.PI) * (pinion.tipRoll() - StrictMath.tan(workingAngle));
    }

    /** εα = ε1 + ε2. */
    public double contactRatio() {
        return pinionContact() + swapped().pinionContact();
    }

    /** Fr = Ft · sin αw / cos α: what pushes the gears apart. */
    public double separatingForce(double force) {
        return force * StrictMath.sin(workingAngle) / COS;
    }

    /** ZH = √(2 · cos αw / (cos²α · sin αw)). */
    public double zoneFactor() {
        return Math.sqrt(2 / (COS * COS * StrictMath.tan(workingAngle)));
    }

    /** ZB = max(1, tan αw / √((t1 − 2π/z1) · (t2 − (εα − 1) · 2π/z2))); of the swapped mesh, ZD. */
    public double singleContactFactor() {
        double own = pinion.tipRoll() - 2 * Math.PI / pinion.teeth();
        double mate = wheel.tipRoll() - (contactRatio() - 1) * 2 * Math.PI / wheel.teeth();
        return Math.max(1, StrictMath.tan(workingAngle) / Math.sqrt(own * mate));
    }

    /** σH0 = ZH · ZE · Zε · √(Ft / (b · d1) · (u + 1) / u). */
    public double contactStress(double force, double width, double elasticity) {
        return zoneFactor()
                * elasticity
                * ToothStrength.flankContactFactor(contactRatio())
                * Math.sqrt(force / (width * pinionDiameter()) * (ratio() + 1) / ratio());
    }

    /** σF0 = Ft / (b · m) · YFa · YSa · Yε. */
    public double rootStress(double force, double width, ToothForm form) {
        return force
                / (width * module)
                * form.formFactor()
                * form.stressFactor()
                * ToothStrength.rootContactFactor(contactRatio());
    }

    /** ZE = 1 / √(π · ((1 − ν1²) / E1 + (1 − ν2²) / E2)), in √(N/mm²). */
    public static double elasticity(double modulus, double poisson, double mateModulus, double matePoisson) {
        return 1
                / Math.sqrt(
                        Math.PI * ((1 - poisson * poisson) / modulus + (1 - matePoisson * matePoisson) / mateModulus));
    }
}
