package gearwise.design.read;

import static gearwise.design.read.Reading.errors;
import static gearwise.design.read.Reading.real;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A hint is right or absent. */
class HintsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            duty  | inputPower: 1      | Unknown key "inputPower". It belongs under motor, as power.
            duty  | motorPower: 1      | Unknown key "motorPower". It belongs under motor, as power.
            duty  | motorTorque: 1     | Unknown key "motorTorque". It belongs under motor, as torque.
            duty  | inputTorque: 1     | Unknown key "inputTorque". It belongs under motor, as torque.
            duty  | brakeTorque: 1     | brakeTorque belongs under motor.
            duty  | power: 1           | "power" is no key here. It may mean one of these: duty.outputPower, motor.power.
            duty  | starts: 1          | "starts" is no key here. It may mean one of these: duty.startsPerHour, duty.threadStarts, drive.starts.
            duty  | torque: 1          | Unknown key "torque". The nearest known key is outputTorque.
            duty  | Lebensdauer: 1     | Unknown key "Lebensdauer". The nearest known key is life.
            duty  | weight: 1          | Unknown key "weight". The nearest known key is mass.
            duty  | lief: 1            | Unknown key "lief". The nearest known key is life.
            duty  | ouputTorqe: 1      | Unknown key "ouputTorqe". The nearest known key is outputTorque.
            duty  | lift: 1            | Unknown key "lift".
            duty  | minBacklash: 1     | Unknown key "minBacklash".
            duty  | outputForce: 1     | Unknown key "outputForce".
            duty  | colour: red        | Unknown key "colour".
            duty  | shocks: wild       | shocks cannot be "wild". The choices are none, moderate, heavy.
            duty  | environment: wood  | environment cannot be "wood". The choices are normal, damp, food, outdoor.
            motor | speed: 1400        | Unknown key "speed". It belongs under duty, as inputSpeed.
            motor | motorPower: 1      | Unknown key "motorPower". The nearest known key is power.
            drive | motorPower: 1      | motorPower cannot be used with worm-set, which has no motor of its own. It belongs under motor, as power.
            drive | inertia: 1         | "inertia" is no key here. It may mean one of these: duty.inertia, motor.inertia.
            """)
    void namesTheKeyThatIsMeantOrNone(String section, String line, String message) {
        String text = "duty:\n  outputTorque: 5\nmotor:\ndrive:\n  part: A40U35\n";
        assertThat(errors(real("a.yaml", text.replace(section + ":\n", section + ":\n  " + line + "\n"))))
                .singleElement()
                .asString()
                .endsWith(": " + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Input power [kW] | Name a key (it may mean motor.power), or
            inputPower       | Name a key (it may mean motor.power), or
            Speed            | Name a key (it may mean outputSpeed, inputSpeed, linearSpeed), or
            Min backlash     | Name a key, or
            Stall torque     | Name a key, or
            """)
    void doesSoForAHeadToo(String head, String advice) {
        assertThat(errors(real("a.csv", "outputTorque;part;" + head + "\n5;A40U35;1")))
                .singleElement()
                .asString()
                .contains(advice);
    }

    @Test
    void suggestsNoRuleThatIsFarFromWhatWasTyped() {
        assertThat(errors(real("a.yaml", "{duty: {outputTorque: 5}, drive: {part: A40U35}, waivers: 'NOISE: quiet'}")))
                .containsExactly("a.yaml, line 1: Unknown rule \"NOISE\".");
    }
}
