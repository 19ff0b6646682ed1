package gearwise.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class GearUnitFormulasTest {
    private static final OutputBearing F050 = new OutputBearing(13_300, 16, 1.64, 2700);

    @Test
    void aWormGearOfSeventyFiveNewtonMetresHasFiftyMillimetres() {
        // 0.6 Nm/cm³ · (5 cm)³
        assertThat(WormSize.centreDistance(75)).isCloseTo(50, within(1e-9));
    }

    @Test
    void theBestWormStageLosesAFifthAtAQuarterOfItsHalfLossRatio() {
        assertThat(WormSize.bestEfficiency(75, 300)).isCloseTo(0.8, within(1e-12));
    }

    @Test
    void theOrderExampleDeliversItsListedTorque() {
        // uniGear lists 39 Nm for 0.37 kW at 70 rpm and an efficiency of 0.78.
        assertThat(GearmotorRating.motorTorque(0.37, 0.78, 70)).isCloseTo(39, within(0.5));
    }

    @Test
    void theServiceFactorUsesUpTheGearFactor() {
        assertThat(GearmotorRating.permissibleTorque(24, 1.6, 1.25)).isCloseTo(30.72, within(1e-9));
    }

    @Test
    void theStaticEfficiencyLowersTheTorqueAtRest() {
        assertThat(GearmotorRating.breakawayTorque(39, 0.55, 0.78)).isCloseTo(27.5, within(1e-9));
    }

    @Test
    void theMeshOfAnNms40SpansFortyMillimetres() {
        double worm = GearmotorRating.wormDiameter(2, 1.57, 10 + 23 / 60.0);
        double wheel = GearmotorRating.wheelDiameter(2, 20, 1.57);
        assertThat(wheel).isCloseTo(62.8, within(1e-9));
        assertThat((worm + wheel) / 2).isCloseTo(40, within(0.05));
    }

    @Test
    void aPulleyPullsHarderThanItsTorqueAlone() {
        assertThat(OverhungLoad.force(30, 100, 1.75)).isCloseTo(1050, within(1e-9));
        assertThat(OverhungLoad.leastDiameter(30, 1.75, 1050)).isCloseTo(100, within(1e-9));
    }

    @Test
    void theBearingsCarryWhatTheMeshLeaves() {
        assertThat(OutputBearing.speedFactor(45)).isCloseTo(3, within(1e-12));
        // (13300 / 3 − 16 · 40) / 1.64
        assertThat(F050.radialLoad(3, 40, 1)).isCloseTo(2313.0, within(0.05));
    }

    @Test
    void theBearingLoadStaysBetweenNothingAndTheMaximum() {
        assertThat(F050.radialLoad(3, 40, 1.2)).isEqualTo(2700);
        assertThat(F050.radialLoad(3, 300, 1)).isZero();
    }
}
