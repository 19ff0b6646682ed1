package gearwise.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PlasticTeethTest {
    /** The catalogue prints 75 °C and 46 °C, which its own figures do not give. */
    @Test
    void temperaturesOfTheWorkedExample() {
        assertThat(PlasticTeeth.flankTemperature(40, 2.56, 0.05, 10, 20, 500)).isCloseTo(72, within(1e-9));
        assertThat(PlasticTeeth.rootTemperature(40, 72)).isCloseTo(45.12, within(1e-9));
    }
}
