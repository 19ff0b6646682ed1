package gearwise.family.plasticspur;

import gearwise.design.Duty;
import gearwise.design.Environment;
import gearwise.design.Key;
import gearwise.family.Load;
import gearwise.family.StageSheet;
import gearwise.family.atlanta.GearPair;
import gearwise.family.atlanta.PairKeys;
import gearwise.formulas.ToothStrength;
import gearwise.text.Message;
import gearwise.text.Spelling;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rolling and the bending strength of POM teeth; the lesser decides. */
final class PlasticStrength {
    /**
     * The face width in modules where the design states none. It only bounds an unknown strength, so it is on the wide
     * side: that of the broadest plastic rack for its module.
     */
    private static final double WIDEST = 15;

    private final StageSheet sheet;
    private final PlasticTables tables;
    private final GearPair pair;
    private final List<String> missingReadings = new ArrayList<>();
    private final List<String> missingFactors = new ArrayList<>();

    PlasticStrength(StageSheet sheet, PlasticTables tables, GearPair pair) {
        this.sheet = sheet;
        this.tables = tables;
        this.pair = pair;
    }

    /** Without a root temperature, ft is that of the air: the most favourable. */
    PlasticPair.Strength calculate(@Nullable Double rootTemperature, double standstillTorque) {
        double speed = sheet.value("decisiveSpeed", Unit.RPM, decisiveSpeed());
        double life = sheet.duty(Duty.LIFE);
        double safety = sheet.factor("S", sheet.drive(PlasticKeys.SAFETY_FACTOR));
        double load = loadFactor(standstillTorque);
        sheet.formula("serviceFactor", Unit.NONE, load * safety, "KA · S", "{} · {}", load, safety);
        sheet.serviceFactorBasis(Message.of("plastic-spur.serviceFactorBasis", "KA", load, "S", safety));
        Double rolling = rolling(speed, life, safety);
        double bending = bending(speed, life, safety, load, rootTemperature);
        boolean known = missingReadings.isEmpty() && missingFactors.isEmpty();
        String name = known ? "permissibleTorque" : "mostFavourableTorque";
        double ratio = pair.ratio();
        double lesser = rolling == null
                ? sheet.formula(name, Unit.NM, bending * ratio, "T1b · i", "{} · {}", bending, ratio)
                : sheet.formula(
                        name,
                        Unit.NM,
                        Math.min(rolling, bending) * ratio,
                        "min(T1w, T1b) · i",
                        "min({}, {}) · {}",
                        rolling,
                        bending,
                        ratio);
        if (!known) {
            return new PlasticPair.Strength(
                    null, lesser, null, List.copyOf(missingReadings), List.copyOf(missingFactors));
        }
        sheet.utilisation(sheet.load().torque(), lesser);
        sheet.bears(bending * ratio, null);
        Double coveredPeak = sheet.load().peakTorque() == null
                ? null
                : sheet.formula("coveredPeak", Unit.NM, bending * ratio, "T1b · i", "{} · {}", bending, ratio);
        return new PlasticPair.Strength(lesser, null, coveredPeak, List.of(), List.of());
    }

    /** The speed of the plastic gear; of two, the faster. */
    private double decisiveSpeed() {
        Load load = sheet.load();
        if (sheet.drive(PlasticKeys.MATE) == Mate.PLASTIC) {
            return Math.max(load.inputSpeed(), load.outputSpeed());
        }
        return sheet.drive(PlasticKeys.METAL_PINION) ? load.outputSpeed() : load.inputSpeed();
    }

    /** Each load case that applies counts with the top of its range. */
    private double loadFactor(double standstillTorque) {
        boolean reversing = sheet.duty(Duty.REVERSING);
        boolean underLoad = sheet.duty(Duty.STARTS_UNDER_LOAD);
        boolean highInertia = sheet.drive(PlasticKeys.HIGH_INERTIA);
        double starts = reversing || underLoad || highInertia ? tables.loadFactor("starts") : 1;
        double shocks = tables.shockFactors().of(sheet);
        if (shocks > starts && !sheet.overrides("KA")) {
            sheet.reading("plastic-spur.reading.shocks");
        }
        double dynamic = Math.max(starts, shocks);
        double weather = sheet.duty(Duty.ENVIRONMENT) == Environment.OUTDOOR ? tables.loadFactor("outdoor") : 1;
        double standstill = standstillTorque > 0
                ? tables.loadFactor("standstill-" + Spelling.of(sheet.drive(PlasticKeys.LUBRICANT)))
                : 1;
        if (starts * weather * standstill > 1 && !sheet.overrides("KA")) {
            sheet.reading("plastic-spur.reading.loadCases");
        }
        return sheet.factor(
                "KA", dynamic * weather * standstill, "KA1 · KA2 · KA3", "{} · {} · {}", dynamic, weather, standstill);
    }

