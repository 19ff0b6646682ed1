package gearwise.drivetrain.cases;

import gearwise.family.Figure;
import gearwise.family.HeatCurve;
import gearwise.family.Motor;
import gearwise.family.OrderLine;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How a whole machine runs, starts, holds, stops and jams.
 *
 * @param cases the values of each case that applies, in the order of {@link Case}. {@code outputTorque} is at the driven shaft and {@code motorTorque} at the motor's
 * @param motor as stated, built in or proposed; null where none is known or can be proposed
 * @param motorValues that motor's figures
 * @param heat each estimated housing's temperature over a cycle, followed only for a report that shows it
 * @param orderLines the motor, brake, inverter and limiter to buy
 */
public record Operation(
        Map<Case, List<Figure>> cases,
        @Nullable Motor motor,
        List<Figure> motorValues,
        List<Supplier<HeatCurve>> heat,
        Supplier<List<OrderLine>> orderLines) {
    public static final Operation NONE = new Operation(Map.of(), null, List.of(), List.of(), List::of);

    /** One value of a case, or null where either is not known. */
    public @Nullable Double value(Case moment, String name) {
        return Figure.valueOf(name, cases.getOrDefault(moment, List.of()));
    }
}
