package gearwise.family.atlanta;

import gearwise.design.Objection;
import gearwise.design.Settings;
import gearwise.family.StageSheet;
import gearwise.family.common.ShaftBearings;
import gearwise.formulas.Rotation;
import gearwise.formulas.SpurGears;
import gearwise.formulas.strength.MetalPair;
import gearwise.text.Message;
import gearwise.units.Unit;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the force between the teeth puts on the two bearings of a gear's shaft. */
public final class BearingForces {
    private BearingForces() {}

    public static List<Objection> objections(int number, Settings settings) {
        Double span = settings.find(PairKeys.BEARING_SPAN);
        Double offset = settings.find(PairKeys.GEAR_OFFSET);
        if (span == null && offset == null && !settings.has(PairKeys.BEARING_LAYOUT)) {
            return Stream.of(ShaftBearings.INPUT_RATING, ShaftBearings.OUTPUT_RATING)
                    .flatMap(rating ->
                            ShaftBearings.objections(number, settings, rating, PairKeys.BEARING_SPAN).stream())
                    .toList();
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

    /** How far the pinion's place on its shaft adds to the tilt of its teeth; 0 where the design does not give it. */
    public static double offset(StageSheet sheet, double pinionDiameter) {
        Double span = sheet.statedDrive(PairKeys.BEARING_SPAN);
        Double offset = sheet.statedDrive(PairKeys.GEAR_OFFSET);
        if (span == null || offset == null) {
            return 0;
        }
        boolean overhung = sheet.drive(PairKeys.BEARING_LAYOUT) == BearingLayout.ONE_SIDE;
        double fromMiddle = overhung ? span / 2 + offset : Math.abs(span / 2 - offset);
        return fromMiddle == 0
                ? 0
                : MetalPair.offset(
                        overhung,
                        span,
                        fromMiddle,
                        pinionDiameter,
                        sheet.drive(PairKeys.SHAFT_DIAMETER.byDefault(pinionDiameter / 2)));
    }

    /** Writes the mesh forces, and the bearings' where the design gives the distances; returns a stated rating to judge. */
    public static ShaftBearings.@Nullable Rating write(
            StageSheet sheet, double pinionTorque, GearPair pair, double loadFactor) {
        double pinionDiameter = pair.pinionDiameter();
        sheet.source("ATLANTA, Bearing forces");
        double rim = sheet.formula(
                "tangentialForce",
                Unit.NEWTON,
                Rotation.rimForce(pinionTorque, pinionDiameter),
                "2000 · T1 / d1",
                "2000 · {} / {}",
                pinionTorque,
                pinionDiameter);
        double force = sheet.formula(
                "toothForce",
                Unit.NEWTON,
                SpurGears.toothForce(pinionTorque, pinionDiameter),
                "2000 · T1 / (d1 · cos 20°)",
                "2000 · {} / ({} · cos 20°)",
                pinionTorque,
                pinionDiameter);
        double angle = pair.mesh().workingAngle();
        sheet.formula(
                "separatingForce",
                Unit.NEWTON,
                pair.mesh().separatingForce(rim),
                "Fn · sin αw",
                "{} · sin {}°",
                force,
                Math.toDegrees(angle));
        Double span = sheet.statedDrive(PairKeys.BEARING_SPAN);
        Double offset = sheet.statedDrive(PairKeys.GEAR_OFFSET);
        if (span == null || offset == null) {
            sheet.notChecked("atlanta.notChecked.bearingForces");
            return null;
        }
        double toSecond =
                sheet.drive(PairKeys.BEARING_LAYOUT) == BearingLayout.BOTH_SIDES ? span - offset : span + offset;
        double first = SpurGears.bearingForce(force, toSecond, span);
        sheet.formula("bearingForce1", Unit.NEWTON, first, "Fn · L2 / L", "{} · {} / {}", force, toSecond, span);
        double second = SpurGears.bearingForce(force, offset, span);
        sheet.formula("bearingForce2", Unit.NEWTON, second, "Fn · L1 / L", "{} · {} / {}", force, offset, span);
        ShaftBearings bearings = new ShaftBearings(sheet, loadFactor);
        bearings.input(Math.max(first, second), 0);
        bearings.output(Math.max(first, second), 0, span);
        return bearings.tightest();
    }
}
