package gearwise.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LoadProfileTest {
    /** The heavy steps lie at both ends, so they join when the profile repeats. */
    private static final LoadProfile PROFILE = new LoadProfile(new double[] {6, 0, 2, 4}, new double[] {1, 4, 2, 3});

    @Test
    void theMeanGoesByTheSquares() {
        assertThat(PROFILE.peak()).isEqualTo(6);
        assertThat(PROFILE.rootMeanSquare()).isCloseTo(Math.sqrt((36 + 8 + 48) / 10.0), within(1e-12));
    }

    @Test
    void theHardestWindowMayLieAcrossTheEndOfACycle() {
        assertThat(PROFILE.greatestRootMeanSquare(0.5)).isCloseTo(6, within(1e-12));
        assertThat(PROFILE.greatestRootMeanSquare(2)).isCloseTo(Math.sqrt((16 + 36) / 2.0), within(1e-12));
        assertThat(PROFILE.greatestRootMeanSquare(12)).isCloseTo(Math.sqrt((92 + 16 + 36) / 12.0), within(1e-12));
    }

    @Test
    void theHardestWindowMayStartWithAStepAndEndInsideAnother() {
        LoadProfile falling = new LoadProfile(new double[] {0, 6, 4}, new double[] {5, 1, 3});
        assertThat(falling.greatestRootMeanSquare(2)).isCloseTo(Math.sqrt((36 + 16) / 2.0), within(1e-12));
    }

    @Test
    void aStretchGoesOnIntoTheNextCycle() {
        assertThat(PROFILE.longestAtOrAbove(4)).isEqualTo(4);
        assertThat(PROFILE.longestAtOrAbove(2)).isEqualTo(6);
        assertThat(PROFILE.longestAtOrAbove(0)).isInfinite();
    }

    @Test
    void aLevelIsSustainedOnlyIfItOutlastsTheDuration() {
        assertThat(PROFILE.sustained(0.9)).isEqualTo(6);
        assertThat(PROFILE.sustained(1)).isEqualTo(4);
        assertThat(PROFILE.sustained(4)).isEqualTo(2);
        assertThat(PROFILE.sustained(6)).isZero();
    }

    @Test
    void aRampTakesItsTimeFromTheFirstStep() {
        LoadProfile run = new LoadProfile(new double[] {2, 0}, new double[] {4, 6});
        assertThat(run.startingWith(5, 1).rootMeanSquare()).isCloseTo(Math.sqrt((25 + 12) / 10.0), within(1e-12));
        assertThat(run.startingWith(5, 9).rootMeanSquare()).isCloseTo(Math.sqrt(100 / 10.0), within(1e-12));
    }
}
