package gearwise.formulas.strength;

import static gearwise.formulas.strength.Figures.near;
import static gearwise.formulas.strength.Figures.prints;
import static org.assertj.core.api.Assertions.assertThat;

import gearwise.formulas.WormMesh;
import gearwise.formulas.strength.GearOil.Base;
import gearwise.formulas.strength.WheelMetal.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WormCapacityTest {
    private static double torque(double watts, double wheelSpeed) {
        return 9.55 * watts / wheelSpeed;
    }

    /** MITCalc rounds two constants of the viscosity law; the figures that follow from it are those without that rounding. */
    @Test
    void reproducesMitcalcsReport() {
        WormGeometry worm = new WormGeometry(150, 1, 50, 5, 50, 20, 45, 1.25);
        GearOil oil = new GearOil(Base.MINERAL, 46, 9, 1.035);
        WormCapacity pair =
                new WormCapacity(worm, new WheelMetal(Kind.TIN_BRONZE, 88_000, 0.3, 1, 400, 100, 1), oil, 900, 206_000);
        double torque = 9438.949 * 250 / 2000;
        WormCapacity.Losses losses = pair.losses(torque, false);
        double wear = pair.wear(torque, 87.352, 1000, 0);

        prints(worm.slidingSpeed(900), "2.368");
        prints(pair.friction(), "0.045");
        prints(pair.meshEfficiency(), "0.688");
        prints(pair.efficiency(torque, false), "0.653");
        prints(losses.mesh(), "961");
        prints(losses.idle(), "116");
        prints(losses.bearings(), "52");
        prints(losses.seals(), "53");
        prints(pair.reducedModulus(), "135516.184");
        prints(pair.contactStress(torque), "272.802");
        prints(pair.contactLimit(1000), "500.568");
        prints(oil.viscosity(87.352), "11.725");
        near(pair.film(torque, 87.352), 0.088, 1);
        prints(wear, "0.975");
        prints(pair.wearLimit(), "1.493");
        prints(pair.wearLimit() / wear, "1.531");
        prints(pair.deflectionLimit() / pair.deflection(torque, 105, 105), "3.764");
        prints(100 / pair.shearStress(torque, wear), "3.970");
        near(pair.shearStress(torque, 0.959), 25.158, 0.01);
    }

    /** The same rounding moves the wear by up to 2 %, and the worn root with it. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            1, 40,  10, 5, 1.798296, 0.75584,  2.787416,  1.044243, 3.516408,  3.471341
            1, 40,  18, 4, 1.212346, 0.675582, 1.318565,  1.086155, 38.039389, 2.818597
            2, 80,  11, 5, 3.248704, 0.787667, 24.828164, 2.054692, 1.426693,  7.768138
            3, 120, 20, 2, 2.054341, 0.795951, 1.509513,  1.07518,  1.22379,   1.170764
            """)
    void reproducesMitcalcsDesigns(
            int z1,
            int z2,
            double q,
            double module,
            double sumpSafety,
            double efficiency,
            double wearSafety,
            double pitting,
            double deflection,
            double root) {
        WormGeometry worm =
                new WormGeometry(module * (q + z2) / 2, z1, z2, module, q * module, 20, 0.75 * module * (q + 2), 1.25);
        WormCapacity pair = new WormCapacity(
                worm,
                new WheelMetal(Kind.TIN_BRONZE, 88_300, 0.35, 1, 425, 92, 2.25),
                new GearOil(Base.POLYGLYCOL, 220, 40, 1.06),
                1500,
                206_000);
        double nominal = torque(3000, 37.5);
        double torque = 1.35 * nominal;
        double wear = pair.wear(
                torque,
                pair.wheelTemperature(
                        110 / sumpSafety, pair.losses(nominal, false).mesh(), 1),
                25_000,
                0);
        double toBearing = module * (z2 + 2) / 2;

        near(pair.efficiency(nominal, false), efficiency, 0.03);
        near(pair.contactLimit(25_000) / pair.contactStress(torque), pitting, 0.03);
        near(pair.deflectionLimit() / pair.deflection(torque, toBearing, toBearing), deflection, 0.03);
        near(pair.wearLimit() / wear, wearSafety, 2);
        near(92 / pair.shearStress(torque, pair.wearLimit() / wearSafety), root, 0.03);
    }

    @Test
    void reproducesTheSumpOfTheStandardsFirstExample() {
        prints(
                20 + GearOil.typical(Base.POLYGLYCOL, 220).sumpRise(torque(4500, 1500 / 20.5), 100, 1500, 20.5, true),
                "73.2");
    }

    /** The fits that no publication tests, against a separate calculation from the same formulas. */
    @Test
    void theSumpWithOtherOilsAndNoFan() {
        prints(GearOil.typical(Base.POLYGLYCOL, 220).sumpRise(500, 100, 1500, 20.5, false), "60.236");
        prints(GearOil.typical(Base.POLYGLYCOL, 460).sumpRise(500, 100, 1500, 20.5, true), "53.786");
        prints(GearOil.typical(Base.MINERAL, 220).sumpRise(500, 100, 1500, 20.5, true), "54.159");
        prints(GearOil.typical(Base.PAO, 220).sumpRise(500, 100, 1500, 20.5, true), "51.744");
        assertThat(GearOil.typical(Base.PAO, 220.3).sumpRise(0, 100, 1500, 20.5, false))
                .isGreaterThan(30);
        near(GearOil.typical(Base.MINERAL, 460).viscosity100(), 30, 1);
        near(GearOil.typical(Base.POLYGLYCOL, 460).viscosity100(), 71, 1);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            TIN_BRONZE, 98100, 0.35, 0.95, 520, 1.75, POLYGLYCOL, 220, 100, 4, 36, 1500, 1200, 0.860833, 0.948109, 0.26939, 1.62752, 93.5754
            IRON, 175000, 0.3, 1, 490, 1, MINERAL, 220, 100, 4, 36, 200, 300, 0.682236, 1.68963, 0.120942, 6.00202, 23.3938
            IRON, 175000, 0.3, 1, 490, 1, MINERAL, 220, 100, 4, 36, 20, 300, 0.644016, 1.76084, 1.20942, 5.81014, 22.8458
            IRON, 175000, 0.3, 1, 490, 1, PAO, 220, 100, 4, 36, 200, 300, 0.682236, 1.78456, 0.00356606, 6.00202, 23.3938
            IRON, 175000, 0.3, 1, 490, 1, POLYGLYCOL, 220, 100, 4, 36, 100, 300, 0.701758, 1.94169, 34.7036, 6.06444, 20.6197
            ALUMINIUM_BRONZE, 122600, 0.35, 1.1, 660, 1, MINERAL, 220, 100, 4, 36, 200, 1500, 0.633712, 1.1174, 0.0492651, 1.14405, 116.969
            ALUMINIUM_BRONZE, 122600, 0.35, 1.1, 660, 1, PAO, 220, 100, 4, 36, 200, 300, 0.764706, 2.63894, 0.27758, 6.29651, 23.3938
            TIN_BRONZE, 98100, 0.35, 0.95, 520, 1, PAO, 460, 100, 4, 38, 700, 500, 0.821793, 1.5683, 2.54218, 5.21429, 35.4806
            TIN_BRONZE, 88300, 0.35, 1, 425, 1.6, MINERAL, 220, 55, 2, 28, 600, 200, 0.510631, 0.860406, 0.0065278, 10.515, 101.036
            TIN_BRONZE, 88300, 0.35, 1, 425, 2.25, POLYGLYCOL, 220, 300, 12, 100, 900, 9000, 0.914643, 1.2901, 31.6985, 11.2142, 23.4012
            """)
    void otherWheelsAndOils(
            Kind kind,
            double modulus,
            double poisson,
            double frictionFactor,
            double flankLimit,
            double wearFactor,
            Base oil,
            double grade,
            double a,
            double module,
            double diameter,
            double speed,
            double torque,
            double efficiency,
            double pitting,
            double wearSafety,
            double deflection,
            double root) {
        WormGeometry worm =
                new WormGeometry(a, 2, 41, module, diameter, 20, WormGeometry.usualWidth(module, diameter), 1.2);
        WormCapacity pair = new WormCapacity(
                worm,
                new WheelMetal(kind, modulus, poisson, frictionFactor, flankLimit, 0, wearFactor),
                GearOil.typical(oil, grade),
                speed,
                210_000);
        double wear = pair.wear(
                torque, pair.wheelTemperature(70, pair.losses(torque, true).mesh(), 0.8), 8000, 5);

        near(pair.efficiency(torque, true), efficiency, 0.001);
        near(pair.contactLimit(8000) / pair.contactStress(torque), pitting, 0.001);
        near(pair.wearLimit() / wear, wearSafety, 0.001);
        near(pair.deflectionLimit() / pair.deflection(torque, 50, 1.5 * a - 50), deflection, 0.001);
        near(pair.shearStress(torque, wear), root, 0.001);
    }

    @Test
    void proportionsAndForcesByHand() {
        prints(WormGeometry.usefulWidth(4, 36), "33.0");
        prints(WormGeometry.usefulWidth(4, 12), "16.0");
        // tan γ = 0.75, so cos γ = 0.8 and sin γ = 0.6.
        double lead = Math.toDegrees(Math.atan(0.75));
        prints(WormMesh.normalModule(5, 3, 20), "4.0000");
        prints(WormMesh.axialModule(4, lead), "5.0000");
        prints(WormMesh.wormForce(1000, lead, 0.75), "1000.0");
        prints(WormMesh.separatingForce(1000, 500, lead, 20), "400.37");
        // tan(45° − γ) = 1/7.
        prints(WormMesh.friction(lead, 0.75), "0.14286");
        // 4^0.875 / 2.2 inches.
        prints(WormMesh.usualDiameter(101.6), "38.834");
    }
}
