package gearwise.family.atlanta;

import gearwise.design.Duty;
import gearwise.family.StageSheet;
import gearwise.family.common.ToothDuty;
import gearwise.formulas.ToothStrength;
import gearwise.formulas.strength.InvoluteMesh;
import gearwise.formulas.strength.LoadCycles;
import gearwise.formulas.strength.MetalCapacity;
import gearwise.formulas.strength.MetalPair;
import gearwise.formulas.strength.ToothForm;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import org.jspecify.annotations.Nullable;

/** Writes the rating of a steel or cast pair, or of a rack, after DIN 3990-11. */
public final class MetalRating {
    public static final String METHOD = "After DIN 3990-11";

    /**
     * What the teeth must bear.
     *
     * @param torque at the output
     * @param forcePerTorque the N at the pitch circle for each Nm of it
     * @param loadFactor KA
     * @param reserve what the engineer asks for beyond the usual, as a factor on every load
     * @param wheelShare the load cycles of a wheel's tooth for each of the pinion's
     */
    public record Service(double torque, double forcePerTorque, double loadFactor, double reserve, double wheelShare) {}

    private final StageSheet sheet;
    private final MetalPair pair;
    private final MetalCapacity capacity;
    private final Service service;
    private final double leastPitting;
    private final double leastRoot;

    private MetalRating(StageSheet sheet, MetalPair pair, Service service) {
        this.sheet = sheet;
        this.pair = pair;
        this.capacity = new MetalCapacity(pair);
        this.service = service;
        this.leastPitting = sheet.limit("leastPittingSafety");
        this.leastRoot = sheet.limit("leastRootSafety");
    }

    /** Null for teeth so odd that the formulas give no figure. */
    public static @Nullable ToothRating write(StageSheet sheet, MetalPair pair, Service service) {
        MetalRating rating = new MetalRating(sheet, pair, service);
        MetalCapacity.Stresses stress = rating.capacity.stresses(1);
        MetalCapacity.Stresses strength = rating.capacity.strengths(Double.MAX_VALUE, Double.MAX_VALUE);
        boolean meshes =
                pair.mesh().contactRatio() > 0 && strength.pittingSafety(stress) > 0 && strength.rootSafety(stress) > 0;
        return meshes ? rating.write() : null;
    }

    private ToothRating write() {
        InvoluteMesh mesh = pair.mesh();
        sheet.source(METHOD);
        sheet.value("accuracyGrade", Unit.NONE, pair.grade());
        double speed = sheet.load().inputSpeed();
        double life = sheet.duty(Duty.LIFE);
        double cycles = sheet.formula(
                "loadCycles", Unit.NONE, LoadCycles.of(speed, life), "60 · n1 · L", "60 · {} · {}", speed, life);
        double factor = service.loadFactor() * service.reserve();
        if (service.reserve() > 1) {
            sheet.value("ownReserve", Unit.NONE, service.reserve());
        }
        double tangential = service.torque() * service.forcePerTorque();
        MetalCapacity.Stresses stress = stresses(tangential, factor);
        MetalCapacity.Stresses strength = strengths(cycles);
        sheet.value("pinionFlankLimit", Unit.N_PER_MM2, strength.pinionFlank());
        sheet.value("wheelFlankLimit", Unit.N_PER_MM2, strength.wheelFlank());
        sheet.value("pinionRootLimit", Unit.N_PER_MM2, strength.pinionRoot());
        sheet.value("wheelRootLimit", Unit.N_PER_MM2, strength.wheelRoot());
        double pitting = sheet.formula(
                "pittingSafety",
                Unit.NONE,
                strength.pittingSafety(stress),
                "min(σHG1 / σH1, σHG2 / σH2)",
                "min({} / {}, {} / {})",
                strength.pinionFlank(),
                stress.pinionFlank(),
                strength.wheelFlank(),
                stress.wheelFlank());
        double root = sheet.formula(
                "rootSafety",
                Unit.NONE,
                strength.rootSafety(stress),
                "min(σFG1 / σF1, σFG2 / σF2)",
                "min({} / {}, {} / {})",
                strength.pinionRoot(),
                stress.pinionRoot(),
                strength.wheelRoot(),
                stress.wheelRoot());
        MetalCapacity.Forces forces = capacity.forces(strength, leastPitting, leastRoot);
        double perTorque = service.forcePerTorque() * factor;
        double permissible = sheet.value("standardTorque", Unit.NM, forces.around(tangential * factor) / perTorque);
        if (forces.greatest() > forces.unbroken()) {
            sheet.reading("strength.reading.step");
            sheet.value("gapFrom", Unit.NM, forces.unbroken() / perTorque);
            sheet.value("gapTo", Unit.NM, forces.step() / perTorque);
        }
        return new ToothRating(
                Rounding.meeting(pitting, leastPitting),
                Rounding.meeting(root, leastRoot),
                permissible,
                bearablePeak(speed),
                Rounding.settle(pair.speedFigure()),
                pair.grade(),
                Rounding.settle(mesh.contactRatio()),
                Math.min(capacity.pinionForm().notch(), capacity.wheelForm().notch()),
                Rounding.settle(
                        Math.min(mesh.pinion().unshiftedTeeth(), mesh.wheel().unshiftedTeeth())),
                Math.min(mesh.pinion().tipThickness(), mesh.wheel().tipThickness()),
                mesh.tipClearance());
    }

