package gearwise.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class DynamicsTest {
    @Test
    void lossesWorkAgainstWhicheverSideDrives() {
        assertThat(Dynamics.inputTorque(120, 20, 0.75)).isCloseTo(8, within(1e-12));
        assertThat(Dynamics.outputTorque(8, 20, 0.75)).isCloseTo(120, within(1e-12));
        assertThat(Dynamics.heldTorque(120, 20, 0.75)).isCloseTo(4.5, within(1e-12));
    }

    @Test
    void aDirectStartSharesTheSpareTorqueAmongTheInertias() {
        // 3.2 kg·m² behind a ratio of 20 are 0.008 at the motor: (10 − 4 / 0.8) / (0.015 + 0.008 / 0.8) = 200.
        assertThat(Dynamics.reflectedInertia(3.2, 20)).isCloseTo(0.008, within(1e-12));
        assertThat(Dynamics.startingAcceleration(10, 4, 0.015, 0.008, 0.8)).isCloseTo(200, within(1e-9));
        assertThat(Dynamics.shaftTorque(80, 3.2, 200, 20)).isCloseTo(112, within(1e-9));
        assertThat(Dynamics.runUpTime(1500, 200)).isCloseTo(0.7854, within(5e-5));
    }

    @Test
    void theLeastRampLeavesTheInertiaJustTheSpareTorque() {
        // 75 rpm are 7.854 rad/s.
        assertThat(Dynamics.leastRampTime(3.2, 75, 32)).isCloseTo(0.7854, within(5e-5));
    }

    @Test
    void aLoadThatIsLoweredWorksAgainstTheBrake() {
        assertThat(Dynamics.brakedInertia(0.0136, 0.008, 0.8)).isCloseTo(0.02, within(1e-12));
        assertThat(Dynamics.brakingTime(0.02, 955, 8, 3)).isCloseTo(0.4, within(1e-12));
        assertThat(Dynamics.brakingTime(0.02, 955, 8, -2)).isCloseTo(0.2, within(1e-12));
        assertThat(Dynamics.deceleration(0.02, 8, 3)).isCloseTo(250, within(1e-9));
    }

    @Test
    void theStrongestBrakeLeavesTheInertiaJustTheSpareTorque() {
        // At 250 rad/s² the load's 3.2 kg·m² take 3.2 · 250 / 20 = 40 Nm.
        assertThat(Dynamics.greatestBrakeTorque(3, 0.02, 40, 20, 3.2)).isCloseTo(8, within(1e-9));
    }

    @Test
    void motorsTurnAtTheGearCataloguesSpeeds() {
        assertThat(Dynamics.nominalSpeed(4, 50)).isEqualTo(1400);
        assertThat(Dynamics.nominalSpeed(2, 50)).isEqualTo(2800);
        assertThat(Dynamics.nominalSpeed(4, 60)).isEqualTo(1700);
    }
}
