package gearwise.formulas;

import static gearwise.units.Imperial.HORSEPOWER;
import static gearwise.units.Imperial.INCH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class HeatBalanceTest {
    private static final double SQUARE_INCH = INCH * INCH;
    private static final double SEVENTY_FAHRENHEIT = (70 - 32) / 1.8;

    @Test
    void givesShigleysExample15Dash3() {
        double temperature = HeatBalance.temperature(
                SEVENTY_FAHRENHEIT, 1.02 * HORSEPOWER, HeatBalance.coefficient(1800, true), 600 * SQUARE_INCH);

        assertThat(temperature * 1.8 + 32).isCloseTo(166, within(0.5));
        assertThat(HeatBalance.leastArea(4.5 * 25.4) / SQUARE_INCH).isCloseTo(557, within(0.5));
    }

    @Test
    void givesShigleysExample15Dash4() {
        double temperature = HeatBalance.temperature(
                SEVENTY_FAHRENHEIT, 0.979 * HORSEPOWER, HeatBalance.coefficient(1720, false), 1100 * SQUARE_INCH);

        // The loss is printed to three digits, which leaves a tenth of a degree open.
        assertThat(temperature * 1.8 + 32).isCloseTo(144.5, within(0.15));
    }

    @Test
    void sheds120WattsAt60DegreesFromATenthOfASquareMetre() {
        assertThat(HeatBalance.area(120, 20, 60)).isCloseTo(0.1, within(1e-12));
    }
}
