package gearwise.drivetrain.cases;

import gearwise.design.Design;
import gearwise.design.MotorKeys;
import gearwise.drivetrain.Machine;
import gearwise.drivetrain.Motors;
import gearwise.drivetrain.load.DrivenLoad;
import gearwise.family.Motor;
import gearwise.family.OrderLine;
import gearwise.text.Message;
import gearwise.units.Quantity;
import gearwise.units.Unit;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a drive needs beside its gears: the motor, and the brake, inverter or limiter that its result relies on.
 *
 * @param motors null for a drive that no motor turns directly
 */
record MotorOrder(
        Design design,
        Machine machine,
        @Nullable Motor motor,
        @Nullable Motors motors,
        Hold hold) {
    List<OrderLine> lines() {
        return Stream.of(motorItem(), brake(), inverter(), limiter())
                .filter(Objects::nonNull)
                .map(item -> OrderLine.one(item, null))
                .toList();
    }

    private @Nullable Message motorItem() {
        if (motors == null || (motor != null && motor.origin() == Motor.Origin.BUILT_IN)) {
            return null;
        } else if (motor == null) {
            return Message.of("order.motor.open");
        }
        return knownByTorque()
                ? Message.of(
                        "order.motor.torque",
                        "torque",
                        new Quantity(motor.ratedTorque(), Unit.NM),
                        "speed",
                        new Quantity(Motors.inputSpeed(design), Unit.RPM))
                : Message.of(
                        "order.motor",
                        "power",
                        new Quantity(motor.power(), Unit.KW),
                        "poles",
                        motor.poles(),
                        "frequency",
                        new Quantity(motors.frequency(), Unit.HERTZ));
    }

    private @Nullable Message brake() {
        Double torque = hold.brakeTorque() != null ? hold.brakeTorque() : hold.brakeToOrder();
        if (!hold.brakeFitted() && !Boolean.TRUE.equals(hold.brake())) {
            return null;
        }
        return torque == null
                ? Message.of("order.brake")
                : Message.of("order.brake.torque", "torque", new Quantity(torque, Unit.NM));
    }

    /** A ramp that was only assumed is relied on as much as a stated one. */
    private @Nullable Message inverter() {
        if (motors == null || (motor != null && motor.direct())) {
            return null;
        }
        DrivenLoad.Inertia inertia = machine.driven().inertia();
        Double ramp = inertia == null ? null : inertia.rampTime();
        Quantity speed = new Quantity(Motors.inputSpeed(design), Unit.RPM);
        if (ramp != null) {
            return Message.of("order.inverter.ramp", "speed", speed, "ramp", new Quantity(ramp, Unit.SECONDS));
        }
        return motors.startsDirect() || knownByTorque() ? null : Message.of("order.inverter", "speed", speed);
    }

    private @Nullable Message limiter() {
        Double setting = design.motor().find(MotorKeys.TORQUE_LIMIT);
        return setting == null ? null : Message.of("order.limiter", "torque", new Quantity(setting, Unit.NM));
    }

    private boolean knownByTorque() {
        return design.motor().has(MotorKeys.TORQUE) && !design.motor().has(MotorKeys.POWER);
    }
}
