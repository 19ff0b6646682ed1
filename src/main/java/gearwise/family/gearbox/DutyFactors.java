package gearwise.family.gearbox;

import gearwise.catalog.Catalog;
import gearwise.catalog.Cells;
import gearwise.catalog.Curve;
import gearwise.design.Shocks;
import java.util.List;

/** Swedrive's duty factor f. */
public final class DutyFactors {
    /** The heads of the table: upper bounds in hours a day. */
    static final List<String> HOUR_COLUMNS = List.of("2", "8", "12", "24");

    private record Band(Shocks shocks, double mostStarts, Curve byHours) {}

    private final List<Band> bands;

    public DutyFactors(Catalog catalog) {
        double[] hours = HOUR_COLUMNS.stream().mapToDouble(Double::parseDouble).toArray();
        bands = catalog.table(GearboxFamily.MAKER, "duty-factors")
                .map(row -> new Band(
                        row.choice("shocks", Shocks.class),
                        Cells.upperBound(row),
                        new Curve(
                                hours,
                                HOUR_COLUMNS.stream().mapToDouble(row::positive).toArray())));
    }

    public double of(Shocks shocks, double startsPerHour, double hoursPerDay) {
        for (Band band : bands) {
            if (band.shocks() == shocks && startsPerHour <= band.mostStarts()) {
                return band.byHours().nextUp(hoursPerDay);
            }
        }
        throw new IllegalStateException("the last band of each load has no bound");
    }
}
