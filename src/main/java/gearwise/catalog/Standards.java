package gearwise.catalog;

import gearwise.formulas.Interpolation;
import gearwise.units.Rounding;
import gearwise.units.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The figures that belong to no gear maker: standard motors, their derating, and keyways. */
public final class Standards {
    private static final String FOLDER = "standards";

    /**
     * What catalogue motors of one power are like, in kW and kg·m².
     *
     * @param frame the commonest IEC frame at this power, or at the next lower one that is listed
     */
    public record TypicalMotor(double power, double frame, Span startingRatio, Span breakdownRatio, double inertia) {}

    /** So few motors show no range, and are joined with the next power's. */
    private static final int TOO_FEW_MOTORS = 2;

    private final Map<Integer, List<TypicalMotor>> byPoles = new TreeMap<>();
    private final Curve byAmbient;
    private final Curve byAltitude;
    private final Lazy<Curve> keyways;

    Standards(Catalog catalog) {
        List<Row> rows = catalog.table(FOLDER, "motors").rows();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            Row next = row.count("motors") <= TOO_FEW_MOTORS ? rows.get(i + 1) : row;
            byPoles.computeIfAbsent(row.count("poles"), poles -> new ArrayList<>())
                    .add(new TypicalMotor(
                            row.positive("power"),
                            row.positive("commonestFrame"),
                            ratio("Start", row, next),
                            ratio("Breakdown", row, next),
                            row.positive("medianInertia")));
        }
        byAmbient = catalog.table(FOLDER, "motor-ambient-factors").curve("ambient", "factor");
        byAltitude = catalog.table(FOLDER, "motor-altitude-factors").curve("altitude", "factor");
        keyways = new Lazy<>(() -> catalog.table(FOLDER, "keyways").curve("shaftUpTo", "hubDepth"));
    }

    /** The standard sizes, ascending. Motors of more poles than are listed count as the slowest that are. */
    public List<TypicalMotor> motors(int poles) {
        List<TypicalMotor> nearest = List.of();
        for (Map.Entry<Integer, List<TypicalMotor>> listed : byPoles.entrySet()) {
            nearest = listed.getKey() <= poles || nearest.isEmpty() ? listed.getValue() : nearest;
        }
        return nearest;
    }

    /** Between two sizes the ranges of both count; outside the table the inertia is scaled with the power. */
    public TypicalMotor motor(double power, int poles) {
        List<TypicalMotor> sizes = motors(poles);
        int index = 0;
        while (index < sizes.size() - 1 && sizes.get(index).power() < power) {
            index++;
        }
        TypicalMotor upper = sizes.get(index);
        if (index == 0 || upper.power() <= power) {
            return new TypicalMotor(
                    power,
                    upper.frame(),
                    upper.startingRatio(),
                    upper.breakdownRatio(),
                    Rounding.settle(upper.inertia() * power / upper.power()));
        }
        TypicalMotor lower = sizes.get(index - 1);
        double inertia = Interpolation.linear(
                new double[] {lower.power(), upper.power()}, new double[] {lower.inertia(), upper.inertia()}, power);
        return new TypicalMotor(
                power,
                lower.frame(),
                joined(lower.startingRatio(), upper.startingRatio()),
                joined(lower.breakdownRatio(), upper.breakdownRatio()),
                Rounding.settle(inertia));
    }

    /** The share of its rated torque that a motor keeps; beyond a table, that table's last. */
    public double derating(double ambient, double altitude) {
        return Rounding.settle(byAmbient.nextUp(ambient) * byAltitude.nextUp(altitude));
    }

    /** The depth in mm of the keyway in a hub on this shaft. */
    public double keywayDepth(double shaftDiameter) {
        return keyways.get().nextUp(shaftDiameter);
    }

    private static Span ratio(String name, Row row, Row next) {
        Span ofNext = new Span(
                next.positive("least" + name), next.positive("median" + name), next.positive("greatest" + name));
        if (row.equals(next) || row.numberOrNull("least" + name) == null) {
            return ofNext;
        }
        return joined(ratio(name, row, row), ofNext);
    }

    private static Span joined(Span one, Span other) {
        return new Span(
                Math.min(one.least(), other.least()),
                Rounding.settle((one.typical() + other.typical()) / 2),
                Math.max(one.most(), other.most()));
    }
}
