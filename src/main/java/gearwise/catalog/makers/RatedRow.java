package gearwise.catalog.makers;

import gearwise.formulas.Rotation;
import gearwise.text.Message;
import gearwise.text.Refusal;
import gearwise.units.Quantity;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One part's ratings at one input speed, in rpm, Nm, kW, N, mm and kg.
 *
 * @param torque what the gear carries at a service factor of 1
 * @param motor null for a reducer
 * @param efficiencyDerived whether the efficiency follows from the row's power and torque, and is not printed
 */
public record RatedRow(
        Message place,
        String part,
        double ratio,
        double inputSpeed,
        double torque,
        @Nullable Motor motor,
        @Nullable Double efficiency,
        boolean efficiencyDerived,
        @Nullable Double startingEfficiency,
        @Nullable Double radialLoad,
        @Nullable Double axialLoad,
        @Nullable Double centreDistance,
        @Nullable Double weight,
        Heat heat) {

    /** A printed output speed may be cut to whole rpm, and rest on the exact ratio and a motor's real speed. */
    private static final double SPEED_SLACK = 0.06;

    /** A rounded power and torque may seem to give out this much more than goes in. */
    private static final double POWER_SLACK = 0.15;

    private static final double GREATEST_GEAR_FACTOR = 100;

    /** A gearmotor's motor, and the torque that it delivers at the output. */
    public record Motor(double power, double torque) {}

    /**
     * What the table says of heat.
     *
     * @param torque the thermal rating at the output
     * @param power the thermal rating at the input
     * @param dutyCycle the share of the time, in per cent, that the row's ratings are for
     */
    public record Heat(@Nullable Double torque, @Nullable Double power, double dutyCycle) {}

    /** @throws Refusal with the reason why the row cannot be true */
    static RatedRow of(RowFigures row, InputSpeeds speeds) {
        double ratio = ratio(row);
        double speed = inputSpeed(row, ratio, speeds);
        boolean byFactor = row.find(Field.OUTPUT_TORQUE) != null && row.find(Field.GEAR_FACTOR) != null;
        double torque = byFactor ? torqueByFactor(row) : row.positive(Field.RATED_TORQUE);
        Motor motor = byFactor && row.find(Field.MOTOR_POWER) != null
                ? new Motor(row.positive(Field.MOTOR_POWER), row.positive(Field.OUTPUT_TORQUE))
                : null;
        Double power = motor != null ? Double.valueOf(motor.power()) : known(row, Field.INPUT_POWER);
        Double derived = power == null ? null : derived(motor != null ? motor.torque() : torque, speed / ratio, power);
        Double printed = efficiency(row, Field.EFFICIENCY);
        return new RatedRow(
                row.place(),
                row.part(),
                ratio,
                speed,
                torque,
                motor,
                printed != null ? printed : derived,
                printed == null && derived != null,
                efficiency(row, Field.STARTING_EFFICIENCY),
                known(row, Field.RADIAL_LOAD),
                known(row, Field.AXIAL_LOAD),
                known(row, Field.CENTRE_DISTANCE),
                known(row, Field.WEIGHT),
                new Heat(
                        known(row, Field.THERMAL_TORQUE),
                        known(row, Field.THERMAL_POWER),
                        Objects.requireNonNullElse(known(row, Field.DUTY_CYCLE), 100.0)));
    }

    private static double ratio(RowFigures row) {
        Double output = row.find(Field.OUTPUT_SPEED);
        boolean bySpeeds = row.find(Field.RATIO) == null && output != null && InputSpeeds.isExact(output);
        double ratio = bySpeeds
                ? Rounding.settle(row.positive(Field.INPUT_SPEED) / row.positive(Field.OUTPUT_SPEED))
                : row.positive(Field.RATIO);
        if (ratio < 1) {
            throw new Refusal(Message.of("row.ratio", "ratio", ratio));
        }
        return ratio;
    }

    private static double inputSpeed(RowFigures row, double ratio, InputSpeeds speeds) {
        Double output = row.find(Field.OUTPUT_SPEED);
        if (output != null && row.find(Field.INPUT_SPEED) == null) {
            return speeds.of(output, ratio);
        }
        double speed = row.positive(Field.INPUT_SPEED);
        double expected = speed / ratio;
        if (output != null && Math.abs(output - expected) > 2 * InputSpeeds.rounding(output) + SPEED_SLACK * expected) {
            throw new Refusal(Message.of(
                    "row.speeds",
                    "input",
                    new Quantity(speed, Unit.RPM),
                    "ratio",
                    ratio,
                    "expected",
                    new Quantity(expected, Unit.RPM),
                    "found",
                    new Quantity(output, Unit.RPM)));
        }
        return speed;
    }

    /** Where the row prints the rating too, the lower counts. */
    private static double torqueByFactor(RowFigures row) {
        double factor = row.positive(Field.GEAR_FACTOR);
        if (factor > GREATEST_GEAR_FACTOR) {
            throw new Refusal(Message.of("row.gearFactor", "factor", factor));
        }
        double torque = Rounding.settle(row.positive(Field.OUTPUT_TORQUE) * factor);
        return Math.min(torque, Objects.requireNonNullElse(known(row, Field.RATED_TORQUE), torque));
    }

    private static double derived(double torque, double outputSpeed, double power) {
        double delivered = Rotation.power(torque, outputSpeed);
        if (delivered > power * (1 + POWER_SLACK)) {
            throw new Refusal(Message.of(
                    "row.power", "output", new Quantity(delivered, Unit.KW), "input", new Quantity(power, Unit.KW)));
        }
        return Rounding.settle(Math.min(1, delivered / power));
    }

    /** A bare figure over 1 can only be per cent. */
    private static @Nullable Double efficiency(RowFigures row, Field field) {
        Double figure = known(row, field);
        if (figure == null || figure <= 1) {
            return figure;
        } else if (figure < 10 || figure > 100) {
            throw new Refusal(Message.of("row.efficiency", "field", field.id(), "figure", figure));
        }
        return Rounding.settle(figure / 100);
    }

    /** Tables print 0 where they have no figure. */
    private static @Nullable Double known(RowFigures row, Field field) {
        Double figure = row.find(field);
        return figure == null || figure == 0 ? null : (Double) row.positive(field);
    }
}
