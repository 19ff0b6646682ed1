package gearwise.design.read;

import static gearwise.design.read.Reading.design;
import static gearwise.design.read.Reading.designs;
import static gearwise.design.read.Reading.errors;
import static gearwise.design.read.Reading.notes;
import static gearwise.design.read.Reading.real;
import static org.assertj.core.api.Assertions.assertThat;

import gearwise.advisor.Advisor;
import gearwise.design.Design;
import gearwise.design.Entry;
import gearwise.design.Purpose;
import gearwise.design.Settings;
import gearwise.report.Format;
import gearwise.report.Template;
import gearwise.text.Language;
import gearwise.text.Texts;
import gearwise.units.UnitSystem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MotorColumnsTest {
    private static final String VALUES = "0.37;2.5;6;60;0.002;1.9;2.3;inverter;5;80";
    private static final Map<String, Object> MOTOR = Map.of(
            "power",
            0.37,
            "torque",
            2.5,
            "poles",
            6.0,
            "frequency",
            60.0,
            "inertia",
            0.002,
            "startingTorqueRatio",
            1.9,
            "breakdownTorqueRatio",
            2.3,
            "starter",
            "inverter",
            "brakeTorque",
            5.0,
            "torqueLimit",
            80.0);

    /** With no objections, since a motor states either its power or its torque. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "motorPower;motorTorque;poles;frequency;motorInertia;startingTorqueRatio;breakdownTorqueRatio;starter;brakeTorque;torqueLimit",
                "motor.power;motor.torque;motor.poles;motor.frequency;motor.inertia;motor.startingTorqueRatio;motor.breakdownTorqueRatio;motor.starter;motor.brakeTorque;motor.torqueLimit",
                "Motor power [kW];Motor torque;Poles;Mains frequency [Hz];Motor inertia;Starting torque ratio;Breakdown torque ratio;Starter;Brake torque;Torque limit",
                "Motorleistung;Motormoment [Nm];Polzahl;Netzfrequenz;Trägheitsmoment des Motors;Anlaufmomentverhältnis;Kippmomentverhältnis;Anlaufart;Bremsmoment;Drehmomentgrenze"
            })
    void eachKeyHasAColumn(String heads) {
        Design design = design(Reading.read("a.csv", "torque;inertia;part;" + heads + "\n20;3;A40U35;" + VALUES));
        assertThat(design.motor().stated()).isEqualTo(MOTOR);
        assertThat(design.duty().settings().stated()).isEqualTo(Map.of("outputTorque", 20.0, "inertia", 3.0));
    }

    @Test
    void aGearmotorKeepsItsOwnKeys() {
        List<Design> designs = designs(Reading.REAL.readAll(DesignSource.ofText("a.csv", """
                outputTorque;outputSpeed;part;family;motorPower;startingTorqueRatio
                20;70;NMS40-20;;0.25;2
                20;70;;gearmotor;0.25;2
                20;40;A40U35;;0.25;2
                20;40;;;0.25;2
                """), Purpose.SELECT));
        assertThat(designs.subList(0, 2)).allSatisfy(design -> {
            assertThat(design.motor()).isEqualTo(Settings.NONE);
            assertThat(design.drive().get(0).settings().stated())
                    .containsAllEntriesOf(Map.of("motorPower", 0.25, "startingTorqueRatio", 2.0));
        });
        assertThat(designs.subList(2, 4))
                .allSatisfy(design -> assertThat(design.motor().stated())
                        .isEqualTo(Map.of("power", 0.25, "startingTorqueRatio", 2.0)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Motor          | Siemens 1LE1
            Frequency      | weekly
            Frequency      | 20
            frequency      | 20
            Supply [Hz]    | 50
            Starter        | Q4
            Started        | 2019
            Poles          | 4/2
            Holes          | 6
            Lead           | Meier
            Lead (name)    | Meier
            Distance       | 12
            Distance to pit | far
            Radius         | 300
            Calls          | 3
            Can jam        | in winter
            """)
    void aColumnOfTheUsersOwnThatIsCalledLikeALaterKeyIsStillCarried(String head, String cell) {
        Design design = design(real("a.csv", "outputTorque;part;" + head + "\n20;A40U35;" + cell));
        assertThat(design.extras()).isEqualTo(Map.of(head, cell));
        assertThat(design.motor()).isEqualTo(Settings.NONE);
        assertThat(design.duty().settings().stated()).containsOnlyKeys("outputTorque");
    }

    @Test
    void onlyTheColumnThatDoesNotSuitItsKeyIsLeftToTheUserAndNamed() {
        List<Entry> entries = real("a.csv", "outputTorque;part;Poles;Starter\n20;A40U35;6;Q4");
        assertThat(design(entries).motor().stated()).isEqualTo(Map.of("poles", 6.0));
        assertThat(design(entries).extras()).isEqualTo(Map.of("Poles", "6", "Starter", "Q4"));
        assertThat(notes(entries)).singleElement().asString().contains("\"Starter\" is carried as your own");
    }

    @ParameterizedTest
    @CsvSource({"motor.starter,cannot be", "Brake torque,needs a number", "motor.pols,close to the key motor.poles"})
    void aHeadThatCanOnlyMeanAKeyIsHeldToIt(String head, String error) {
        assertThat(errors(real("a.csv", "outputTorque;part;" + head + "\n20;A40U35;Q4")))
                .singleElement()
                .asString()
                .contains(error);
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void theTemplateHoldsTheMotor(Language language) throws IOException {
        List<Design> examples = designs(real("a.yaml", """
                - name: Set
                  duty: {outputTorque: 20}
                  motor: {power: 0.37, poles: 6, frequency: 60, inertia: 0.002, starter: inverter, brakeTorque: 5}
                  drive: {part: A40U35}
                - {name: Gearmotor, duty: {outputTorque: 20}, drive: {part: NMS40-20, motorPower: 0.25}}
                """));
        for (List<Design> rows : List.of(examples, examples.subList(0, 1))) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Texts texts = Texts.plain(language, UnitSystem.METRIC);
            Template.write(Format.XLSX, Advisor.standard().vocabulary(), rows, texts, out);
            assertThat(designs(Reading.REAL.readAll(DesignSource.of("a.xlsx", out.toByteArray()), Purpose.REVIEW)))
                    .usingRecursiveFieldByFieldElementComparatorIgnoringFields("extras")
                    .isEqualTo(rows);
        }
    }
}
