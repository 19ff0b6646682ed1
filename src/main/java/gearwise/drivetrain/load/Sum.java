package gearwise.drivetrain.load;

import gearwise.family.Worksheet;
import gearwise.units.Unit;
import java.util.Arrays;

/** A value with its formula, to which the terms that a duty states can be added before it is written down. */
final class Sum {
    private final double value;
    private final String formula;
    private final String pattern;
    private final double[] terms;

    Sum(double value, String formula, String pattern, double... terms) {
        this.value = value;
        this.formula = formula;
        this.pattern = pattern;
        this.terms = terms;
    }

    Sum plus(Sum other) {
        return new Sum(
                value + other.value,
                formula + " + " + other.formula,
                pattern + " + " + other.pattern,
                joined(other.terms));
    }

    Sum over(double divisor, String symbol) {
        return new Sum(value / divisor, "(" + formula + ") / " + symbol, "(" + pattern + ") / {}", joined(divisor));
    }

    double write(Worksheet sheet, String name, Unit unit) {
        return sheet.formula(name, unit, value, formula, pattern, terms);
    }

    private double[] joined(double... more) {
        double[] all = Arrays.copyOf(terms, terms.length + more.length);
        System.arraycopy(more, 0, all, terms.length, more.length);
        return all;
    }

    double value() {
        return value;
    }
}
