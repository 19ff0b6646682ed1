package gearwise.family.rack;

import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.family.atlanta.PairKeys;
import gearwise.family.atlanta.Pinion;
import gearwise.family.atlanta.PinionKind;
import gearwise.formulas.SpurGears;
import gearwise.units.Rounding;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The rack and the pinion that a stage names or describes. Whatever it leaves open is null.
 *
 * @param rack null for a rack that is in no catalogue
 * @param stockPinion the pinion with a full order code, where the catalogue has one
 * @param pinion as stated or ordered, else the rack's usual one
 * @param pitchDiameter in mm
 */
record RackPair(
        @Nullable Rack rack,
        @Nullable Pinion stockPinion,
        @Nullable PinionKind pinion,
        @Nullable Double module,
        @Nullable Integer teeth,
        @Nullable Double pitchDiameter) {

    /** How far a stated size may be from the catalogue's and still mean it: module 1.591 is printed cut off. */
    private static final double ROUNDING = 0.002;

    /** A pinion's order code as the part stands for that pinion on the steel rack of its pitch. */
    static RackPair of(Stage stage, RackTables tables) {
        Settings settings = stage.settings();
        Rack rack = tables.racks().named(stage.part());
        Pinion ordered = orderedPinion(stage, tables);
        if (rack == null && stage.part() != null && ordered != null) {
            rack = tables.racks().steel(ordered.module());
        }
        Double module = PairKeys.module(settings);
        Integer teeth = settings.find(RackKeys.PINION_TEETH);
        PinionKind kind = settings.find(RackKeys.PINION);
        Double diameter = settings.find(RackKeys.PITCH_DIAMETER);
        if (ordered != null) {
            module = ordered.module();
            teeth = ordered.teeth();
            kind = ordered.kind();
        }
        if (rack != null) {
            module = rack.module();
            kind = kind == null ? rack.usualPinion() : kind;
        }
        if (module != null && teeth == null && diameter != null) {
            teeth = wholeTeeth(diameter, module);
        } else if (module != null && teeth != null && diameter == null) {
            diameter = Rounding.settle(SpurGears.pitchDiameter(module, teeth));
        }
        Pinion stock = ordered == null && rack != null && kind != null && teeth != null
                ? tables.pinions().sized(kind, rack.module(), teeth)
                : ordered;
        return new RackPair(rack, stock, kind, module, teeth, diameter);
    }

    /** The pinion that the stage names by its order code, as its part or beside the rack. */
    static @Nullable Pinion orderedPinion(Stage stage, RackTables tables) {
        Pinion asPart = tables.pinions().named(stage.part());
        return asPart != null ? asPart : tables.pinions().named(stage.settings().find(RackKeys.PINION_PART));
    }

    static boolean same(double stated, double listed) {
        return Math.abs(stated - listed) <= ROUNDING * listed;
    }

    /** Whether the pitch diameter is module · teeth, as the load tables presume. A helical pinion's is greater. */
    boolean standard() {
        return module != null && teeth != null && pitchDiameter != null && same(pitchDiameter, module * teeth);
    }

    /** The pitch diameter of a pair that is fit for a review. */
    double diameter() {
        return Objects.requireNonNull(pitchDiameter);
    }

    /** From the pinion's axis to the rack's back, in mm; to its pitch line where the rack is in no catalogue. */
    double size() {
        return diameter() / 2 + (rack == null ? 0 : rack.pitchHeight());
    }

    RackPair on(Rack other) {
        return new RackPair(other, stockPinion, pinion, module, teeth, pitchDiameter);
    }

    private static @Nullable Integer wholeTeeth(double diameter, double module) {
        int teeth = (int) Math.rint(diameter / module);
        return teeth > 0 && same(diameter, module * teeth) ? teeth : null;
    }
}
