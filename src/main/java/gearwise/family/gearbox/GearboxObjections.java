package gearwise.family.gearbox;

import static gearwise.family.gearbox.GearboxKeys.CENTRE_DISTANCE;
import static gearwise.family.gearbox.GearboxKeys.MOTOR_FRAME;
import static gearwise.family.gearbox.GearboxKeys.RATIO;

import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.Objection;
import gearwise.design.Purpose;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.text.Message;
import java.util.ArrayList;
import java.util.List;

/** Finds what keeps a gearbox stage from being judged. */
final class GearboxObjections {
    private final int number;
    private final Design design;
    private final Stage stage;
    private final Settings stated;
    private final List<Objection> found = new ArrayList<>();

    GearboxObjections(int number, Design design) {
        this.number = number;
        this.design = design;
        this.stage = design.drive().get(number - 1);
        this.stated = stage.settings();
    }

    List<Objection> find(Purpose purpose) {
        String part = stage.part();
        if (part != null) {
            for (Key<?> key : statedOf(GearboxKeys.OWN_ONLY)) {
                object(key.name(), "ownOnly", "key", key.name(), "part", part);
            }
        }
        if (purpose == Purpose.REVIEW) {
            checkReview();
        } else {
            checkSelection();
        }
        String frame = stated.find(MOTOR_FRAME);
        if (frame != null && MotorFrame.read(frame) == null) {
            object(MOTOR_FRAME.name(), "motorFrame", "text", frame);
        }
        return found;
    }

    private void checkReview() {
        if (stage.part() == null && !GearboxKeys.isOwn(stage)) {
            object("part", "noPart");
        } else if (!stated.has(RATIO) && !dutyHasSpeed()) {
            object(RATIO.name(), "noRatio");
        }
    }

    /** A figure from one data sheet must not be taken for every size or ratio that the selection tries. */
    private void checkSelection() {
        boolean named = stage.part() != null || (GearboxKeys.isOwn(stage) && stated.has(CENTRE_DISTANCE));
        if (!named || !stated.has(RATIO)) {
            for (Key<?> key : statedOf(stage.part() == null ? GearboxKeys.OF_ONE_UNIT : GearboxKeys.DATA_SHEET)) {
                object(key.name(), "openRating", "key", key.name());
            }
        }
    }

    private boolean dutyHasSpeed() {
        Settings duty = design.duty().settings();
        return duty.has(Duty.OUTPUT_SPEED)
                || duty.has(Duty.LINEAR_SPEED)
                || !design.duty().cycle().isEmpty();
    }

    private List<Key<?>> statedOf(List<Key<?>> keys) {
        return keys.stream().filter(stated::has).toList();
    }

    private void object(String key, String cause, Object... namesAndTerms) {
        found.add(new Objection(number, key, Message.of("gearbox.objection." + cause, namesAndTerms)));
    }
}
