package gearwise.formulas.strength;

import static gearwise.formulas.strength.Figures.near;
import static gearwise.formulas.strength.Figures.prints;

import gearwise.formulas.Rotation;
import org.junit.jupiter.api.Test;

class PomTeethTest {
    @Test
    void reproducesTheFvaWorkbenchAndStplus() {
        InvoluteMesh mesh =
                InvoluteMesh.of(1, new InvoluteGear(51, 0.2034, 52.894), new InvoluteGear(52, 0.3143, 53.787));
        InvoluteGear pinionAsCut = new InvoluteGear(51, -0.2030, 52.894);
        InvoluteGear wheelAsCut = new InvoluteGear(52, 0.0117, 53.787);
        double force = Rotation.rimForce(8, 52);

        near(mesh.pinionContact(), 0.600, 0.2);
        near(mesh.swapped().pinionContact(), 0.554, 0.2);
        near(PomTeeth.lossFactor(mesh), 0.0626, 0.2);
        near(
                80
                        + 1848.7
                                * 0.04
                                * PomTeeth.lossFactor(mesh)
                                * PomTeeth.warming(mesh.swapped(), 0, 15, 6, 0.06 / 0.01, 1),
                107.767,
                0.2);
        near(mesh.contactStress(force, 15, InvoluteMesh.elasticity(210_000, 0.3, 4156, 0.34)), 79.893, 0.2);
        near(mesh.rootStress(force, 15, ToothForm.of(wheelAsCut, 1.25, 0.2)), 77.896, 0.21);
        near(PomTeeth.flankLength(mesh.swapped()), 1.330, 0.2);
        near(PomTeeth.wear(mesh.swapped(), 8, 1.324e7, 1e-6, 15), 0.040151, 0.2);
        prints(PomTeeth.deformation(force, 15, 210_000, 4156), "0.038");
        near(ToothForm.of(pinionAsCut, 1.1, 0.2).formFactor(), 2.693, 0.2);
        near(ToothForm.of(pinionAsCut, 1.1, 0.2).stressFactor(), 1.759, 0.2);
        ToothForm pinion = ToothForm.of(InvoluteMeshTest.atSingleContact(pinionAsCut, mesh.contactRatio()), 1.1, 0.2);
        ToothForm wheel = ToothForm.of(InvoluteMeshTest.atSingleContact(wheelAsCut, mesh.contactRatio()), 1.25, 0.2);
        near(pinion.formFactor(), 2.417, 0.2);
        near(wheel.formFactor(), 1.970, 0.2);
        near(pinion.stressFactor(), 1.819, 0.2);
        near(wheel.stressFactor(), 1.984, 0.2);
    }

    @Test
    void reproducesGearpiesReportS30() {
        InvoluteMesh mesh = InvoluteMesh.of(2, InvoluteGear.of(30, 0), InvoluteGear.of(30, 0));
        ToothForm form = ToothForm.of(mesh.pinion(), 1.25, 0.375);
        double force = Rotation.rimForce(10, 60);
        double root = 20 + 41.04 * PomTeeth.warming(mesh, 2148, 15, Math.PI, 0, 1);
        double elasticity = InvoluteMesh.elasticity(3200, 0.35, 3200, 0.35);

        prints(PomTeeth.lossFactor(mesh), "0.1494");
        prints(root, "69.4");
        prints(20 + 41.04 * PomTeeth.warming(mesh, 9000, 15, Math.PI, 0, 1), "226.8");
        prints(form.formFactor(), "2.532");
        prints(form.stressFactor(), "1.625");
        prints(elasticity, "24.091");
        prints(mesh.rootStress(force, 15, form), "32.17");
        prints(mesh.contactStress(force, 15, elasticity), "45.74");
        near(PomTeeth.rootStrength(root, 1e8), 48.04, 0.05);
    }

    @Test
    void aPomWheelOnASteelPinion() {
        InvoluteMesh wheel = InvoluteMesh.of(2, InvoluteGear.of(40, 0), InvoluteGear.of(20, 0));
        double loss = 2 * Rotation.angularSpeed(500) * 0.2 * PomTeeth.lossFactor(wheel);
        double root = 30 + loss * PomTeeth.warming(wheel, 900, 20, Rotation.rimSpeed(40, 500), 0, 1);
        double stress = wheel.rootStress(1.25 * 100, 20, ToothForm.of(wheel.pinion(), 1.25, 0.38));

        prints(PomTeeth.lossFactor(wheel), "0.16606");
        prints(root, "32.25");
        prints(stress, "8.887");
        prints(PomTeeth.rootStrength(root, 1.5e7) / stress, "8.571");
        prints(PomTeeth.flankLength(wheel), "3.573");
        prints(PomTeeth.wear(wheel, 4, 1.5e7, 3.4e-6, 20), "0.0745");
        prints(PomTeeth.deformation(100, 20, 206_000, 2800), "0.013575");
    }

    @Test
    void theGuardsAndTheHousingByHand() {
        InvoluteMesh mesh = InvoluteMesh.of(2, InvoluteGear.of(20, 0), InvoluteGear.of(40, 0));

        prints(PomTeeth.rootStrength(60, 10), "114.0");
        prints(PomTeeth.rootStrength(-10, 1e5), "130.0");
        prints(PomTeeth.rootStrength(200, 1e8), "0.0");
        prints(PomTeeth.modulus(73), "2100");
        prints(PomTeeth.warming(mesh, 0, 20, 1, 6, 0.5), "3.850");
        // 128 by 84 by 60 mm.
        prints(PomTeeth.boxArea(mesh, 20), "0.046944");
    }

    @Test
    void aCycleWarmsAsItsWorstTenMinutesDo() {
        // 100 W for five minutes in ten: 100 · 0.5^0.64
        prints(PomTeeth.heatingPower(new double[] {100, 0}, new double[] {300, 300}, 600), "64.17");
        prints(PomTeeth.heatingPower(new double[] {100, 5}, new double[] {1800, 27_000}, 600), "100.0");
    }
}
