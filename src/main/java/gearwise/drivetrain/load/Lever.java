package gearwise.drivetrain.load;

import static gearwise.formulas.Mechanics.GRAVITY;

import gearwise.design.Duty;
import gearwise.formulas.Mechanics;
import gearwise.units.Unit;

/** A mass at a radius from a level shaft, as on a flap, an arm or a spit. It counts at its worst angle throughout. */
final class Lever {
    private Lever() {}

    static Motion of(Working working) {
        double mass = working.mass();
        double radius = working.duty().get(Duty.RADIUS);
        double weight = working.slopeForce(0, 90).write(working.sheet(), "shaftLoad", Unit.NEWTON);
        Sum torque = new Sum(
                Mechanics.unbalanceTorque(mass, radius, 90),
                "m · g · r / 1000",
                "{} · {} · {} / 1000",
                mass,
                GRAVITY,
                radius);
        Sum inertia =
                new Sum(Mechanics.pointInertia(mass, radius), "m · (r / 1000)²", "{} · ({} / 1000)²", mass, radius);
        return Motion.weighing(
                torque, inertia, DrivenLoad.Rest.of(torque.value()), working.circlingLoad(weight, radius), 0);
    }
}
