package gearwise.family.spur;

import gearwise.catalog.Audit;
import gearwise.catalog.Catalog;
import gearwise.catalog.Cells;
import gearwise.catalog.Curve;
import gearwise.catalog.Table;
import gearwise.family.atlanta.Atlanta;
import gearwise.family.atlanta.LoadFactors;
import gearwise.family.atlanta.Order;
import gearwise.family.atlanta.SpurMaterial;
import gearwise.family.atlanta.ToothMaterials;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Every table that the spur method reads. */
record SpurTables(
        LoadFactors loadFactors,
        ToothMaterials materials,
        Table ratioTable,
        Curve ratioFactors,
        List<SpeedBand> speedBands,
        List<BacklashBand> backlashBands) {

    private static final String RATIOS = "spur-ratio-factors";
    private static final String SPEEDS = "spur-speed-factors";
    private static final String BACKLASH = "spur-backlash";

    /**
     * The speed factors and the lubrication up to a peripheral speed in m/s.
     *
     * @param milled null where milled gears may not run so fast
     * @param viscosity in mm²/s at 50 °C
     */
    record SpeedBand(
            double upTo,
            double ground,
            @Nullable Double milled,
            String lubrication,
            String viscosityClass,
            double viscosity) {}

    /** The guide value in mm for a range of modules; both ends belong to it. */
    record BacklashBand(double fromModule, double toModule, double backlash) {}

    static SpurTables read(Catalog catalog) {
        Table ratios = catalog.table(Atlanta.MAKER, RATIOS);
        return new SpurTables(
                new LoadFactors(catalog),
                new ToothMaterials(catalog),
                ratios,
                ratios.curve("ratio", "KU"),
                catalog.table(Atlanta.MAKER, SPEEDS)
                        .map(row -> new SpeedBand(
                                row.positive("speed"),
                                row.positive("ground"),
                                Cells.positiveOrNull(row, "milled"),
                                row.text("lubrication"),
                                row.text("viscosityClass"),
                                row.positive("viscosity"))),
                catalog.table(Atlanta.MAKER, BACKLASH)
                        .map(row -> new BacklashBand(
                                row.positive("fromModule"), row.positive("toModule"), row.positive("backlash"))));
    }

    /** KU, interpolated, and held outside the table. */
    double ratioFactor(double ratio) {
        return ratioFactors.linear(ratio);
    }

    /** The next faster band, or the last. */
    SpeedBand speedBand(double speed) {
        for (SpeedBand band : speedBands) {
            if (speed <= band.upTo()) {
                return band;
            }
        }
        return speedBands.get(speedBands.size() - 1);
    }

    /** fn of the next faster band, or of the last that has one. */
    double speedFactor(double speed, SpurMaterial material) {
        double factor = 1;
        for (SpeedBand band : speedBands) {
            Double listed = material == SpurMaterial.GROUND ? Double.valueOf(band.ground()) : band.milled();
            factor = listed == null ? factor : listed;
            if (speed <= band.upTo()) {
                break;
            }
        }
        return factor;
    }

    /** Where two bands meet, the greater backlash; null outside them all. */
    @Nullable
    Double backlash(double module) {
        Double backlash = null;
        for (BacklashBand band : backlashBands) {
            if (module >= band.fromModule() && module <= band.toModule()) {
                backlash = band.backlash();
            }
        }
        return backlash;
    }

    void audit(Audit audit) {
        materials.audit(audit);
        Order.rising(audit, RATIOS, ratioTable.numbers("ratio"));
        Order.rising(audit, RATIOS, ratioTable.numbers("KU"));
        Order.rising(audit, SPEEDS, speeds(SpeedBand::upTo));
        Order.rising(audit, SPEEDS, speeds(SpeedBand::ground));
        Order.rising(audit, SPEEDS, speeds(band -> speedFactor(band.upTo(), SpurMaterial.C45)));
        Order.falling(audit, SPEEDS, speeds(SpeedBand::viscosity));
        Order.rising(
                audit,
                BACKLASH,
                backlashBands.stream().mapToDouble(BacklashBand::backlash).toArray());
        for (int i = 1; i < backlashBands.size(); i++) {
            double from = backlashBands.get(i).fromModule();
            audit.near(BACKLASH, "bands-meet", from, backlashBands.get(i - 1).toModule(), 0);
        }
    }

    private double[] speeds(ToDoubleFunction<SpeedBand> column) {
        return speedBands.stream().mapToDouble(column).toArray();
    }
}
