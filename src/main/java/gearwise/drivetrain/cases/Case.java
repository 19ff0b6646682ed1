package gearwise.drivetrain.cases;

import gearwise.text.Spelling;

/** The moments at which a machine is judged. */
public enum Case {
    RUN,
    START,
    HOLD,
    STOP,
    JAM;

    /** As results and bundles spell it. */
    public String id() {
        return Spelling.of(this);
    }
}
