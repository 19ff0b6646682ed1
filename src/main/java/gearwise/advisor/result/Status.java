package gearwise.advisor.result;

import gearwise.text.Spelling;
import gearwise.text.Texts;

/** What a rule found, from the mildest to the gravest; a waived finding stands apart. */
public enum Status {
    PASS,
    NOTE,
    WAIVED,
    WARN,
    UNCHECKED,
    FAIL;

    /** Whether the engineer has something to mend, settle or waive. */
    public boolean needsAttention() {
        return compareTo(WARN) >= 0;
    }

    public String label(Texts texts) {
        return texts.of("status." + Spelling.of(this));
    }
}
