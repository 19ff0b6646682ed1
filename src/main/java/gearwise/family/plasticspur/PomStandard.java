package gearwise.family.plasticspur;

import gearwise.design.Duty;
import gearwise.design.Settings;
import gearwise.family.Figure;
import gearwise.family.Housing;
import gearwise.family.Load;
import gearwise.family.StageSheet;
import gearwise.family.atlanta.GearPair;
import gearwise.family.atlanta.PairKeys;
import gearwise.family.common.ToothDuty;
import gearwise.formulas.Rotation;
import gearwise.formulas.ToothStrength;
import gearwise.formulas.strength.Capacity;
import gearwise.formulas.strength.GearMetal;
import gearwise.formulas.strength.InvoluteMesh;
import gearwise.formulas.strength.LoadCycles;
import gearwise.formulas.strength.PomTeeth;
import gearwise.formulas.strength.ToothForm;
import gearwise.text.Message;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Writes the rating of a POM pair after VDI 2736 part 2. */
final class PomStandard {
    private static final String METHOD = "After VDI 2736";

    /** In modules, where the design states none: the widths of series 22 are lost. */
    private static final double USUAL_WIDTH = 8;

    private static final double STEEL_MODULUS = 206_000;

    /** R in K·m²/W. */
    private static final double CLOSED_HOUSING = 0.06;

    /** A plastic gear, as the pinion of its mesh. */
    private record Gear(InvoluteMesh mesh, ToothForm form, double speed) {}

    private final StageSheet sheet;
    private final GearPair pair;
    private final PlasticTables.Friction friction;
    private final boolean onMetal;
    private final boolean dry;
    private final List<Gear> gears = new ArrayList<>();
    private final double width;
    private final double ambient;
    private final double life;
    private final double runningShare;
    private final double housing;
    /** The W that warm the teeth for each Nm of the stage's torque. */
    private final double powerPerTorque;

    private final double lossPerTorque;
    private final @Nullable Double wearCoefficient;
    private final double reserve;
    private final double factor;
    private final double leastRoot;

    /** Follows the maker's method on the sheet, and takes its KA. */
    PomStandard(StageSheet sheet, PlasticTables tables, GearPair pair) {
        this.sheet = sheet;
        this.pair = pair;
        Load load = sheet.load();
        Mate mate = sheet.drive(PlasticKeys.MATE);
        PlasticLubricant lubricant = sheet.drive(PlasticKeys.LUBRICANT);
        this.friction = tables.friction(mate, lubricant);
        this.onMetal = mate == Mate.METAL;
        this.dry = lubricant == PlasticLubricant.DRY;
        InvoluteMesh mesh = pair.mesh();
        boolean metalPinion = onMetal && sheet.drive(PlasticKeys.METAL_PINION);
        if (!metalPinion) {
            gears.add(new Gear(mesh, ToothForm.of(mesh.pinion()), load.inputSpeed()));
        }
        if (metalPinion || !onMetal) {
            gears.add(new Gear(mesh.swapped(), ToothForm.of(mesh.wheel()), load.outputSpeed()));
        }
        this.width = sheet.drive(PairKeys.FACE_WIDTH.byDefault(USUAL_WIDTH * pair.module()));
        this.ambient = sheet.duty(Duty.AMBIENT);
        this.life = sheet.duty(Duty.LIFE);
        Double run = load.timeline().longestRun();
        this.runningShare = run == null
                ? 1
                : Math.max(sheet.duty(Duty.DUTY_CYCLE) / 100, Math.min(1, run / PlasticHeat.TEN_MINUTES));
        // Oil needs a housing; other gears are taken to run in the open unless the design gives one.
        this.housing = lubricant == PlasticLubricant.OIL || sheet.statedDrive(Housing.AREA) != null
                ? CLOSED_HOUSING / sheet.drive(Housing.AREA.byDefault(Rounding.down(PomTeeth.boxArea(mesh, width))))
                : 0;
        this.powerPerTorque = Rotation.angularSpeed(load.outputSpeed()) * PlasticHeat.worstStretch(load, runningShare);
        this.lossPerTorque = powerPerTorque * friction.mu() * PomTeeth.lossFactor(mesh);
        this.wearCoefficient = dry && onMetal ? tables.wearCoefficient(sheet.drive(PlasticKeys.ROUGHNESS)) : null;
        this.reserve = ownReserve();
        this.factor = Objects.requireNonNull(sheet.valueOf("KA")) * reserve;
        boolean intermittent = Rounding.settle(100 * runningShare) <= sheet.limit("pomIntermittentShare");
        this.leastRoot = sheet.limit(intermittent ? "pomIntermittentSafety" : "pomContinuousSafety");
    }

