package gearwise.design;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The values that a design states, in the order stated and in Gearwise's own units.
 *
 * @param stated by key name; see {@link Key.Kind} for the stored forms
 */
public record Settings(Map<String, Object> stated) {
    public static final Settings NONE = new Settings(Map.of());

    public Settings {
        stated = Collections.unmodifiableMap(new LinkedHashMap<>(stated));
    }

    public boolean has(Key<?> key) {
        return stated.containsKey(key.name());
    }

    /** The stated value, or null; never the default. */
    public <T> @Nullable T find(Key<T> key) {
        Object stored = stated.get(key.name());
        return stored == null ? null : key.decode(stored);
    }

    /** The stated value, else the default. A calculation reads through its worksheet, which lists the assumption. */
    public <T> T get(Key<T> key) {
        return key.decode(Objects.requireNonNull(stored(key), key.name()));
    }

    /** The stated value, else the default, in its stored form; null where there is neither. */
    public @Nullable Object stored(Key<?> key) {
        Object stored = stated.get(key.name());
        return stored != null ? stored : key.fallback();
    }

    public <T> Settings with(Key<T> key, T value) {
        return withStored(key.name(), key.encode(value));
    }

    public Settings withStored(String name, Object stored) {
        Map<String, Object> changed = new LinkedHashMap<>(stated);
        changed.put(name, stored);
        return new Settings(changed);
    }

    public Settings without(Key<?> key) {
        return keeping(name -> !name.equals(key.name()));
    }

    public Settings keeping(Predicate<String> names) {
        Map<String, Object> kept = new LinkedHashMap<>(stated);
        kept.keySet().removeIf(names.negate());
        return kept.size() == stated.size() ? this : new Settings(kept);
    }
}
