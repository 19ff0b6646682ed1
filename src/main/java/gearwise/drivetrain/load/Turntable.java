package gearwise.drivetrain.load;

import static gearwise.formulas.Mechanics.GRAVITY;

import gearwise.design.Duty;
import gearwise.design.Settings;
import gearwise.family.Worksheet;
import gearwise.formulas.Mechanics;
import gearwise.units.Unit;
import java.util.Objects;

/** A solid disc on a thrust bearing, whose mass may be off its axis and whose axis may be tilted. */
final class Turntable {
    private Turntable() {}

    static Motion of(Working working) {
        Settings duty = working.duty();
        Worksheet sheet = working.sheet();
        double mass = working.mass();
        double diameter = duty.get(Duty.DIAMETER);
        double friction = duty.get(Duty.FRICTION);
        double bearing = Objects.requireNonNullElse(duty.find(Duty.BEARING_DIAMETER), diameter);
        if (!duty.has(Duty.BEARING_DIAMETER)) {
            sheet.reading("reading.turntableBearing");
        }
        double offset = Objects.requireNonNullElse(duty.find(Duty.UNBALANCE_RADIUS), 0.0);
        double tilt = offset > 0 ? working.value(Duty.INCLINE) : duty.get(Duty.INCLINE);

        double weight = working.slopeForce(0, 90).write(sheet, "shaftLoad", Unit.NEWTON);
        Sum torque = new Sum(
                Mechanics.frictionTorque(weight, friction, bearing),
                "m · g · µ · dB / 2000",
                "{} · {} · {} · {} / 2000",
                mass,
                GRAVITY,
                friction,
                bearing);
        Sum inertia = new Sum(
                Mechanics.discInertia(mass, diameter), "m · (d / 2000)² / 2", "{} · ({} / 2000)² / 2", mass, diameter);
        double unbalance = Mechanics.unbalanceTorque(mass, offset, tilt);
        DrivenLoad.Rest rest = DrivenLoad.Rest.of(unbalance - torque.value());
        double radial = Mechanics.slopeForce(mass, 0, tilt);
        if (offset > 0) {
            radial = working.circlingLoad(radial, offset);
            if (tilt < 90 && !duty.get(Duty.OWN_BEARINGS)) {
                sheet.reading("reading.tiltingMoment");
            }
            torque = torque.plus(new Sum(
                    unbalance,
                    "m · g · e · sin θ / 1000",
                    "{} · {} · {} · sin {}° / 1000",
                    mass,
                    GRAVITY,
                    offset,
                    tilt));
            inertia = inertia.plus(new Sum(
                    Mechanics.pointInertia(mass, offset), "m · (e / 1000)²", "{} · ({} / 1000)²", mass, offset));
        }
        return Motion.weighing(torque, inertia, rest, radial, Mechanics.axialWeight(mass, tilt));
    }
}
