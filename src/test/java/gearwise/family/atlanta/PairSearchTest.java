package gearwise.family.atlanta;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.family.RatioWindow;
import java.util.List;
import org.junit.jupiter.api.Test;

class PairSearchTest {
    private static List<String> pairs(Integer pinion, Integer wheel, RatioWindow window) {
        return new PairSearch(pinion, wheel, window)
                .pairs(2, wanted -> (int) Math.round(wanted)).stream()
                        .map(GearPair::name)
                        .toList();
    }

    @Test
    void takesTheWheelNearestToTheRatioWanted() {
        assertThat(pairs(null, null, new RatioWindow(2.1, 2.6, 2.33)))
                .containsExactly("m2 z15/35", "m2 z20/47", "m2 z25/58");
    }

    @Test
    void theWheelIsTheSmallGearOfAStepUp() {
        assertThat(pairs(null, null, new RatioWindow(0.45, 0.55, 0.5)))
                .containsExactly("m2 z30/15", "m2 z40/20", "m2 z50/25");
    }

    @Test
    void keepsWhatIsStated() {
        RatioWindow window = new RatioWindow(2.7, 3.3, 3.0);

        assertThat(pairs(18, null, window)).containsExactly("m2 z18/54");
        assertThat(pairs(null, 51, window)).containsExactly("m2 z17/51");
        assertThat(pairs(19, 55, window)).containsExactly("m2 z19/55");
        assertThat(pairs(19, 19, window)).isEmpty();
    }

    @Test
    void staysWithinTheTableOfRatioFactors() {
        assertThat(pairs(20, null, new RatioWindow(4.8, 5.9, 5.3))).containsExactly("m2 z20/100");
        assertThat(pairs(null, null, new RatioWindow(5.1, 6.2, 5.6))).isEmpty();
    }

    @Test
    void anOpenWindowGetsRoundRatios() {
        assertThat(pairs(20, null, RatioWindow.ANY))
                .containsExactly("m2 z20/30", "m2 z20/40", "m2 z20/60", "m2 z20/80", "m2 z20/100");
    }
}