    /** Null for teeth so odd that the formulas give no figure. */
    @Nullable
    PomRating write(PlasticPair.Strength makers, boolean makersHeat) {
        if (!gears.stream().allMatch(gear -> rootStress(gear, 1) > 0 && PomTeeth.flankLength(gear.mesh()) > 0)) {
            return null;
        }
        double torque = sheet.load().torque();
        boolean decides = !makers.missingReadings().isEmpty();
        sheet.detail("method", Message.of(decides ? "strength.method.vdi2736" : "strength.method.maker"));
        sheet.source("");
        sheet.value("faceWidth", Unit.MM, width);
        sheet.source(METHOD);
        Gear fastest = worst(Gear::speed);
        double cycles = sheet.formula(
                "loadCycles", Unit.NONE, cycles(fastest), "60 · n · L", "60 · {} · {}", fastest.speed(), life);
        double flank = writeHeat(torque, makersHeat);
        double root = writeRoot(torque);
        double modulus = modulus(torque);
        sheet.value(
                "contactStress",
                Unit.N_PER_MM2,
                pair.mesh()
                        .contactStress(
                                force(torque),
                                width,
                                InvoluteMesh.elasticity(
                                        modulus,
                                        PomTeeth.POISSON,
                                        onMetal ? STEEL_MODULUS : modulus,
                                        onMetal ? GearMetal.POISSON : PomTeeth.POISSON)));
        double deflection = writeSafety(
                "deflectionSafety",
                "λlim / λ",
                "pomDeformation",
                sheet.value("deformation", Unit.MM, deformation(torque)));
        Double wear = wearCoefficient == null
                ? null
                : writeSafety("wearSafety", "Wlim / Wm", "pomWear", sheet.value("flankWear", Unit.MM, wear(torque)));
        double permissible =
                sheet.value("standardTorque", Unit.NM, Rounding.meeting(permissible(torque, makersHeat), torque));
        boolean wearOpen = dry && wear == null && sheet.valueOf("rollingStrength") == null;
        double peak = Rounding.settle(bearablePeak(torque));
        if (decides) {
            sheet.reading("plastic-spur.reading.vdi2736");
            sheet.bears(peak, null);
            if (!wearOpen) {
                permits(
                        torque,
                        Math.min(permissible, Objects.requireNonNullElse(makers.mostFavourableTorque(), permissible)));
            }
        }
        return new PomRating(
                decides,
                Rounding.meeting(flank, sheet.limit("pomServiceTemperature")),
                Rounding.meeting(root, leastRoot),
                leastRoot,
                deflection,
                wear,
                wearOpen,
                permissible,
                peak,
                cycles,
                Rounding.settle(width / pair.module()),
                sheet.statedDrive(PairKeys.FACE_WIDTH) == null);
    }

    /** Above the permissible torque the pair is not overloaded but unknown, so it has no utilisation. */
    private void permits(double torque, double permissible) {
        if (Rounding.meeting(torque, sheet.value("permissibleTorque", Unit.NM, permissible)) <= permissible) {
            sheet.utilisation(Math.min(torque, permissible), permissible);
        }
    }

    /** The guideline has its own safety and life curve, but an engineer's harsher figure must still count. */
    private double ownReserve() {
        double own =
                Math.max(1, Objects.requireNonNull(sheet.valueOf("S")) / Settings.NONE.get(PlasticKeys.SAFETY_FACTOR));
        for (String name : List.of("ft", "fnb", "fnw")) {
            Figure figure = Objects.requireNonNull(sheet.figure(name));
            own *= Math.max(1, Objects.requireNonNullElse(figure.tableValue(), 0.0) / figure.value());
        }
        return own;
    }

    private double writeHeat(double torque, boolean makersHeat) {
        double loss = sheet.formula(
                "powerLoss",
                Unit.WATT,
                lossPerTorque * torque,
                "P · µ · HV",
                "{} · {} · {}",
                torque * powerPerTorque,
                friction.mu(),
                PomTeeth.lossFactor(pair.mesh()));
        Gear hottest = worst(gear -> warming(gear, friction.flank()));
        String formula = "ϑa + Pv · (k / (b · z · (v · m)^0.75) + R / A) · ED^0.64";
        sheet.formula(
                makersHeat ? "standardRootTemperature" : "rootTemperature",
                Unit.CELSIUS,
                temperature(hottest, friction.root(), torque),
                formula,
                "{} + {} · {}",
                ambient,
                loss,
                warming(hottest, friction.root()));
        return sheet.formula(
                makersHeat ? "standardFlankTemperature" : "flankTemperature",
                Unit.CELSIUS,
                temperature(hottest, friction.flank(), torque),
                formula,
                "{} + {} · {}",
                ambient,
                loss,
                warming(hottest, friction.flank()));
    }

