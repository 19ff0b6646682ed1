package gearwise.family.plasticspur;

import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.family.Load;
import gearwise.family.StageSheet;
import gearwise.family.Timeline;
import gearwise.family.atlanta.PairKeys;
import gearwise.formulas.PlasticTeeth;
import gearwise.formulas.strength.PomTeeth;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The temperatures of the flanks and the roots, in °C. */
record PlasticHeat(double flank, double root) {
    /** VDI 2736 counts the running time within this many seconds. */
    static final double TEN_MINUTES = 600;

    /** By how much the worst ten minutes of a cycle warm the teeth more than its equivalent load does. */
    static double worstStretch(Load load, double runningShare) {
        Timeline line = load.timeline();
        return line.stated()
                ? Math.max(
                        1,
                        Rounding.meeting(
                                PomTeeth.heatingPower(
                                                line.powers(load.torque(), load.outputSpeed()),
                                                line.times(),
                                                TEN_MINUTES)
                                        / PomTeeth.runningFactor(runningShare),
                                1.0))
                : 1;
    }

    /** Writes both; null where the design lacks a figure that they need. */
    static @Nullable PlasticHeat write(StageSheet sheet, PlasticTables tables, double steadyTorque) {
        double pinionTorque = steadyTorque * worstStretch(sheet.load(), 1);
        double ambient = sheet.duty(Duty.AMBIENT);
        Double thermalValue = sheet.statedDrive(PlasticKeys.THERMAL_VALUE);
        Double width = sheet.statedDrive(PairKeys.FACE_WIDTH);
        if (thermalValue == null || width == null) {
            return null;
        }
        double friction = sheet.factor("mu", tables.heatFactor(sheet.drive(PlasticKeys.LUBRICANT)));
        double pairing = sheet.factor("k", tables.heatFactor(sheet.drive(PlasticKeys.MATE)));
        double flank = sheet.formula(
                "flankTemperature",
                Unit.CELSIUS,
                PlasticTeeth.flankTemperature(ambient, pinionTorque, friction, pairing, width, thermalValue),
                "δu + T1 · µ · k / b · W",
                "{} + {} · {} · {} / {} · {}",
                ambient,
                pinionTorque,
                friction,
                pairing,
                width,
                thermalValue);
        double root = sheet.formula(
                "rootTemperature",
                Unit.CELSIUS,
                PlasticTeeth.rootTemperature(ambient, flank),
                "δu + 0.16 · (δF − δu)",
                "{} + 0.16 · {}",
                ambient,
                flank - ambient);
        return new PlasticHeat(flank, root);
    }

    /** The names of the drive keys that the temperatures need and the design lacks. */
    static List<String> missing(StageSheet sheet) {
        return Stream.of(PlasticKeys.THERMAL_VALUE, PairKeys.FACE_WIDTH)
                .filter(key -> !sheet.stage().settings().has(key))
                .map(Key::name)
                .toList();
    }
}
