package gearwise.advisor.result;

import gearwise.text.Spelling;
import gearwise.text.Texts;

/** The answer for a design, from the best to the worst. */
public enum Verdict {
    PASS,
    WARN,
    INCOMPLETE,
    FAIL,
    INVALID;

    /** Whether the design neither fails nor leaves anything unchecked. */
    public boolean holds() {
        return this == PASS || this == WARN;
    }

    public String label(Texts texts) {
        return texts.of("verdict." + Spelling.of(this));
    }
}
