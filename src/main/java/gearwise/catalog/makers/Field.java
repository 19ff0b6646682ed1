package gearwise.catalog.makers;

import gearwise.design.Key;
import gearwise.units.Unit;
import java.util.Arrays;
import java.util.List;

/** What a mapping can take from a maker's table. */
enum Field {
    PART("part", Unit.NONE),
    RATIO("ratio", Unit.NONE),
    INPUT_SPEED("inputSpeed", Unit.RPM),
    OUTPUT_SPEED("outputSpeed", Unit.RPM),
    RATED_TORQUE("ratedTorque", Unit.NM),
    OUTPUT_TORQUE("outputTorque", Unit.NM),
    MOTOR_POWER("motorPower", Unit.KW),
    GEAR_FACTOR("gearFactor", Unit.NONE),
    THERMAL_TORQUE("thermalTorque", Unit.NM),
    THERMAL_POWER("thermalPower", Unit.KW),
    DUTY_CYCLE("dutyCycle", Unit.PERCENT),
    INPUT_POWER("inputPower", Unit.KW),
    EFFICIENCY("efficiency", Unit.NONE),
    STARTING_EFFICIENCY("startingEfficiency", Unit.NONE),
    RADIAL_LOAD("permissibleRadialLoad", Unit.NEWTON),
    AXIAL_LOAD("permissibleAxialLoad", Unit.NEWTON),
    CENTRE_DISTANCE("centreDistance", Unit.MM),
    WEIGHT("weight", Unit.KG);

    static final List<Field> ALL = List.of(values());
    static final List<String> NAMES = Arrays.stream(values()).map(Field::id).toList();
    private static final List<Key<Double>> KEYS =
            ALL.stream().map(field -> Key.quantity(field.id, field.unit)).toList();

    private final String id;
    private final Unit unit;

    Field(String id, Unit unit) {
        this.id = id;
        this.unit = unit;
    }

    static Field named(String id) {
        return ALL.get(NAMES.indexOf(id));
    }

    String id() {
        return id;
    }

    Unit unit() {
        return unit;
    }

    Key<Double> key() {
        return KEYS.get(NAMES.indexOf(id));
    }

    /** Whether a part is still sound, and only less well known, without it. */
    boolean isOptional() {
        return compareTo(INPUT_POWER) >= 0;
    }
}
