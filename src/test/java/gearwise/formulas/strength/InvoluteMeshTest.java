package gearwise.formulas.strength;

import static gearwise.formulas.strength.Figures.prints;

import gearwise.formulas.SpurGears;
import gearwise.formulas.ToothStrength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InvoluteMeshTest {
    private static final InvoluteMesh C14 =
            InvoluteMesh.of(4.5, InvoluteGear.of(16, 0.1817), InvoluteGear.of(24, 0.1715));

    /** Method B loads a tooth at its outer point of single contact, which then takes the place of the tip. */
    static InvoluteGear atSingleContact(InvoluteGear gear, double contactRatio) {
        double base = gear.baseDiameter();
        double roll = gear.tipRoll() * base / 2 - Math.PI * Math.cos(SpurGears.PRESSURE_ANGLE) * (contactRatio - 1);
        return new InvoluteGear(gear.teeth(), gear.shift(), Math.hypot(2 * roll, base));
    }

    @Test
    void reproducesGearpiesReportOnTheFzgGearsC14() {
        prints(C14.centreDistance(), "91.5");
        prints(C14.contactRatio(), "1.46");
        prints(C14.zoneFactor(), "2.342");
        prints(ToothStrength.flankContactFactor(C14.contactRatio()), "0.920");
        prints(C14.singleContactFactor(), "1.0702");
        double steel = InvoluteMesh.elasticity(206_000, 0.3, 206_000, 0.3);
        prints(steel, "189.8");
        prints(C14.contactStress(5464.5, 14, steel), "1228.9");
        ToothForm pinion = ToothForm.of(atSingleContact(C14.pinion(), C14.contactRatio()), 1.25, 0.375);
        ToothForm wheel = ToothForm.of(atSingleContact(C14.wheel(), C14.contactRatio()), 1.25, 0.375);
        prints(pinion.formFactor(), "1.689");
        prints(wheel.formFactor(), "1.583");
        prints(pinion.stressFactor(), "1.851");
        prints(wheel.stressFactor(), "1.917");
    }

    @Test
    void clearanceTipsAndForcesByHand() {
        // 91.5 / 4.5 − (18.3634 + 21.843) / 2, and 1000 · sin 22.439° / cos 20°.
        prints(C14.tipClearance(), "0.230");
        prints(C14.separatingForce(1000), "406.2");
        // The tip of a standard gear of 20 teeth is 0.695 modules thick.
        prints(InvoluteGear.of(20, 0).tipThickness(), "0.695");
        prints(InvoluteGear.of(12, 0.2).unshiftedTeeth(), "15.40");
        prints(SpurGears.module(8), "3.175");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            17,      2.957, 1.522, 3.089, 1.566
            20,      2.800, 1.553, 2.908, 1.603
            30,      2.529, 1.623, 2.597, 1.693
            50,      2.333, 1.702, 2.371, 1.801
            100,     2.195, 1.794, 2.212, 1.939
            1000000, 2.063, 1.966, 2.058, 2.25
            """)
    void formFactorsForBothTools(int teeth, String form, String stress, String sharpForm, String sharpStress) {
        InvoluteGear gear = InvoluteGear.of(teeth, 0);
        prints(ToothForm.of(gear, 1.25, 0.38).formFactor(), form);
        prints(ToothForm.of(gear, 1.25, 0.38).stressFactor(), stress);
        prints(ToothForm.of(gear).formFactor(), sharpForm);
        prints(ToothForm.of(gear).stressFactor(), sharpStress);
    }

    @Test
    void aRackMeetsItsClosedForms() {
        InvoluteMesh mesh = InvoluteMesh.of(2, InvoluteGear.of(20, 0), InvoluteGear.RACK);
        prints(mesh.contactRatio(), "1.7688");
        prints(mesh.singleContactFactor(), "1.1120");
        prints(mesh.swapped().singleContactFactor(), "1.0000");
        prints(mesh.zoneFactor(), "2.4946");
    }
}
