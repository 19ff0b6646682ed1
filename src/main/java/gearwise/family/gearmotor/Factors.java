package gearwise.family.gearmotor;

import gearwise.catalog.Catalog;
import gearwise.catalog.Cells;
import gearwise.catalog.Curve;
import gearwise.catalog.Table;
import gearwise.design.Shocks;
import gearwise.family.ShaftLoads;
import gearwise.text.Spelling;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** uniGear's factor tables. Between two columns each takes the less favourable one. */
final class Factors {
    private final Map<Shocks, Curve> byStarts;
    private final Map<Shocks, Curve> byHours;
    private final ShaftLoads.ElementFactors elements;

    Factors(Catalog catalog) {
        byStarts = curves(catalog.table(GearmotorFamily.MAKER, "start-factors"));
        byHours = curves(catalog.table(GearmotorFamily.MAKER, "hour-factors"));
        elements = ShaftLoads.ElementFactors.of("fz", catalog.table(GearmotorFamily.MAKER, "element-factors"));
    }

    double forStarts(Shocks shocks, double startsPerHour) {
        return Objects.requireNonNull(byStarts.get(shocks)).nextUp(startsPerHour);
    }

    double forHours(Shocks shocks, double hoursPerDay) {
        return Objects.requireNonNull(byHours.get(shocks)).nextUp(hoursPerDay);
    }

    ShaftLoads.ElementFactors elements() {
        return elements;
    }

    private static Map<Shocks, Curve> curves(Table table) {
        double[] bounds = table.rows().stream().mapToDouble(Cells::upperBound).toArray();
        Map<Shocks, Curve> curves = new EnumMap<>(Shocks.class);
        for (Shocks shocks : Shocks.values()) {
            curves.put(shocks, new Curve(bounds, table.numbers(Spelling.of(shocks))));
        }
        return curves;
    }
}
