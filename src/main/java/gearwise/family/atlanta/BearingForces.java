package gearwise.family.atlanta;

import gearwise.design.Objection;
import gearwise.design.Settings;
import gearwise.family.StageSheet;
import gearwise.formulas.SpurGears;
import gearwise.text.Message;
import gearwise.units.Unit;
import java.util.List;

/** What the force between the teeth puts on the two bearings of a gear's shaft. */
public final class BearingForces {
    private BearingForces() {}

    public static List<Objection> objections(int number, Settings settings) {
        Double span = settings.find(PairKeys.BEARING_SPAN);
        Double offset = settings.find(PairKeys.GEAR_OFFSET);
        if (span == null && offset == null && !settings.has(PairKeys.BEARING_LAYOUT)) {
            return List.of();
        }
        if (span == null || offset == null) {
            String key = (span == null ? PairKeys.BEARING_SPAN : PairKeys.GEAR_OFFSET).name();
            return List.of(new Objection(number, key, Message.of("atlanta.objection.bearingDistances")));
        }
        if (settings.get(PairKeys.BEARING_LAYOUT) == BearingLayout.BOTH_SIDES && offset > span) {
            return List.of(new Objection(
                    number, PairKeys.GEAR_OFFSET.name(), Message.of("atlanta.objection.outsideBearings")));
        }
        return List.of();
    }

    /** Writes the tooth force, and the bearing forces where the design gives the distances. */
    public static void write(StageSheet sheet, double pinionTorque, double pinionDiameter) {
        sheet.source("ATLANTA, Bearing forces");
        double force = sheet.formula(
                "toothForce",
                Unit.NEWTON,
                SpurGears.toothForce(pinionTorque, pinionDiameter),
                "2000 · T1 / (d1 · cos 20°)",
                "2000 · {} / ({} · cos 20°)",
                pinionTorque,
                pinionDiameter);
        Double span = sheet.statedDrive(PairKeys.BEARING_SPAN);
        Double offset = sheet.statedDrive(PairKeys.GEAR_OFFSET);
        if (span == null || offset == null) {
            sheet.notChecked("atlanta.notChecked.bearingForces");
            return;
        }
        double toSecond =
                sheet.drive(PairKeys.BEARING_LAYOUT) == BearingLayout.BOTH_SIDES ? span - offset : span + offset;
        double first = SpurGears.bearingForce(force, toSecond, span);
        sheet.formula("bearingForce1", Unit.NEWTON, first, "Fn · L2 / L", "{} · {} / {}", force, toSecond, span);
        double second = SpurGears.bearingForce(force, offset, span);
        sheet.formula("bearingForce2", Unit.NEWTON, second, "Fn · L1 / L", "{} · {} / {}", force, offset, span);
    }
}
