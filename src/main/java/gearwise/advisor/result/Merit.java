package gearwise.advisor.result;

import gearwise.text.Spelling;
import gearwise.text.Texts;

/** What an alternative is best at. */
public enum Merit {
    SIZE,
    EFFICIENCY,
    RESERVE,
    /** It comes in its own housing, where the recommended drive has loose gears. */
    COMPLETE_UNIT;

    public String label(Texts texts) {
        return texts.of("merit." + Spelling.of(this));
    }
}
