package gearwise.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class WarmingTest {
    /** With this time constant, what is left of a difference halves every 100 s. */
    private static final double HALVING = 100 / Math.log(2);

    @Test
    void aHousingOf40MillimetresTakes20Minutes() {
        assertThat(Warming.timeConstant(0.5, 40)).isEqualTo(1200);
    }

    @Test
    void aRiseClosesInOnItsSteadyValue() {
        assertThat(Warming.after(20, 60, 100, HALVING)).isCloseTo(40, within(1e-9));
        assertThat(Warming.after(20, 0, 200, HALVING)).isCloseTo(5, within(1e-9));
    }

    @Test
    void equalRunsAndPausesReachTwoThirds() {
        // (1 − 1/2) / (1 − 1/4)
        assertThat(Warming.share(100, 200, HALVING)).isCloseTo(2.0 / 3, within(1e-12));
        assertThat(Warming.runFor(2.0 / 3, 200, HALVING)).isCloseTo(100, within(1e-9));
        assertThat(Warming.runFor(1.5, 200, HALVING)).isEqualTo(200);
    }

    @Test
    void aCycleEndsAsWarmAsItBegan() {
        // From 20 halfway to 60 is 40, and halfway back to nothing is 20.
        assertThat(Warming.periodic(new double[] {60, 0}, new double[] {100, 100}, HALVING))
                .containsExactly(new double[] {20, 40}, within(1e-9));
    }
}
