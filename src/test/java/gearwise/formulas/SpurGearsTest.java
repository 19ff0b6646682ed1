package gearwise.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class SpurGearsTest {
    @Test
    void diametersMatchTheCatalogue() {
        // Gear 22 25 019.
        assertThat(SpurGears.pitchDiameter(2.5, 19)).isEqualTo(47.5);
        assertThat(SpurGears.tipDiameter(2.5, 19)).isEqualTo(52.5);
    }

    @Test
    void centreDistanceIsHalfTheSumOfThePitchDiameters() {
        assertThat(SpurGears.centreDistance(3, 20, 40)).isEqualTo(90);
    }

    @Test
    void rackLengthMatchesTheCatalogue() {
        // Rack 35 21 200.
        assertThat(SpurGears.rackLength(2, 318)).isCloseTo(1998.05, within(0.005));
    }

    @Test
    void forcesFollowThePressureAngle() {
        // 2000 · 22 / (60 · 0.9397), and 1000 · 0.36397.
        assertThat(SpurGears.toothForce(22, 60)).isCloseTo(780.4, within(0.05));
        assertThat(SpurGears.separatingForce(1000)).isCloseTo(363.97, within(0.005));
    }

    @Test
    void theNearerBearingCarriesMore() {
        assertThat(SpurGears.bearingForce(900, 80, 120)).isEqualTo(600);
        assertThat(SpurGears.bearingForce(900, 40, 120)).isEqualTo(300);
    }

    @Test
    void theRimIsWhatTheRootCircleLeavesOverTheKeyway() {
        // A root circle of 50 − 5 mm on a shaft of 18 mm, whose keyway is 2.8 mm deep.
        assertThat(SpurGears.rim(50, 2, 18, 2.8)).isCloseTo(10.7, within(1e-12));
    }
}
