package gearwise.family;

import gearwise.design.Key;
import gearwise.text.Texts;

/**
 * A default that a result relied on.
 *
 * @param value in its stored form
 * @param stage the stage from 1, or 0 for a duty key
 * @param scope the family's id, or empty for a duty key
 */
public record Assumption(Key<?> key, Object value, int stage, String scope) {

    public String label(Texts texts) {
        return texts.scoped(scope, "key." + key.name());
    }

    public String show(Texts texts) {
        return key.show(value, scope, texts);
    }
}
