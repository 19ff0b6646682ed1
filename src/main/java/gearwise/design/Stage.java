package gearwise.design;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One stage of a drive.
 *
 * @param part the catalogue part as results spell it; null where it is open, or described by its dimensions
 * @param families the part's family; for an open stage those to select from, or empty for all
 * @param factors the engineer's own values for named factors
 */
public record Stage(@Nullable String part, List<String> families, Settings settings, Map<String, Double> factors) {
    /** A stage that leaves everything to the selection. */
    public static final Stage OPEN = new Stage(null, List.of(), Settings.NONE, Map.of());

    public Stage {
        families = List.copyOf(families);
        factors = factors.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(factors));
    }

    /** The family of a stage that has exactly one, as every reviewed stage has. */
    public String family() {
        return families.get(0);
    }

    public Stage withPart(@Nullable String newPart) {
        return new Stage(newPart, families, settings, factors);
    }

    public Stage with(Settings changed) {
        return new Stage(part, families, changed, factors);
    }

    public <T> Stage with(Key<T> key, T value) {
        return with(settings.with(key, value));
    }
}
