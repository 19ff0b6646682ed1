package gearwise.advisor;

import static gearwise.advisor.Duties.logarithmic;

import gearwise.design.Duty;
import gearwise.design.Mechanism;
import gearwise.design.Settings;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Random mechanisms for the property tests. None states a speed, so each suits any ratio. */
final class Machines {
    private Machines() {}

    static Arbitrary<Settings> any() {
        return Arbitraries.oneOf(hoists(), conveyors(), turntables(), screws());
    }

    static Arbitrary<Settings> hoists() {
        return Combinators.combine(logarithmic(2, 400), logarithmic(60, 300))
                .as((mass, drum) -> of(Mechanism.HOIST, mass, drum).with(Duty.BRAKE, true));
    }

    static Arbitrary<Settings> conveyors() {
        return Combinators.combine(logarithmic(20, 1500), logarithmic(80, 300), logarithmic(0.1, 0.4))
                .as((mass, drum, friction) -> of(Mechanism.CONVEYOR, mass, drum).with(Duty.FRICTION, friction));
    }

    private static Arbitrary<Settings> turntables() {
        return Combinators.combine(logarithmic(10, 1500), logarithmic(300, 2000))
                .as((mass, table) -> of(Mechanism.TURNTABLE, mass, table).with(Duty.FRICTION, 0.01));
    }

    private static Arbitrary<Settings> screws() {
        return logarithmic(20, 3000)
                .map(mass -> of(Mechanism.LEAD_SCREW, mass, 30)
                        .with(Duty.PITCH, 6.0)
                        .with(Duty.FRICTION, 0.12)
                        .with(Duty.BRAKE, true));
    }

    private static Settings of(Mechanism mechanism, double mass, double diameter) {
        return Settings.NONE
                .with(Duty.MECHANISM, mechanism)
                .with(Duty.MASS, mass)
                .with(Duty.DIAMETER, diameter)
                .with(Duty.OWN_BEARINGS, true);
    }
}
