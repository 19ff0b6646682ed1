package gearwise.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InterpolationTest {
    private static final double[] XS = {2, 8, 32};
    private static final double[] YS = {10, 40, 10};

    @ParameterizedTest
    @CsvSource({
        "1, 10, 10, 0",
        "2, 10, 10, 0",
        "4, 20, 20, 1",
        "8, 40, 40, 1",
        "16, 30, 20, 2",
        "32, 10, 10, 2",
        "99, 10, 10, 2"
    })
    void readsBetweenTheRowsAndHoldsOutsideThem(double x, double linear, double logLog, int column) {
        assertThat(Interpolation.linear(XS, YS, x)).isCloseTo(linear, within(1e-12));
        assertThat(Interpolation.logLog(XS, YS, x)).isCloseTo(logLog, within(1e-12));
        assertThat(Interpolation.nextAtOrAbove(XS, x)).isEqualTo(column);
    }
}
