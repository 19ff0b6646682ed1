package gearwise.formulas.strength;

import static gearwise.formulas.strength.Figures.near;
import static gearwise.formulas.strength.Figures.prints;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Load cycles, bearings and the search for a capacity, by hand arithmetic. */
class LifeTest {
    private static final double[] TORQUES = {30, 10, 0};
    private static final double[] SPEEDS = {50, 100, 0};
    private static final double[] TIMES = {2, 3, 5};

    @Test
    void countsCyclesAndStarts() {
        assertThat(LoadCycles.of(750, 3000)).isEqualTo(1.35e8);
        assertThat(LoadCycles.starts(3000, 5, 25)).isEqualTo(60_000);
    }

    @Test
    void weighsACycleByItsTurns() {
        assertThat(LoadCycles.shareAbove(10, TORQUES, SPEEDS, TIMES)).isEqualTo(0.25);
        // ∛(27000 / 4 + 1000 · 3 / 4)
        prints(LoadCycles.equivalent(3, TORQUES, SPEEDS, TIMES), "19.574");
    }

    @Test
    void aBearingNeedsItsLoadTimesARootOfItsMillionsOfTurns() {
        prints(RollingBearing.BALL.requiredRating(1000, 1000, 450), "3000.0");
        // 27^0.3
        prints(RollingBearing.TAPERED_ROLLER.requiredRating(1000, 1000, 450), "2687.9");
        prints(RollingBearing.BALL.requiredRating(1000, 1, 450), "1000.0");
        assertThat(RollingBearing.BALL.exponent()).isEqualTo(3);
    }

    @Test
    void thrustRaisesTheEquivalentLoad() {
        prints(RollingBearing.BALL.equivalentLoad(1000, 100), "1000.0");
        prints(RollingBearing.BALL.equivalentLoad(1000, 500), "1710.0");
        prints(RollingBearing.TAPERED_ROLLER.equivalentLoad(1000, 500), "1900.0");
        // 300 N in one plane, and 100 + 300 N in the other.
        prints(RollingBearing.reaction(600, 200, 30_000, 50, 100), "500.0");
    }

    @Test
    void findsTheRootOfAPowerLawInTwoSteps() {
        AtomicInteger calls = new AtomicInteger();
        double load = Capacity.solve(
                at -> {
                    calls.incrementAndGet();
                    return Math.sqrt(50 / at);
                },
                7);

        near(load, 50, 1e-9);
        assertThat(calls).hasValue(3);
    }

    @Test
    void findsARootBehindAPlateauOrACliff() {
        near(Capacity.solve(at -> Math.min(2, Math.pow(5000 / at, 8)), 3), 5000, 1e-9);
        near(Capacity.solve(at -> Math.max(0, 3 - at * 100), 1000), 0.02, 1e-9);
        near(Capacity.solve(at -> at < 40 ? 2 : 0.5, 1), 40, 1e-9);
    }
}
