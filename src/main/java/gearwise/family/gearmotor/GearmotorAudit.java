package gearwise.family.gearmotor;

import gearwise.catalog.Audit;
import gearwise.catalog.Curve;
import gearwise.catalog.Row;
import gearwise.catalog.Table;
import gearwise.formulas.GearmotorRating;
import java.util.Map;
import java.util.stream.Collectors;

/** The relations that hold on every sound row of uniGear's tables. */
final class GearmotorAudit {
    /** The input speed in rpm that heads the rating table. */
    private static final double TABLE_SPEED = 1400;

    /** Torques are printed in whole Nm, and the 1.8 kW rows are about 2 % above their power. */
    private static final double TORQUE_STEP = 1;

    private static final double TORQUE_SHARE = 0.025;
    private static final double SPEED_STEP = 0.1;
    private static final double CENTRE_DISTANCE_SHARE = 0.01;
    private static final double BEARING_LAW_SHARE = 0.03;
    private static final double BEARING_LAW_SPEED = 100;

    private GearmotorAudit() {}

    static void check(Ratings ratings, Table radialLoads, Audit audit) {
        ratings.all().forEach(rating -> check(rating, audit));
        Map<String, Size> sizes = ratings.sizes().stream().collect(Collectors.toMap(Size::name, size -> size));
        for (Row row : radialLoads.rows()) {
            Size size = sizes.get(row.text("size"));
            Curve standard = size == null ? null : size.radialTable(Bearings.STANDARD);
            if (standard != null) {
                check(row, standard, audit);
            }
        }
    }

    private static void check(Rating rating, Audit audit) {
        String part = rating.part();
        double speed = TABLE_SPEED / rating.ratio();
        if (rating.printedSpeed() != null) {
            audit.near(part, "output-speed", rating.printedSpeed(), speed, SPEED_STEP);
        }
        Double running = rating.mesh().efficiency();
        Double starting = rating.mesh().startingEfficiency();
        if (running != null) {
            double torque = GearmotorRating.motorTorque(rating.listedPower(), running, speed);
            audit.near(part, "motor-torque", rating.torque(), torque, Math.max(TORQUE_STEP, TORQUE_SHARE * torque));
        }
        if (running != null && starting != null) {
            audit.require(part, "static-efficiency", starting < running, starting, running);
        }
        Double worm = rating.wormDiameter();
        Double wheel = rating.wheelDiameter();
        if (worm != null && wheel != null) {
            double nominal = rating.listedSize().centreDistance();
            audit.near(part, "mesh-fits-size", (worm + wheel) / 2, nominal, CENTRE_DISTANCE_SHARE * nominal);
        }
    }

    private static void check(Row row, Curve standard, Audit audit) {
        double speed = row.positive("outputSpeed");
        double load = row.positive("radialLoad");
        if (row.choice("bearings", Bearings.class) == Bearings.TAPERED) {
            audit.require(
                    row.text("size"), "tapered-bearings", load >= standard.linear(speed), load, standard.linear(speed));
        } else {
            double byLaw = standard.linear(BEARING_LAW_SPEED) * StrictMath.cbrt(BEARING_LAW_SPEED / speed);
            audit.near(row.text("size"), "bearing-life", load, byLaw, BEARING_LAW_SHARE * byLaw);
        }
    }
}
