package gearwise.family;

import gearwise.design.Key;
import gearwise.text.Texts;
import java.util.List;

/**
 * A default that a result relied on.
 *
 * @param value in its stored form
 * @param stage the stage from 1, or 0 for a duty key
 * @param scope the family's id, or empty for a duty key
 */
public record Assumption(Key<?> key, Object value, int stage, String scope) {

    /** Adds this to a list that does not hold it yet. It avoids the record's own equals, which is slow to link. */
    public void addTo(List<Assumption> assumptions) {
        for (Assumption earlier : assumptions) {
            if (earlier.stage == stage && earlier.key.name().equals(key.name())) {
                return;
            }
        }
        assumptions.add(this);
    }

    public String label(Texts texts) {
        return texts.scoped(scope, "key." + key.name());
    }

    public String show(Texts texts) {
        return key.show(value, scope, texts);
    }
}
