package gearwise.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class OperatingTimeTest {
    @Test
    void fiveStartsAnHourAtAQuarterOfTheTimeAreRunsOfThreeMinutes() {
        assertThat(OperatingTime.period(5)).isEqualTo(720);
        assertThat(OperatingTime.run(25, 720)).isEqualTo(180);
        assertThat(OperatingTime.dutyCycle(180, 720)).isEqualTo(25);
        assertThat(OperatingTime.startsPerHour(2, 720)).isEqualTo(10);
    }

    @Test
    void theBusiestDayCounts() {
        assertThat(OperatingTime.hoursPerDay(25, 7200)).isEqualTo(6);
        assertThat(OperatingTime.hoursPerDay(25, 12 * 3600)).isEqualTo(12);
        assertThat(OperatingTime.hoursPerDay(25, 30 * 3600)).isEqualTo(24);
    }

    @Test
    void aYearHoldsOnlyTheHoursThatRun() {
        assertThat(OperatingTime.hoursPerYear(8, 250, 40)).isEqualTo(800);
    }

    @Test
    void theEquivalentTorqueWearsAsMuch() {
        // 10 Nm for 300 turns and 30 Nm for 100.
        assertThat(OperatingTime.equivalentTorque(100 * 300 + 900 * 100, 400)).isCloseTo(17.3205, within(5e-5));
    }
}
