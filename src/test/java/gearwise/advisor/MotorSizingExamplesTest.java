package gearwise.advisor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gearwise.Designs;
import gearwise.advisor.result.Review;
import gearwise.drivetrain.cases.Case;
import gearwise.family.Figure;
import org.junit.jupiter.api.Test;

/** Two motor makers' worked examples, as designs. */
class MotorSizingExamplesTest {
    private static final String YASKAWA_BALL_SCREW = """
        duty:
          mechanism: ball-screw
          mass: 250 kg
          incline: 0
          guideFriction: 0.2
          lead: 10 mm
          diameter: 20 mm
          linearSpeed: 15 m/min
          mechanismEfficiency: 0.9
          inputSpeed: 3000 rpm
          %s
        drive: {family: gearbox, ratio: 2, ratedTorque: 10 Nm, efficiency: 1}
        """;

    @Test
    void yaskawasBallScrewTakes043NmAt3000Rpm() {
        Review review = Designs.review(YASKAWA_BALL_SCREW, "screwLength: 1000 mm");
        assertThat(Figure.valueOf("outputSpeed", review.load())).isCloseTo(3000 / 2.0, within(1e-6));
        assertThat(review.operation().value(Case.RUN, "motorTorque")).isCloseTo(0.43, within(0.005));
    }

    @Test
    void yaskawasMassAndScrewReachTheMotorAsItsInertias() {
        double mass = Designs.review(YASKAWA_BALL_SCREW, "").total("reflectedInertia");
        double both = Designs.review(YASKAWA_BALL_SCREW, "screwLength: 1000 mm").total("reflectedInertia");
        assertThat(mass).isCloseTo(1.58e-4, within(0.005e-4));
        assertThat(both - mass).isCloseTo(0.31e-4, within(0.005e-4));
    }

    @Test
    void siemensGantryTakes3103NmAtTheMotor() {
        // The gear's 0.001 kg·m² turn with the motor's 0.0065.
        Review review = Designs.review("""
        duty:
          mechanism: travelling-axis
          mass: 400 kg
          diameter: 140 mm
          friction: 0.1
          linearSpeed: 1.6 m/s
          accelerationTime: 0.25 s
          mechanismEfficiency: 0.9
          inputSpeed: 2182.7 rpm
        motor: {torque: 20 Nm, inertia: 0.0075 kg·m²}
        drive: {family: gearbox, ratio: 10, ratedTorque: 400 Nm, efficiency: 0.95}
        """);
        assertThat(review.operation().value(Case.START, "outputTorque") * 0.9).isCloseTo(179.2 + 27.47, within(0.005));
        assertThat(review.operation().value(Case.START, "motorTorque")).isCloseTo(31.03, within(0.005));
    }
}
