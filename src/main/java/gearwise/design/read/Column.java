package gearwise.design.read;

import gearwise.design.Key;
import org.jspecify.annotations.Nullable;

/**
 * What a sheet's column holds.
 *
 * @param head as written
 * @param key the key's name; for an extra column, the name that reports show
 * @param unit the unit that the head gives to bare numbers; empty for the key's own
 * @param measure the key, where it takes a number
 */
record Column(
        String head,
        Role role,
        String key,
        String unit,
        @Nullable Key<?> measure) {
    static final Column HEADLESS = new Column("", Role.HEADLESS, "", "", null);

    enum Role {
        /** The name or the waivers. */
        TOP,
        DUTY,
        DRIVE,
        FACTOR,
        /** The user's own column, which matches no key. */
        EXTRA,
        /** The user's own column, and its head says so: it may hold anything. */
        DECLARED_EXTRA,
        HEADLESS
    }

    static Column extra(String head, String name, Role role) {
        return new Column(head, role, name, "", null);
    }

    boolean isKey() {
        return role == Role.TOP || role == Role.DUTY || role == Role.DRIVE || role == Role.FACTOR;
    }

    Column headed(String newHead, String newUnit) {
        return new Column(newHead, role, key, newUnit, measure);
    }
}
