package gearwise.family.common;

import gearwise.design.Duty;
import gearwise.design.Shocks;
import gearwise.family.StageSheet;
import gearwise.formulas.Dynamics;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import org.jspecify.annotations.Nullable;

/** A gearmotor's load class: the harsher of the duty's shocks and, on a direct start, the class of the load's inertia. */
public final class LoadClass {
    private final StageSheet sheet;
    private final Shocks stated;
    private final @Nullable Double reflectedInertia;

    public LoadClass(StageSheet sheet, double ratio) {
        this.sheet = sheet;
        this.stated = sheet.duty(Duty.SHOCKS);
        Double inertia = sheet.load().start().inertia();
        this.reflectedInertia =
                inertia == null || !sheet.motor().direct() ? null : Dynamics.reflectedInertia(inertia, ratio);
    }

    /** Writes JX / JM and returns it; null unless a known inertia is started direct on line. */
    public @Nullable Double writeInertiaRatio() {
        double rotor = sheet.motor().inertia();
        sheet.source("");
        return reflectedInertia == null
                ? null
                : sheet.formula(
                        "inertiaRatio",
                        Unit.NONE,
                        reflectedInertia / rotor,
                        "JX / JM",
                        "{} / {}",
                        reflectedInertia,
                        rotor);
    }

    public Shocks shocks() {
        return with(sheet.motor().inertia());
    }

    /** The class with a motor of this inertia; null where the load is then beyond the classes that there are. */
    public @Nullable Shocks shocksWith(double motorInertia) {
        return reflectedInertia == null || reflectedInertia / motorInertia <= sheet.limit("nmsInertiaHeavy")
                ? with(motorInertia)
                : null;
    }

    private Shocks with(double motorInertia) {
        double ratio = reflectedInertia == null ? 0 : Rounding.settle(reflectedInertia / motorInertia);
        Shocks byInertia = ratio <= sheet.limit("nmsInertiaSteady")
                ? Shocks.NONE
                : ratio <= sheet.limit("nmsInertiaModerate") ? Shocks.MODERATE : Shocks.HEAVY;
        return byInertia.compareTo(stated) > 0 ? byInertia : stated;
    }
}
