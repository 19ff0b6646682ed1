package gearwise.family.wormset;

import gearwise.family.StageSheet;
import gearwise.family.common.ShaftBearings;
import gearwise.formulas.Rotation;
import gearwise.formulas.WormMesh;
import gearwise.formulas.strength.RollingBearing;
import gearwise.units.Unit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The forces in a worm mesh, and on the bearings of both shafts where the design gives their spans. */
final class WormForces {
    private WormForces() {}

    /** Returns a stated load rating to judge. */
    static ShaftBearings.@Nullable Rating write(
            StageSheet sheet, Geometry geometry, double pressureAngle, double meshEfficiency) {
        double torque = sheet.load().torque();
        double lead = geometry.leadAngle();
        sheet.source("");
        double wheel = sheet.formula(
                "wheelForce",
                Unit.NEWTON,
                Rotation.rimForce(torque, geometry.wheelDiameter()),
                "2000 · T / dm2",
                "2000 · {} / {}",
                torque,
                geometry.wheelDiameter());
        double worm = sheet.formula(
                "wormForce",
                Unit.NEWTON,
                WormMesh.wormForce(wheel, lead, meshEfficiency),
                "Ft2 · tan γ / η",
                "{} · tan {}° / {}",
                wheel,
                lead,
                meshEfficiency);
        double apart = sheet.formula(
                "separatingForce",
                Unit.NEWTON,
                WormMesh.separatingForce(wheel, worm, lead, pressureAngle),
                "(Ft2 · cos γ + Ft1 · sin γ) · tan α",
                "({} · cos {}° + {} · sin {}°) · tan {}°",
                wheel,
                lead,
                worm,
                lead,
                pressureAngle);
        Double wormSpan = sheet.statedDrive(WormKeys.WORM_SPAN);
        Double wheelSpan = sheet.statedDrive(WormKeys.WHEEL_SPAN);
        if (wormSpan == null || wheelSpan == null) {
            sheet.notChecked("worm-set.notChecked.bearings");
        }
        if (wormSpan == null && wheelSpan == null) {
            return null;
        }
        ShaftBearings bearings = new ShaftBearings(sheet, Objects.requireNonNullElse(sheet.valueOf("f1"), 1.0));
        if (wormSpan != null) {
            double offset = sheet.drive(WormKeys.WORM_OFFSET.byDefault(wormSpan / 2));
            bearings.input(
                    radial(sheet, "worm", worm, apart, wheel * geometry.wormDiameter() / 2, offset, wormSpan), wheel);
        }
        if (wheelSpan != null) {
            double offset = sheet.drive(WormKeys.WHEEL_OFFSET.byDefault(wheelSpan / 2));
            bearings.output(
                    radial(sheet, "wheel", wheel, apart, worm * geometry.wheelDiameter() / 2, offset, wheelSpan),
                    worm,
                    wheelSpan);
        }
        return bearings.tightest();
    }

    /** Writes both bearings' loads and returns the greater. The thrust tilts the shaft onto either, by the sense of rotation. */
    private static double radial(
            StageSheet sheet,
            String shaft,
            double tangential,
            double apart,
            double moment,
            double offset,
            double span) {
        sheet.source("");
        double greatest = 0;
        for (int bearing = 1; bearing <= 2; bearing++) {
            double toOther = bearing == 1 ? span - offset : offset;
            greatest = Math.max(
                    greatest,
                    sheet.formula(
                            shaft + "BearingForce" + bearing,
                            Unit.NEWTON,
                            RollingBearing.reaction(tangential, apart, moment, toOther, span),
                            "√((Ft · l′)² + (Fr · l′ + Fa · dm / 2)²) / l",
                            "√(({} · {})² + ({} · {} + {})²) / {}",
                            tangential,
                            toOther,
                            apart,
                            toOther,
                            moment,
                            span));
        }
        return greatest;
    }
}