    private @Nullable Double rolling(double speed, double life, double safety) {
        Double roughness = sheet.drive(PlasticKeys.MATE) == Mate.METAL ? sheet.drive(PlasticKeys.ROUGHNESS) : null;
        LifeGrid grid = tables.rolling(roughness);
        double factor =
                lifeFactor("fnw", grid.of(speed, life), grid.covers(speed, life) && tables.coversRoughness(roughness));
        if (!sheet.overrides("fnw")) {
            sheet.restsOn(tables.rollingCorrections());
        }
        Double diagram = reading(PlasticKeys.ROLLING_TORQUE);
        if (diagram == null) {
            return null;
        }
        return sheet.formula(
                missingFactors.isEmpty() ? "rollingStrength" : "mostFavourableRolling",
                Unit.NM,
                diagram * factor / safety,
                "Tdiagr · fnw / S",
                "{} · {} / {}",
                diagram,
                factor,
                safety);
    }

    private double bending(double speed, double life, double safety, double load, @Nullable Double rootTemperature) {
        int missingBefore = missingReadings.size() + missingFactors.size();
        double warmth = sheet.factor(
                "ft", tables.temperatureFactor(rootTemperature == null ? sheet.duty(Duty.AMBIENT) : rootTemperature));
        double factor = lifeFactor(
                "fnb", tables.bending().of(speed, life), tables.bending().covers(speed, life));
        Double read = reading(PlasticKeys.BENDING_TORQUE);
        if (rootTemperature == null && !sheet.overrides("ft")) {
            missingReadings.addAll(PlasticHeat.missing(sheet));
        }
        boolean known = missingReadings.size() + missingFactors.size() == missingBefore;
        double diagram = read != null ? read : ceiling();
        return sheet.formula(
                known ? "bendingStrength" : "mostFavourableBending",
                Unit.NM,
                diagram * warmth * factor / (safety * load),
                "Tdiagr · ft · fnb / (S · KA)",
                "{} · {} · {} / ({} · {})",
                diagram,
                warmth,
                factor,
                safety,
                load);
    }

    /** The most that the bending diagram can show: what the same teeth would carry in cast iron. */
    private double ceiling() {
        sheet.reading("plastic-spur.reading.ceiling");
        double width = Objects.requireNonNullElse(sheet.statedDrive(PairKeys.FACE_WIDTH), WIDEST * pair.module());
        double form = ToothStrength.formFactor(pair.fewerTeeth());
        double overlap =
                ToothStrength.rootContactFactor(ToothStrength.contactRatio(pair.pinionTeeth(), pair.wheelTeeth()));
        double limit = tables.rootCeiling();
        return sheet.formula(
                "bendingCeiling",
                Unit.NM,
                ToothStrength.rootTorque(limit, form * overlap, width, pair.module(), pair.pinionDiameter()),
                "σFlim · b · m · d1 / (2000 · YFa · Yε)",
                "{} · {} · {} · {} / (2000 · {} · {})",
                limit,
                width,
                pair.module(),
                pair.pinionDiameter(),
                form,
                overlap);
    }

    private double lifeFactor(String name, double tableValue, boolean covered) {
        if (!covered && !sheet.overrides(name)) {
            missingFactors.add(name);
        }
        return sheet.factor(name, tableValue);
    }

    private @Nullable Double reading(Key<Double> key) {
        Double stated = sheet.statedDrive(key);
        if (stated == null) {
            missingReadings.add(key.name());
            return null;
        }
        return sheet.value(key.name(), key.unit(), stated);
    }
}
