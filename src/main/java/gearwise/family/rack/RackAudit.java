package gearwise.family.rack;

import gearwise.catalog.Audit;
import gearwise.family.atlanta.Pinion;
import gearwise.formulas.SpurGears;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The relations that hold on every sound row of the rack tables. */
final class RackAudit {
    /** The catalogue's helical pinions are this much larger than straight ones: 63.66 mm for 60 mm. */
    private static final double HELICAL_GROWTH = 63.66 / 60;

    private static final double STEEL_KG_PER_MM3 = 7.9e-6;
    private static final double POM_KG_PER_MM3 = 1.42e-6;

    private RackAudit() {}

    static void run(RackTables tables, Audit audit) {
        tables.racks().all().forEach(rack -> rack(rack, audit));
        for (Pinion pinion : tables.steelPinions()) {
            pinion.audit(audit);
            if (!pinion.shrinkDisc().isEmpty()) {
                ShrinkDisc disc = tables.shrinkDisc(pinion.shrinkDisc());
                double hub = disc == null || disc.torqueOn(pinion.bore()) == null ? 0 : disc.hubDiameter();
                audit.near(pinion.code(), "disc-fit", hub, pinion.hubDiameter(), 0);
            }
        }
        for (GuideBush bush : tables.guideBushes().values()) {
            boolean grows = bush.bore() < bush.outerDiameter() && bush.outerDiameter() < bush.flangeDiameter();
            audit.require(bush.code(), "bush-diameters", grows, bush.outerDiameter(), bush.flangeDiameter());
        }
        tables.shrinkDiscs().values().forEach(disc -> disc(disc, audit));
        loads(tables.loads(), audit);
        tables.loadFactors().audit(audit);
        tables.lifeFactors().audit(audit);
    }

    private static void rack(Rack rack, Audit audit) {
        double module = rack.module();
        // Module 1.591 is cut off in print, which alone costs 0.35 mm a metre.
        double tolerance = 0.1 + 0.0004 * rack.length();
        audit.near(rack.code(), "rack-length", rack.length(), SpurGears.rackLength(module, rack.teeth()), tolerance);
        audit.near(rack.code(), "rack-pitch-height", rack.pitchHeight(), rack.height() - module, 0.05);
        Double diameter = rack.diameter();
        if (diameter != null) {
            double chord = 2 * Math.sqrt(Math.max(0, module * (diameter - module)));
            audit.near(rack.code(), "rack-face-width", rack.faceWidth(), chord, 0.1);
        }
        Double weight = rack.weight();
        if (weight != null) {
            double section = diameter == null ? rack.faceWidth() * rack.height() : Math.PI * diameter * diameter / 4;
            double density = rack.series().kind() == RackKind.PLASTIC ? POM_KG_PER_MM3 : STEEL_KG_PER_MM3;
            double solid = section * rack.length() * density;
            audit.require(rack.code(), "rack-weight", weight <= solid + 0.005, weight, solid);
        }
    }

    private static void disc(ShrinkDisc disc, Audit audit) {
        double thinner = 0;
        for (Map.Entry<Double, Double> rating : disc.torques().entrySet()) {
            boolean sound = rating.getValue() > thinner && rating.getKey() < disc.hubDiameter();
            audit.require(disc.code(), "disc-torque", sound, rating.getValue(), thinner);
            thinner = rating.getValue();
        }
    }

    private static void loads(LoadTable loads, Audit audit) {
        Map<String, Double> atSmallerModule = new HashMap<>();
        for (double module : loads.modules()) {
            Map<LoadTable.Column, Double> withFewerTeeth = new EnumMap<>(LoadTable.Column.class);
            for (LoadTable.Line line : loads.lines(module)) {
                double weakerPairing = 0;
                for (Map.Entry<LoadTable.Column, Double> cell : line.torques().entrySet()) {
                    double torque = cell.getValue();
                    above(audit, line, torque, weakerPairing);
                    above(audit, line, torque, withFewerTeeth.put(cell.getKey(), torque));
                    above(audit, line, torque, atSmallerModule.put(cell.getKey() + " " + line.teeth(), torque));
                    double straight = SpurGears.pitchDiameter(module, line.teeth());
                    boolean diameter = torque == straight || Math.abs(torque - straight * HELICAL_GROWTH) < 0.02;
                    audit.require(line.name(), "torque-not-diameter", !diameter, torque, straight);
                    weakerPairing = torque;
                }
            }
        }
    }

    private static void above(Audit audit, LoadTable.Line line, double torque, @Nullable Double lesser) {
        if (lesser != null) {
            audit.require(line.name(), "rack-torque-order", torque > lesser, torque, lesser);
        }
    }
}
