package gearwise.family.atlanta;

import gearwise.catalog.Audit;
import gearwise.catalog.Catalog;
import gearwise.catalog.Row;
import gearwise.design.DriverShocks;
import gearwise.design.Duty;
import gearwise.design.Shocks;
import gearwise.family.StageSheet;
import gearwise.text.Spelling;

/** The load factor KA for steel gears and racks, by the shocks of the driver and of the driven machine. */
public final class LoadFactors {
    private static final String TABLE = "load-factors";

    private final double[][] byDriver = new double[DriverShocks.values().length][];

    public LoadFactors(Catalog catalog) {
        for (Row row : catalog.table(Atlanta.MAKER, TABLE).by("driverShocks").values()) {
            byDriver[row.choice("driverShocks", DriverShocks.class).ordinal()] = Spelling.all(Shocks.class).stream()
                    .mapToDouble(row::positive)
                    .toArray();
        }
    }

    /** The table's value for the sheet's duty. */
    public double of(StageSheet sheet) {
        return byDriver[sheet.duty(Duty.DRIVER_SHOCKS).ordinal()][
                sheet.duty(Duty.SHOCKS).ordinal()];
    }

    public void audit(Audit audit) {
        for (int driver = 0; driver < byDriver.length; driver++) {
            double[] row = byDriver[driver];
            Order.rising(audit, TABLE, row);
            for (int driven = 0; driver > 0 && driven < row.length; driven++) {
                Order.rising(audit, TABLE, byDriver[driver - 1][driven], row[driven]);
            }
        }
    }
}
