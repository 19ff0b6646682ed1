package gearwise.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MechanicsTest {

    @Test
    void givesShigleysExample8Dash1() {
        double collar = Rotation.torqueAtRim(6400 * 0.08, 40);

        assertThat(Mechanics.threadTorque(6400, 30, 8, 0.08) + collar).isCloseTo(26.18, within(0.005));
        assertThat(Mechanics.threadTorque(6400, 30, 8, -0.08))
                .as("the thread does not lock")
                .isPositive();
    }

    @Test
    void flanksOf120DegreesDoubleTheFriction() {
        assertThat(Mechanics.threadFriction(0.1, 120)).isCloseTo(0.2, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"0, 98.1", "30, 575.46", "90, 981"})
    void aSlopeAddsWeightAndTakesAwayFriction(double incline, double force) {
        assertThat(Mechanics.slopeForce(100, 0.1, incline)).isCloseTo(force, within(0.005));
    }

    @Test
    void aDiscHasHalfTheInertiaOfItsRim() {
        assertThat(Mechanics.rimInertia(200, 1000)).isEqualTo(50);
        assertThat(Mechanics.discInertia(200, 1000)).isEqualTo(25);
        assertThat(Mechanics.inertiaTorque(25, 60, 2)).isCloseTo(25 * Math.PI, within(1e-9));
    }

    @Test
    void powerAndTorqueGiveTheShreddersPublishedData() {
        assertThat(Rotation.torque(2.2, 70)).isCloseTo(300, within(0.5));
        assertThat(Rotation.power(300, 70)).isCloseTo(2.2, within(0.005));
    }

    @Test
    void aRimGivesAtlantasPublishedFigures() {
        assertThat(Rotation.rimSpeed(60, 750)).isCloseTo(2.36, within(0.005));
        assertThat(Rotation.speedAtRim(60, 2.356)).isCloseTo(750, within(0.1));
        assertThat(Rotation.torqueAtRim(4143, 67.9)).isCloseTo(140.7, within(0.05));
        assertThat(Rotation.rimForce(140.655, 67.9)).isCloseTo(4143, within(0.5));
    }
}
