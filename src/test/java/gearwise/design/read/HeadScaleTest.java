package gearwise.design.read;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeadScaleTest {
    @ParameterizedTest
    @ValueSource(strings = {"Torque x10", "lb-in x 1,000", "Nm/100", "Nm*10", "M2 [0,1 Nm]", "10³ Nm", "×10^3 N"})
    void findsAPowerOfTen(String head) {
        assertThat(HeadScale.isIn(head)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Torque at 1000 rpm", "M2 / 1000 rpm", "M2/1400", "Max 100", "Ch10", "T2 / 10000 h", "SF 1.0"})
    void takesNoSpeedLifeOrNameForOne(String head) {
        assertThat(HeadScale.isIn(head)).isFalse();
    }
}
