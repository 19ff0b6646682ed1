package gearwise.design;

import gearwise.units.Unit;
import java.util.List;

/**
 * One part of a duty cycle, in Nm, rpm and s. A segment with no speed is a pause. A negative torque brakes, and a
 * negative speed runs backwards.
 */
public record Segment(double outputTorque, double outputSpeed, double time) {
    public static final Key<Double> TORQUE =
            Duty.OUTPUT_TORQUE.within(-1e9, 1e9).byDefault(0.0);
    public static final Key<Double> SPEED = Duty.OUTPUT_SPEED.within(-1e9, 1e9);
    public static final Key<Double> TIME = Key.quantity("time", Unit.SECONDS);
    public static final List<Key<?>> KEYS = List.of(TORQUE, SPEED, TIME);

    public boolean running() {
        return outputSpeed != 0;
    }
}
