package gearwise.design.read.table;

import gearwise.design.Key;
import gearwise.design.read.binding.Lexicon;
import org.jspecify.annotations.Nullable;

/**
 * What a sheet's column holds.
 *
 * @param head as written
 * @param key the key's name; for an extra column, the name that reports show
 * @param unit the unit that the head gives to bare numbers; empty for the key's own
 * @param measure the key, where it takes a number
 * @param tentative whether the head may as well be the user's own; see {@link LaterKeys}
 */
public record Column(
        String head,
        Role role,
        String key,
        String unit,
        @Nullable Key<?> measure,
        boolean tentative) {
    public static final Column HEADLESS = extra("", "", Role.HEADLESS);

    public enum Role {
        /** The name, the waivers or the preference. */
        TOP,
        DUTY,
        MOTOR,
        DRIVE,
        FACTOR,
        /** The user's own column, which matches no key. */
        EXTRA,
        /** The user's own column, and its head says so: it may hold anything. */
        DECLARED_EXTRA,
        HEADLESS
    }

    static Column extra(String head, String name, Role role) {
        return new Column(head, role, name, "", null, false);
    }

    public boolean isKey() {
        return role != Role.EXTRA && role != Role.DECLARED_EXTRA && role != Role.HEADLESS;
    }

    /** Whether it holds a key that no user's own column could be mistaken for. */
    boolean isFirmKey() {
        return isKey() && !tentative;
    }

    boolean hasSameKey(Column other) {
        return isKey() && role == other.role && key.equals(other.key);
    }

    /** The head that names the key and nothing else. */
    public String properHead() {
        return switch (role) {
            case MOTOR -> Lexicon.MOTOR + "." + key;
            case FACTOR -> Lexicon.FACTORS + "." + key;
            default -> key;
        };
    }

    Column headed(String newHead, String newUnit) {
        return new Column(newHead, role, key, newUnit, measure, tentative);
    }

    Column asTentative() {
        return new Column(head, role, key, unit, measure, true);
    }

    Column asOwn() {
        return extra(head, head, Role.EXTRA);
    }
}
