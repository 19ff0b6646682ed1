package gearwise.family;

import gearwise.design.Key;
import gearwise.design.MotorKeys;
import gearwise.text.Texts;
import java.util.List;

/**
 * A default that a result relied on.
 *
 * @param value in its stored form
 * @param stage the stage from 1, or 0 for a key of the duty or the motor
 * @param scope the family's id, {@code motor}, or empty for a duty key
 */
public record Assumption(Key<?> key, Object value, int stage, String scope) {

    /** Adds this to a list that does not hold it yet. It avoids the record's own equals, which is slow to link. */
    public void addTo(List<Assumption> assumptions) {
        for (Assumption earlier : assumptions) {
            if (earlier.stage == stage && earlier.key.name().equals(key.name()) && earlier.scope.equals(scope)) {
                return;
            }
        }
        assumptions.add(this);
    }

    /** The key's name; a motor's as {@code motor.inertia}, which the duty has too. */
    public String name() {
        return scope.equals(MotorKeys.SCOPE) ? scope + "." + key.name() : key.name();
    }

    public String label(Texts texts) {
        return texts.scoped(scope, "key." + key.name());
    }

    public String show(Texts texts) {
        return key.show(value, scope, texts);
    }
}
