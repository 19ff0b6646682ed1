package gearwise.design;

import gearwise.units.Unit;
import java.util.List;

/** The keys of a design's {@code motor}. Their labels are {@code motor.key.NAME} in the bundles. */
public final class MotorKeys {
    public static final String SCOPE = "motor";

    public static final Key<Double> POWER = Key.quantity("power", Unit.KW);
    public static final Key<Double> TORQUE = Key.quantity("torque", Unit.NM);
    public static final Key<Integer> POLES = Key.count("poles").within(2, 12).byDefault(4);
    public static final Key<Double> FREQUENCY =
            Key.quantity("frequency", Unit.HERTZ).within(5, 400).byDefault(50.0);
    public static final Key<Double> INERTIA =
            Key.quantity("inertia", Unit.KG_M2).within(1e-9, 1e9);
    public static final Key<Double> STARTING_TORQUE_RATIO =
            Key.quantity("startingTorqueRatio", Unit.NONE).within(0.1, 10);
    public static final Key<Double> BREAKDOWN_TORQUE_RATIO =
            Key.quantity("breakdownTorqueRatio", Unit.NONE).within(1, 10);
    public static final Key<Starter> STARTER = Key.choice("starter", Starter.class);
    public static final Key<Double> BRAKE_TORQUE = Key.quantity("brakeTorque", Unit.NM);
    public static final Key<Double> TORQUE_LIMIT = Key.quantity("torqueLimit", Unit.NM);

    public static final List<Key<?>> ALL = List.of(
            POWER,
            TORQUE,
            POLES,
            FREQUENCY,
            INERTIA,
            STARTING_TORQUE_RATIO,
            BREAKDOWN_TORQUE_RATIO,
            STARTER,
            BRAKE_TORQUE,
            TORQUE_LIMIT);

    private MotorKeys() {}

    /** Whether the settings say how large the motor is. */
    public static boolean sized(Settings motor) {
        return motor.has(POWER) || motor.has(TORQUE);
    }
}
