package gearwise.advisor.review;

import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.Settings;
import gearwise.family.Load;
import gearwise.text.Message;
import java.util.ArrayList;
import java.util.List;

/** Lists what a review did not look at: what the duty leaves unsaid, and what it says that the method has no use for. */
final class NotChecked {
    private static final Message SPEED = Message.of("notChecked.speed");
    private static final Message PEAK = Message.of("notChecked.peakTorque");
    private static final Message SHAFT = Message.of("notChecked.shaftLoad");
    private static final Message LOCKING = Message.of("notChecked.selfLocking");
    private static final Message BACKLASH = Message.of("notChecked.backlash");

    /** Conditions, not demands: a method without a factor for one of these cannot fail or pass it. */
    private static final List<Key<?>> CONDITIONS = List.of(
            Duty.SHOCKS,
            Duty.DRIVER_SHOCKS,
            Duty.STARTS_PER_HOUR,
            Duty.HOURS_PER_DAY,
            Duty.DUTY_CYCLE,
            Duty.AMBIENT,
            Duty.ALTITUDE,
            Duty.REVERSING,
            Duty.STARTS_UNDER_LOAD,
            Duty.TRAVEL);

    private NotChecked() {}

    static List<Message> of(Train train, List<JudgedStage> stages) {
        Settings duty = train.design().duty().settings();
        Load load = stages.get(stages.size() - 1).sheet().load();
        List<Message> open = new ArrayList<>();
        if (train.wantedSpeed() == null && train.machine().sheet().used(Duty.INPUT_SPEED)) {
            open.add(SPEED);
        }
        if (load.peakTorque() == null
                && !duty.has(Duty.MECHANISM)
                && train.design().duty().cycle().isEmpty()) {
            open.add(PEAK);
        }
        if (load.forces().equals(Load.Forces.NONE) && !duty.has(Duty.MECHANISM)) {
            open.add(SHAFT);
        }
        if (!duty.has(Duty.SELF_LOCKING)) {
            open.add(LOCKING);
        }
        if (!duty.has(Duty.MAX_BACKLASH) && !duty.has(Duty.MAX_BACKLASH_ANGLE)) {
            open.add(BACKLASH);
        }
        for (JudgedStage stage : stages) {
            addNew(stage.sheet().notChecked(), open);
            List<Message> unused = new ArrayList<>();
            for (Key<?> key : CONDITIONS) {
                boolean concerns = !key.equals(Duty.TRAVEL) || stage.sheet().number() == stages.size();
                if (concerns && duty.has(key) && !stage.sheet().used(key)) {
                    unused.add(Message.of("key." + key.name()));
                }
            }
            if (!unused.isEmpty()) {
                open.add(Message.of("notChecked.unused", "part", stage.sheet().part(), "keys", unused));
            }
        }
        return open;
    }

    /** Adds the messages whose keys the list does not hold yet. */
    static void addNew(List<Message> messages, List<Message> into) {
        for (Message message : messages) {
            boolean known = false;
            for (Message earlier : into) {
                known |= earlier.key().equals(message.key());
            }
            if (!known) {
                into.add(message);
            }
        }
    }
}
