package gearwise.advisor.rules;

import gearwise.text.Message;
import gearwise.text.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.kie.api.definition.rule.Rule;

/** Reads {@code @waivable}. A slip in it must never allow a waiver that its author meant to forbid. */
final class Waivable {
    static final String KEY = "waivable";

    private static final Set<String> YES = Set.of("yes", "true", "ja");
    private static final Set<String> NO = Set.of("no", "false", "nein");
    private static final int MOST_SLIPS = 2;

    private Waivable() {}

    static boolean forbids(String value) {
        return NO.contains(folded(value));
    }

    /** @param placeOf gives the file and line of a text in this rule */
    static List<Message> faults(Rule rule, UnaryOperator<String> placeOf) {
        return rule.getMetaData().keySet().stream()
                .filter(key -> Spelling.distance(key, KEY) <= MOST_SLIPS)
                .filter(key -> !key.equals(KEY) || !isYesOrNo(Drools.metadata(rule, key)))
                .map(key -> Message.of("house.waivable", "place", placeOf.apply("@" + key), "rule", rule.getName()))
                .toList();
    }

    private static boolean isYesOrNo(String value) {
        return YES.contains(folded(value)) || forbids(value);
    }

    private static String folded(String value) {
        return value.replace("'", "").strip().toLowerCase(Locale.ROOT);
    }
}
