package gearwise.formulas.strength;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;

/** Compares a result with a printed figure. */
final class Figures {
    private Figures() {}

    /** To the digits that it is printed with. */
    static void prints(double actual, String printed) {
        BigDecimal figure = new BigDecimal(printed);
        assertThat(actual).isCloseTo(figure.doubleValue(), within(figure.ulp().doubleValue() * 0.5001));
    }

    static void near(double actual, double expected, double percent) {
        assertThat(actual).isCloseTo(expected, withinPercentage(percent));
    }
}
