package gearwise.formulas.strength;

import static gearwise.formulas.strength.Figures.near;
import static gearwise.formulas.strength.Figures.prints;

import org.junit.jupiter.api.Test;

/** Shigley's examples, which round as they go, so each figure is met within 0.4 %. */
class AgmaWormTest {
    private static final double INCH = 25.4;
    private static final double LBF = 4.44822;
    private static final double PSI = LBF / (INCH * INCH);

    private static AgmaWorm inches(
            int starts, int teeth, double pitch, double diameter, double angle, double width, double speed) {
        double module = pitch * INCH / Math.PI;
        return new AgmaWorm(
                new WormGeometry(
                        (diameter * INCH + teeth * module) / 2,
                        starts,
                        teeth,
                        module,
                        diameter * INCH,
                        angle,
                        width * INCH,
                        1.2),
                speed);
    }

    private static double force(AgmaWorm pair, double horsepower) {
        return pair.force(745.7 * horsepower / (pair.speed() / pair.worm().ratio() * Math.PI / 30));
    }

    @Test
    void example15x3WithItsChillCastWheel() {
        AgmaWorm pair = inches(1, 24, Math.PI / 4, 3, 14.5, 2, 1800);

        near(pair.friction(), 0.0178, 0.4);
        near(pair.efficiency(), 0.818, 0.4);
        near(pair.ratioFactor(), 0.823, 0.4);
        near(pair.speedFactor(), 0.211, 0.4);
        near(pair.allowableForce(1000, pair.effectiveWidth()) / LBF, 1456, 0.4);
        near(force(pair, 3 * 1.25) / LBF, 1284, 0.4);
        near(pair.bendingStress(force(pair, 3 * 1.25)) / PSI, 8200, 0.4);
    }

    @Test
    void example15x4() {
        AgmaWorm pair = inches(2, 22, 1.5, 2.5, 20, 1.5, 1720);

        near(pair.friction(), 0.0191, 0.4);
        near(pair.efficiency(), 0.942, 0.4);
        near(pair.materialFactor(), 702.8, 0.4);
        near(pair.ratioFactor(), 0.772, 0.4);
        near(pair.speedFactor(), 0.232, 0.4);
        near(pair.allowableForce(pair.materialFactor(), pair.effectiveWidth()) / LBF, 1239, 0.4);
        near(force(pair, 10 * 1.25 * 1.2) / LBF, 1222, 0.4);
        near(pair.bendingStress(force(pair, 10 * 1.25 * 1.2)) / PSI, 4652, 0.4);
    }

    @Test
    void problem15x14WhichDoesNotCapTheWidth() {
        AgmaWorm pair = inches(1, 56, Math.PI / 8, 1.5, 20, 2, 1725);

        near(pair.friction(), 0.0250, 0.4);
        near(pair.efficiency(), 0.7563, 0.4);
        near(pair.materialFactor(), 787, 0.4);
        near(pair.ratioFactor(), 0.767, 0.4);
        near(pair.speedFactor(), 0.312, 0.4);
        near(pair.allowableForce(pair.materialFactor(), 2 * INCH) / LBF, 1787, 0.4);
        near(force(pair, 1.25) / LBF, 966, 0.4);
        prints(pair.effectiveWidth(), "25.4");
    }

    @Test
    void theOtherBranchesByHand() {
        // 720 + 10.37 · 1.5³ at 1.5 inches.
        prints(inches(1, 32, Math.PI / 16, 1, 20, 1, 100).materialFactor(), "755.0");
        prints(inches(1, 20, 0.2, 1, 20, 1, 100).ratioFactor(), "0.8200");
        prints(inches(1, 76, 0.2, 1, 20, 1, 100).ratioFactor(), "0.6442");
        prints(inches(1, 100, 0.2, 1, 20, 1, 100).ratioFactor(), "0.4903");
        // A worm of 1 inch with this pitch slides at 0.2623 ft/min for each rpm: 5247 and 5.247 ft/min.
        prints(inches(1, 40, 0.2, 1, 20, 1, 20_000).speedFactor(), "0.0865");
        prints(inches(1, 40, 0.2, 1, 20, 1, 20).friction(), "0.1000");
    }
}
