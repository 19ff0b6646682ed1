package gearwise.advisor.facts;

import gearwise.catalog.Lazy;
import gearwise.text.Bundles;
import gearwise.text.Language;
import gearwise.text.Message;
import gearwise.text.Spelling;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The names that a stage's values can have: each has a label, {@code value.NAME} or {@code FAMILY.value.NAME}. */
public final class ValueNames {
    private static final Pattern LABEL = Pattern.compile("(?:([\\w-]+)\\.)?value\\.(\\w+)");
    private static final Lazy<Set<String>> ALL = new Lazy<>(ValueNames::labelled);

    /** With more slips than one in so many letters, the nearest name is likely to mean something else. */
    private static final int LETTERS_PER_SLIP = 5;

    private ValueNames() {}

    public static Set<String> all() {
        return ALL.get();
    }

    /** The message {@code key} for a name that is not known, with a hint where it is a mere slip. */
    public static Message unknown(String key, String name, Set<String> known) {
        Message fault = Message.of(key, "name", name);
        return Spelling.nearest(name, known.stream().sorted().toList())
                .filter(nearest -> Spelling.distance(name, nearest) * LETTERS_PER_SLIP <= name.length())
                .map(nearest -> Message.of("house.hint", "fault", fault, "nearest", nearest))
                .orElse(fault);
    }

    private static Set<String> labelled() {
        Map<String, String> bundle = Bundles.of(Language.EN);
        return bundle.keySet().stream()
                .map(LABEL::matcher)
                .filter(Matcher::matches)
                .filter(label -> label.group(1) == null || bundle.containsKey(label.group(1) + ".name"))
                .map(label -> label.group(2))
                .collect(Collectors.toUnmodifiableSet());
    }
}
