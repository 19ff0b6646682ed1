package gearwise.family.atlanta;

import gearwise.catalog.Audit;
import gearwise.catalog.Catalog;
import gearwise.catalog.Row;
import gearwise.design.DriverShocks;
import gearwise.design.Duty;
import gearwise.design.Shocks;
import gearwise.family.StageSheet;
import gearwise.text.Spelling;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The load factor KA for steel gears and racks, by the shocks of the driver and of the driven machine. */
public final class LoadFactors {
    private static final String TABLE = "load-factors";

    private final Map<DriverShocks, Map<Shocks, Double>> factors = new EnumMap<>(DriverShocks.class);

    public LoadFactors(Catalog catalog) {
        for (Row row : catalog.table(Atlanta.MAKER, TABLE).by("driverShocks").values()) {
            Map<Shocks, Double> byDriven = new EnumMap<>(Shocks.class);
            for (Shocks driven : Shocks.values()) {
                byDriven.put(driven, row.positive(Spelling.of(driven)));
            }
            factors.put(row.choice("driverShocks", DriverShocks.class), byDriven);
        }
    }

    /** The table's value for the sheet's duty. */
    public double of(StageSheet sheet) {
        return of(sheet.duty(Duty.DRIVER_SHOCKS), sheet.duty(Duty.SHOCKS));
    }

    public void audit(Audit audit) {
        for (DriverShocks driver : DriverShocks.values()) {
            Order.rising(
                    audit,
                    TABLE,
                    Stream.of(Shocks.values())
                            .mapToDouble(driven -> of(driver, driven))
                            .toArray());
        }
        for (Shocks driven : Shocks.values()) {
            Order.rising(
                    audit,
                    TABLE,
                    Stream.of(DriverShocks.values())
                            .mapToDouble(driver -> of(driver, driven))
                            .toArray());
        }
    }

    private double of(DriverShocks driver, Shocks driven) {
        return Objects.requireNonNull(
                Objects.requireNonNull(factors.get(driver)).get(driven));
    }
}
