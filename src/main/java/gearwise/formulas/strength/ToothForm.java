package gearwise.formulas.strength;

import static gearwise.formulas.strength.InvoluteGear.ANGLE;
import static gearwise.formulas.strength.InvoluteGear.COS;
import static gearwise.formulas.strength.InvoluteGear.TAN;

/**
 * The root of a tooth that is loaded at its tip, by the 30° tangent. Source: DIN 3990-3.
 *
 * @param formFactor YFa
 * @param stressFactor YSa, which holds for a notch from 1 to 8
 * @param notch qs = sFn / (2 · ρF)
 */
public record ToothForm(double formFactor, double stressFactor, double notch) {
    /** The sharper of the two usual tools, and so the safe side. */
    private static final double TOOL_RADIUS = 0.25;

    private static final int NEWTON_STEPS = 6;

    public static ToothForm of(InvoluteGear gear) {
        return of(gear, InvoluteGear.DEDENDUM, TOOL_RADIUS);
    }

    /** For a tool with this dedendum and tip radius, in modules. */
    public static ToothForm of(InvoluteGear gear, double dedendum, double radius) {
        int z = gear.teeth();
        double e = Math.PI / 4 - dedendum * TAN - (1 - StrictMath.sin(ANGLE)) * radius / COS;
        double g = radius - dedendum + gear.shift();
        double h = 2.0 / z * (Math.PI / 2 - e) - Math.PI / 3;
        // Solves θ = 2G/z · tan θ − H.
        double theta = Math.PI / 6;
        for (int step = NEWTON_STEPS; step != 0; step--) {
            double tangent = StrictMath.tan(theta);
            theta -= (theta - 2 * g / z * tangent + h) / (1 - 2 * g / z * (1 + tangent * tangent));
        }
        double cosine = StrictMath.cos(theta);
        double chord = z * StrictMath.sin(Math.PI / 3 - theta) + Math.sqrt(3) * (g / cosine - radius);
        double fillet = radius + 2 * g * g / (cosine * (z * cosine * cosine - 2 * g));
        double loadCosine = StrictMath.cos(StrictMath.atan(gear.tipRoll()) - gear.tipHalfAngle());
        double arm = (z * (COS / loadCosine - StrictMath.cos(Math.PI / 3 - theta)) + radius - g / cosine) / 2;
        double slenderness = chord / arm;
        double notch = chord / (2 * fillet);
        return new ToothForm(
                6 * arm * loadCosine / (chord * chord * COS),
                (1.2 + 0.13 * slenderness) * StrictMath.pow(notch, 1 / (1.21 + 2.3 / slenderness)),
                notch);
    }
}
