package gearwise.units;

import java.util.function.DoubleUnaryOperator;

/** A figure that is known only to lie in a range. A check may pass on the worse end, and fail on the better one. */
public record Span(double least, double typical, double most) {
    public static Span exactly(double value) {
        return new Span(value, value, value);
    }

    public boolean exact() {
        return least == most;
    }

    /** Each figure through a function that never falls. */
    public Span map(DoubleUnaryOperator rising) {
        double low = Rounding.settle(rising.applyAsDouble(least));
        return exact()
                ? exactly(low)
                : new Span(
                        low,
                        Rounding.settle(rising.applyAsDouble(typical)),
                        Rounding.settle(rising.applyAsDouble(most)));
    }

    public Span times(double factor) {
        return map(value -> value * factor);
    }

    /** The quotient by a positive span. */
    public Span over(Span divisor) {
        return new Span(
                Rounding.settle(least / divisor.most),
                Rounding.settle(typical / divisor.typical),
                Rounding.settle(most / divisor.least));
    }
}
