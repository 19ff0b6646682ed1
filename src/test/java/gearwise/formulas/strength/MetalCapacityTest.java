package gearwise.formulas.strength;

import static gearwise.formulas.strength.Figures.near;
import static gearwise.formulas.strength.Figures.prints;
import static org.assertj.core.api.Assertions.assertThat;

import gearwise.formulas.Rotation;
import gearwise.formulas.strength.GearMetal.Kind;
import gearwise.formulas.strength.MetalCapacity.Forces;
import gearwise.formulas.strength.MetalCapacity.Stresses;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MetalCapacityTest {
    enum Metal {
        SOFT(new GearMetal(Kind.SOFT, 526.5, 200, 206_000, 340), 0.85),
        INDUCTION(new GearMetal(Kind.HARDENED, 1160, 361, 206_000, 0), 0.85),
        IRON(new GearMetal(Kind.IRON, 270, 50, 126_000, 0), 0.85),
        GROUND(new GearMetal(Kind.HARDENED, 1500, 425, 206_000, 0), 0.92);

        @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
        private final GearMetal metal;

        private final double film;

        Metal(GearMetal metal, double film) {
            this.metal = metal;
            this.film = film;
        }
    }

    private static MetalPair pair(
            double module, int z1, int z2, int grade, GearMetal metal, double film, double speed) {
        InvoluteMesh mesh = InvoluteMesh.of(module, InvoluteGear.of(z1, 0), InvoluteGear.of(z2, 0));
        return new MetalPair(mesh, 10 * module, grade, metal, metal, film, 0, Rotation.rimSpeed(module * z1, speed));
    }

    @Test
    void aLightlyLoadedSoftPairForALongLife() {
        MetalPair pair = pair(2, 20, 60, 9, new GearMetal(Kind.SOFT, 526.5, 206.2, 206_000, 340), 0.85, 700);
        MetalCapacity capacity = new MetalCapacity(pair);
        MetalPair.Factors factors = capacity.factors(1.25 * 750);
        Stresses stress = capacity.stresses(1.25 * 750);
        Stresses strength = capacity.strengths(1e9, 1e9);

        prints(factors.dynamic(), "1.1013");
        prints(factors.flankFace(), "2.0105");
        prints(factors.rootFace(), "1.7289");
        prints(factors.flankSharing(), "1.288");
        prints(factors.rootSharing(), "2.0473");
        prints(pair.mesh().contactStress(750, 20, pair.elasticity()), "466.47");
        prints(stress.pinionFlank(), "949.55");
        prints(strength.pinionFlank(), "447.52");
        prints(strength.pittingSafety(stress), "0.4713");
        prints(strength.wheelFlank() / stress.wheelFlank(), "0.5081");
        prints(stress.pinionRoot(), "297.72");
        prints(strength.pinionRoot(), "412.4");
        prints(strength.rootSafety(stress), "1.3852");
        prints(strength.wheelRoot() / stress.wheelRoot(), "1.516");
        prints(capacity.pinionForm().formFactor(), "2.908");
        assertThat(capacity.wheelForm()).isEqualTo(ToothForm.of(pair.mesh().wheel()));
    }

    @Test
    void aHeavilyLoadedGroundPairFor200Hours() {
        MetalCapacity capacity = new MetalCapacity(pair(3, 20, 40, 7, Metal.GROUND.metal, 0.92, 100));
        MetalPair.Factors factors = capacity.factors(1.25 * 5000);
        Stresses stress = capacity.stresses(1.25 * 5000);
        Stresses strength = capacity.strengths(LoadCycles.of(100, 200), LoadCycles.of(50, 200));

        prints(factors.dynamic(), "1.0052");
        prints(factors.flankFace(), "1.5927");
        prints(factors.rootFace(), "1.4403");
        prints(stress.pinionFlank(), "1289.6");
        prints(strength.pinionFlank(), "1923.6");
        prints(strength.pittingSafety(stress), "1.4916");
        prints(strength.wheelFlank() / stress.wheelFlank(), "1.6855");
        prints(stress.pinionRoot(), "332.2");
        prints(strength.pinionRoot(), "944.48");
        prints(strength.rootSafety(stress), "2.8431");
        prints(strength.wheelRoot() / stress.wheelRoot(), "3.3894");
    }

    /** The other branches, against a separate calculation from the same formulas. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            IRON, IRON, 3, 20, 40, 0, 0, 30, 8, 0, 100, 1, 20, 1.23735, 3.60417
            IRON, IRON, 8, 20, 40, 0, 0, 110, 12, 0, 800, 3000, 20, 1.49871, 9.49335
            IRON, IRON, 8, 20, 40, 0, 0, 80, 11, 0, 1400, 2, 20, 1.99273, 10.46567
            SOFT, SOFT, 6, 20, 40, 0, 0, 60, 12, 0, 900, 0.5, 900, 0.53033, 1.25429
            SOFT, SOFT, 6, 20, 40, 0, 0, 60, 10, 0, 1800, 3000, 900, 0.38007, 1.49891
            SOFT, SOFT, 3, 20, 40, 0.3, 0.2, 30, 9, 3, 750, 3000, 400, 0.32969, 0.98327
            INDUCTION, INDUCTION, 7, 20, 40, 0, 0, 15, 8, 0, 750, 3000, 400, 1.07960, 4.46029
            INDUCTION, INDUCTION, 3, 20, 40, 0, 0, 30, 10, 0, 750, 10, 400, 0.82089, 0.83250
            INDUCTION, SOFT, 3, 20, 40, 0, 0, 20, 9, 0, 750, 3000, 400, 0.27129, 0.71828
            SOFT, INDUCTION, 3, 30, 60, -0.5, 0.5, 30, 9, 0, 750, 3000, 400, 0.35931, 0.91288
            GROUND, GROUND, 3, 17, 17, 0, 0.5, 30, 6, 0, 750, 3000, 100, 1.07978, 3.36322
            """)
    void otherMetalsGradesAndSpeeds(
            Metal pinion,
            Metal wheel,
            double module,
            int z1,
            int z2,
            double x1,
            double x2,
            double width,
            int grade,
            double offset,
            double speed,
            double life,
            double torque,
            double pitting,
            double root) {
        InvoluteMesh mesh = InvoluteMesh.of(module, InvoluteGear.of(z1, x1), InvoluteGear.of(z2, x2));
        MetalCapacity capacity = new MetalCapacity(new MetalPair(
                mesh,
                width,
                grade,
                pinion.metal,
                wheel.metal,
                pinion.film,
                offset,
                Rotation.rimSpeed(module * z1, speed)));
        Stresses stress = capacity.stresses(Rotation.rimForce(torque, module * z2));
        Stresses strength = capacity.strengths(LoadCycles.of(speed, life), LoadCycles.of(speed * z1 / z2, life));

        near(strength.pittingSafety(stress), pitting, 0.005);
        near(strength.rootSafety(stress), root, 0.005);
    }

    @Test
    void eitherGearMayDriveAndAGradeBeyondTheTablesCountsAsTheLast() {
        MetalCapacity down = new MetalCapacity(pair(3, 20, 40, 12, Metal.SOFT.metal, 0.85, 700));
        MetalCapacity up = new MetalCapacity(pair(3, 40, 20, 13, Metal.SOFT.metal, 0.85, 350));

        near(up.stresses(5000).wheelFlank(), down.stresses(5000).pinionFlank(), 1e-9);
        near(up.stresses(5000).wheelRoot(), down.stresses(5000).pinionRoot(), 1e-9);
    }

    @Test
    void theSmallerFactorsByHand() {
        // 0.8 · 120 · 20 / 60² · 2⁴, and 1.33 · 120 · 100 / 60² · 2⁴.
        prints(MetalPair.offset(false, 120, 20, 60, 30), "8.533");
        prints(MetalPair.offset(true, 120, 100, 60, 30), "70.93");
        prints(Metal.SOFT.metal.withRootShare(GearMetal.rootShare(1)).rootLimit(), "140.0");
        prints(GearMetal.rootShare(0), "1.000");
        // 1 / (1 + 0.5 · 3/7) = 14/17
        prints(GearMetal.rootShare(0.5), "0.8235");
        // 320 / 526.5 of 100 µm up to 5 m/s, then 25600 / 526.5 up to 10 m/s.
        prints(Metal.SOFT.metal.runningIn(100, 5), "60.78");
        prints(Metal.SOFT.metal.runningIn(100, 10), "48.62");
        prints(Metal.SOFT.metal.rootStrength(1e7, 2, new ToothForm(2, 2, 1.5), 1.6), "400.0");
    }

    @Test
    void aPairThatGivesOutBelowTheStepCanHoldAgainAboveIt() {
        MetalCapacity capacity = new MetalCapacity(pair(2, 20, 40, 7, Metal.GROUND.metal, 0.92, 750));
        Forces forces = capacity.forces(capacity.strengths(1.35e8, 6.75e7), 1, 1.4);

        // 76.8119 and 116.9525 Nm on a wheel of 80 mm, found by scanning.
        prints(forces.unbroken(), "1920.3");
        prints(forces.greatest(), "2923.8");
        assertThat(forces.around(2000)).isEqualTo(forces.unbroken());
        assertThat(forces.around(2001)).isEqualTo(forces.greatest());
        assertThat(forces.around(forces.greatest())).isEqualTo(forces.greatest());
        assertThat(forces.around(2924)).isEqualTo(forces.unbroken());
        assertThat(capacity.factors(2000).rootSharing()).isGreaterThan(1.9);
    }

    @Test
    void aForceKeepsTheSafetiesExactlyWhereItIsWithinThePermissibleOne() {
        Random random = new Random(13);
        for (int i = 0; i < 400; i++) {
            Metal metal = Metal.values()[random.nextInt(4)];
            double module = 1 + random.nextInt(6);
            MetalCapacity capacity = new MetalCapacity(pair(
                    module,
                    15 + random.nextInt(40),
                    20 + random.nextInt(80),
                    6 + random.nextInt(7),
                    metal.metal,
                    metal.film,
                    10 + random.nextInt(1500)));
            double cycles = Math.pow(10, 3 + 6 * random.nextDouble());
            Stresses strength = capacity.strengths(cycles, cycles / 2);
            Forces forces = capacity.forces(strength, 1.1, 1.4);
            for (double force = 10; force < 1e5; force *= 1.07) {
                Stresses stress = capacity.stresses(force);
                boolean holds = strength.pittingSafety(stress) >= 1.1 && strength.rootSafety(stress) >= 1.4;
                assertThat(force <= forces.around(force)).isEqualTo(holds);
                assertThat(!holds || force <= forces.greatest()).isTrue();
            }
        }
    }
}
