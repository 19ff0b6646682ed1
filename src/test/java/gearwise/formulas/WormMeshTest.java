package gearwise.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WormMeshTest {

    @Test
    void givesTheLeadAngleThatTheCataloguePrintsForTheA80U7() {
        assertThat(WormMesh.leadAngle(4, 4, 40)).isCloseTo(23 + 35.0 / 60, within(0.5 / 60));
    }

    @Test
    void aWormOfSixtyDegreesSlidesTwiceAsFastAsItsRim() {
        assertThat(WormMesh.slidingSpeed(20, 3000, 60)).isCloseTo(2 * Math.PI, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0.8, 0.75", "0.5, 0", "0.4, -0.5"})
    void theWheelStopsDrivingAtHalfTheEfficiency(double forward, double reverse) {
        assertThat(WormMesh.reverseEfficiency(forward)).isCloseTo(reverse, within(1e-12));
    }

    @Test
    void losesAQuarterOfTheOutputAtFourFifthsEfficiency() {
        assertThat(WormMesh.powerLoss(20, 60, 0.8)).isCloseTo(10 * Math.PI, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"1400, 1.12", "950, 1.20", "700, 1.26", "500, 1.33", "250, 1.49", "125, 1.67"})
    void theSpeedLawGivesTheCataloguesTable(double speed, double printed) {
        assertThat(WormMesh.speedFactor(2800, speed)).isCloseTo(printed, within(0.01));
    }

    @Test
    void theLifeLawGivesTheCataloguesTable() {
        assertThat(WormMesh.lifeFactor(1, 3000, 6000)).isCloseTo(0.71, within(0.005));
        assertThat(WormMesh.lifeFactor(1.4, 1500, 375)).isCloseTo(2.8, within(1e-12));
        assertThat(WormMesh.life(3000, 30, 60)).isEqualTo(750);
    }

    @Test
    void frictionCostsAFlatWormMuchOfItsEfficiency() {
        // tan γ = 0.1 and µ = 0.05: 0.1 · (1 − 0.005) / 0.15.
        assertThat(WormMesh.efficiency(Math.toDegrees(Math.atan(0.1)), 0.05)).isCloseTo(0.66333, within(5e-6));
    }

    @Test
    void theWheelsPitchCircleGrowsWithTheLeadAngle() {
        // cos γ = 0.8: (20 + 32 · 2 / 0.8) / 2.
        assertThat(WormMesh.centreDistance(20, 32, 2, Math.toDegrees(Math.acos(0.8))))
                .isCloseTo(50, within(1e-9));
    }
}
