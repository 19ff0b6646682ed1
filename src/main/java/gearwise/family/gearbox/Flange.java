package gearwise.family.gearbox;

import gearwise.text.Message;
import gearwise.text.Spelling;

/** How a motor is joined to a gearbox. */
public enum Flange {
    INTEGRATED,
    SEPARATE,
    EITHER;

    public Message words() {
        return Message.of("gearbox.flange." + Spelling.of(this));
    }
}