    private double writeRoot(double torque) {
        Gear weakest = worst(gear -> -rootSafety(gear, torque));
        double stress = sheet.formula(
                "rootStress",
                Unit.N_PER_MM2,
                rootStress(weakest, torque * factor),
                "KA · YFa · YSa · Yε · Ft / (b · m)",
                "{} · {} · {} · {} · {} / ({} · {})",
                factor,
                weakest.form().formFactor(),
                weakest.form().stressFactor(),
                ToothStrength.rootContactFactor(pair.mesh().contactRatio()),
                force(torque),
                width,
                pair.module());
        double limit = sheet.value("rootLimit", Unit.N_PER_MM2, rootStrength(weakest, torque, cycles(weakest)));
        return sheet.formula(
                "rootSafety", Unit.NONE, rootSafety(weakest, torque), "σFG / σF", "{} / {}", limit, stress);
    }

    private double writeSafety(String name, String formula, String limit, double actual) {
        double allowed = sheet.limit(limit) * pair.module();
        return Rounding.meeting(
                sheet.formula(name, Unit.NONE, allowed / actual, formula, "{} / {}", allowed, actual), 1.0);
    }

    /** In air that is too hot by itself, no torque is permissible. */
    private double permissible(double torque, boolean makersHeat) {
        return reserveAt(torque * 1e-9, makersHeat) == 0
                ? 0
                : Capacity.solve(load -> reserveAt(load, makersHeat), torque);
    }

    /** The least of what each check has to spare at a torque, as a factor. */
    private double reserveAt(double torque, boolean makersHeat) {
        double least = sheet.limit("pomDeformation") * pair.module() / deformation(torque);
        // Where the maker's formula judges the flanks, the roots must still stay within the fit of their strength.
        double hottest = sheet.limit(makersHeat ? "pomHottestFlank" : "pomServiceTemperature");
        for (Gear gear : gears) {
            double rise = temperature(gear, makersHeat ? friction.root() : friction.flank(), torque) - ambient;
            least = Math.min(least, Math.max(0, hottest - ambient) / rise);
            least = Math.min(least, rootSafety(gear, torque) / leastRoot);
        }
        return wearCoefficient == null ? least : Math.min(least, sheet.limit("pomWear") * pair.module() / wear(torque));
    }

    /** A peak is the real load, so it takes no KA. It meets roots that are as warm as the steady load makes them. */
    private double bearablePeak(double torque) {
        return gears.stream()
                .mapToDouble(gear -> rootStrength(gear, torque, ToothDuty.peakCycles(sheet, gear.speed()))
                        / rootStress(gear, reserve)
                        / leastRoot)
                .min()
                .orElseThrow();
    }

    private double rootSafety(Gear gear, double torque) {
        return rootStrength(gear, torque, cycles(gear)) / rootStress(gear, torque * factor);
    }

    private double rootStrength(Gear gear, double torque, double cycles) {
        return PomTeeth.rootStrength(temperature(gear, friction.root(), torque), cycles);
    }

    private double rootStress(Gear gear, double torque) {
        return gear.mesh().rootStress(force(torque), width, gear.form());
    }

    private double deformation(double torque) {
        return PomTeeth.deformation(force(torque), width, modulus(torque), onMetal ? STEEL_MODULUS : modulus(torque));
    }

    private double modulus(double torque) {
        return PomTeeth.modulus(temperature(worst(gear -> warming(gear, friction.root())), friction.root(), torque));
    }

    /** Of the one plastic gear that runs on steel. */
    private double wear(double torque) {
        Gear gear = gears.get(0);
        double own = Rotation.torqueAtRim(force(torque), gear.mesh().pinionDiameter());
        return PomTeeth.wear(gear.mesh(), own, cycles(gear), Objects.requireNonNull(wearCoefficient), width);
    }

    private double temperature(Gear gear, double k, double torque) {
        return ambient + lossPerTorque * torque * warming(gear, k);
    }

    private double warming(Gear gear, double k) {
        double speed = Rotation.rimSpeed(pair.pinionDiameter(), sheet.load().inputSpeed());
        return PomTeeth.warming(gear.mesh(), k, width, speed, housing, runningShare);
    }

    private double cycles(Gear gear) {
        return LoadCycles.of(gear.speed(), life);
    }

    private double force(double torque) {
        return Rotation.rimForce(torque, pair.wheelDiameter());
    }

    private Gear worst(ToDoubleFunction<Gear> figure) {
        return gears.stream().max(Comparator.comparingDouble(figure)).orElseThrow();
    }
}
