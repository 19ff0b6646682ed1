package gearwise.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class MovesTest {
    @Test
    void aMoveTakesItsTimeAtTheTopSpeedAndOneRampMore() {
        assertThat(Moves.moveTime(850, 1, 0.15)).isCloseTo(1, within(1e-12));
        assertThat(Moves.moveTime(1000, 0.5, 0.25)).isCloseTo(2.25, within(1e-12));
    }

    @Test
    void theEquivalentTorqueIsTheRootMeanSquareOfTheThreePhases() {
        // 5 Nm for 0.5 s, 2 Nm for 3 s and −1 Nm for 0.5 s: √(25 / 4).
        assertThat(Moves.equivalentTorque(2, 5, 0.5, 4)).isCloseTo(2.5, within(1e-12));
    }

    @Test
    void movesOfTwoSecondsFillAQuarterOfAnHour450Times() {
        assertThat(Moves.movesPerHour(25, 2)).isEqualTo(450);
    }

    @Test
    void aMassPullsOutwardsWithTheSquareOfItsSpeed() {
        assertThat(Mechanics.centrifugalForce(3, 500, 60)).isCloseTo(6 * Math.PI * Math.PI, within(1e-9));
    }

    @Test
    void aRimThatMovesByItsRadiusTurnsOneRadian() {
        assertThat(Rotation.angleAtRim(50, 100)).isCloseTo(57.2958, within(1e-4));
    }
}
