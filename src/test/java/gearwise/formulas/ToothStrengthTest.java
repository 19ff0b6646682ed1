package gearwise.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ToothStrengthTest {
    @Test
    void constantsAreThoseOfTheStandard() {
        // DIN 3990 gives 2.495 for unshifted 20° gears, and 189.8 for steel of 206 000 N/mm².
        assertThat(ToothStrength.ZONE_FACTOR).isCloseTo(2.495, within(0.0005));
        assertThat(ToothStrength.elasticityFactor(206_000)).isCloseTo(189.8, within(0.05));
    }

    @Test
    void contactRatioFollowsThePathOfContact() {
        // In modules: (√(11² − 9.3969²) + √(21² − 18.7939²) − 30 · 0.34202) / 2.95213.
        assertThat(ToothStrength.contactRatio(20, 40)).isCloseTo(1.635, within(0.0005));
    }

    @Test
    void contactFactorsAreOneForASingleToothInMesh() {
        assertThat(ToothStrength.flankContactFactor(1)).isEqualTo(1);
        assertThat(ToothStrength.rootContactFactor(1)).isEqualTo(1);
        assertThat(ToothStrength.flankContactFactor(1.57)).isCloseTo(0.9, within(1e-9));
        assertThat(ToothStrength.rootContactFactor(1.5)).isEqualTo(0.75);
    }

    /** The usual table of YFa for the standard profile without shift. */
    @ParameterizedTest
    @CsvSource({"17, 2.97", "20, 2.80", "25, 2.62", "30, 2.52", "40, 2.40", "50, 2.32", "100, 2.18"})
    void formFactorFitsTheTable(int teeth, double listed) {
        assertThat(ToothStrength.formFactor(teeth)).isCloseTo(listed, within(0.02 * listed));
    }

    @Test
    void torquesBringTheStressToItsLimit() {
        // (600 / 400)² · 30 · 60² · 2 / 3 / 2000, and 200 · 30 · 3 · 60 / (2000 · 2).
        assertThat(ToothStrength.flankTorque(600, 400, 30, 60, 2)).isCloseTo(81, within(1e-9));
        assertThat(ToothStrength.rootTorque(200, 2, 30, 3, 60)).isCloseTo(270, within(1e-9));
    }
}
