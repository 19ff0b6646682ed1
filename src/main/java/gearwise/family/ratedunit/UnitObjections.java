package gearwise.family.ratedunit;

import gearwise.catalog.makers.RatedPart;
import gearwise.design.Key;
import gearwise.design.MotorKeys;
import gearwise.design.Objection;
import gearwise.design.Purpose;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.text.Message;
import gearwise.units.Quantity;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds what keeps a rated unit's stage from being judged. */
final class UnitObjections {
    private final int number;
    private final Stage stage;
    private final Units units;
    private final List<Objection> found = new ArrayList<>();

    /** @param stage with the power of the design's motor, where that tells the part's motors apart */
    UnitObjections(int number, Stage stage, Units units) {
        this.number = number;
        this.stage = stage;
        this.units = units;
    }

    List<Objection> find(Settings motor, Purpose purpose) {
        String name = stage.part();
        if (name != null) {
            checkPart(name, motor, purpose);
        } else if (purpose == Purpose.REVIEW) {
            object("part", "noPart");
        } else {
            for (Key<?> key : List.of(UnitKeys.EFFICIENCY, UnitKeys.STARTING_EFFICIENCY)) {
                if (stage.settings().has(key)) {
                    object(key.name(), "openRating", "key", key.name());
                }
            }
        }
        return found;
    }

    private void checkPart(String name, Settings motor, Purpose purpose) {
        List<RatedPart> listed = units.named(name);
        Double ratio = stage.settings().find(UnitKeys.RATIO);
        if (ratio != null && !Units.isAbout(ratio, listed.get(0).ratio())) {
            object(
                    UnitKeys.RATIO.name(),
                    "ratio",
                    "part",
                    name,
                    "ratio",
                    listed.get(0).ratio());
        }
        List<Quantity> powers = listed.stream()
                .flatMap(part -> Stream.ofNullable(part.motorPower()))
                .map(power -> new Quantity(power, Unit.KW))
                .toList();
        RatedPart part = units.find(stage);
        Double power = motor.find(MotorKeys.POWER);
        if (part == null && (purpose == Purpose.REVIEW || stage.settings().has(UnitKeys.MOTOR_POWER))) {
            object(UnitKeys.MOTOR_POWER.name(), powers.isEmpty() ? "noMotor" : "motor", "part", name, "powers", powers);
        } else if (part != null && part.motorPower() != null && number == 1) {
            boolean other = power == null ? motor.has(MotorKeys.TORQUE) : !Units.isAbout(power, part.motorPower());
            if (other) {
                found.add(new Objection(
                        Objection.MOTOR,
                        (power == null ? MotorKeys.TORQUE : MotorKeys.POWER).name(),
                        Message.of("rated-unit.objection.otherMotor", "part", name, "powers", powers)));
            }
        }
    }

    private void object(String key, String cause, Object... namesAndTerms) {
        found.add(new Objection(number, key, Message.of("rated-unit.objection." + cause, namesAndTerms)));
    }
}