    private MetalCapacity.Stresses strengths(double pinionCycles) {
        return capacity.strengths(pinionCycles, pinionCycles * service.wheelShare());
    }

    /** A peak is the real load, so it takes no KA; and teeth that bear one peak bear every lower one. */
    private double bearablePeak(double speed) {
        MetalCapacity.Stresses strength = strengths(ToothDuty.peakCycles(sheet, speed));
        return Rounding.settle(
                capacity.forces(strength, leastPitting, leastRoot).greatest()
                        / (service.forcePerTorque() * service.reserve()));
    }

    private MetalCapacity.Stresses stresses(double force, double factor) {
        InvoluteMesh mesh = pair.mesh();
        MetalPair.Factors k = capacity.factors(force * factor);
        MetalCapacity.Stresses stress = capacity.stresses(force * factor);
        sheet.value("KV", Unit.NONE, k.dynamic());
        sheet.value("KHbeta", Unit.NONE, k.flankFace());
        sheet.value("KHalpha", Unit.NONE, k.flankSharing());
        sheet.value("KFbeta", Unit.NONE, k.rootFace());
        sheet.value("KFalpha", Unit.NONE, k.rootSharing());
        double nominal = sheet.formula(
                "contactStress",
                Unit.N_PER_MM2,
                mesh.contactStress(force, pair.width(), pair.elasticity()),
                "ZH · ZE · Zε · √(Ft / (b · d1) · (1 + 1/u))",
                "{} · {} · {} · √({} / ({} · {}) · {})",
                mesh.zoneFactor(),
                pair.elasticity(),
                ToothStrength.flankContactFactor(mesh.contactRatio()),
                force,
                pair.width(),
                mesh.pinionDiameter(),
                1 + 1 / mesh.ratio());
        flank("pinionFlankStress", stress.pinionFlank(), mesh, nominal, factor, k);
        flank("wheelFlankStress", stress.wheelFlank(), mesh.swapped(), nominal, factor, k);
        root("pinionRootStress", stress.pinionRoot(), capacity.pinionForm(), force, factor, k);
        root("wheelRootStress", stress.wheelRoot(), capacity.wheelForm(), force, factor, k);
        return stress;
    }

    private void flank(
            String name, double stress, InvoluteMesh mesh, double nominal, double factor, MetalPair.Factors k) {
        sheet.formula(
                name,
                Unit.N_PER_MM2,
                stress,
                "ZB,D · σH0 · √(KA · KV · KHβ · KHα)",
                "{} · {} · √({} · {} · {} · {})",
                mesh.singleContactFactor(),
                nominal,
                factor,
                k.dynamic(),
                k.flankFace(),
                k.flankSharing());
    }

    private void root(String name, double stress, ToothForm form, double force, double factor, MetalPair.Factors k) {
        sheet.formula(
                name,
                Unit.N_PER_MM2,
                stress,
                "Ft / (b · m) · YFa · YSa · Yε · KA · KV · KFβ · KFα",
                "{} / ({} · {}) · {} · {} · {} · {} · {} · {} · {}",
                force,
                pair.width(),
                pair.mesh().module(),
                form.formFactor(),
                form.stressFactor(),
                ToothStrength.rootContactFactor(pair.mesh().contactRatio()),
                factor,
                k.dynamic(),
                k.rootFace(),
                k.rootSharing());
    }
}
