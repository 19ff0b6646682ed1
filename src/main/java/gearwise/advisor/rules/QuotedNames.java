package gearwise.advisor.rules;

import gearwise.advisor.facts.ValueNames;
import gearwise.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Checks the names that house rules give in quotes. The compiler cannot, and a misspelt one would never match. */
final class QuotedNames {
    private static final Pattern VALUE = Pattern.compile("\\bvalue\\s*\\(\\s*\"([^\"\\n]*)\"\\s*\\)");
    private static final Pattern OWN_VALUE_FUNCTION = Pattern.compile("\\bfunction\\s+\\S+\\s+value\\s*\\(");
    private static final Pattern LIMIT =
            Pattern.compile("\\bLimit\\s*\\([^()]*?\\bname\\s*==\\s*\"([^\"\\n]*)\"(?!\\s*\\+)");
    private static final Pattern OWN_LIMIT_FACT = Pattern.compile("\\bnew\\s+[\\w.]*Limit\\s*\\(");

    private QuotedNames() {}

    static List<Message> faults(DrlFiles files, Set<String> limits) {
        List<Message> faults = new ArrayList<>();
        if (files.find(OWN_VALUE_FUNCTION).isEmpty()) {
            faults.addAll(unknown(files, VALUE, ValueNames.all(), "house.noValue"));
        }
        if (files.find(OWN_LIMIT_FACT).isEmpty()) {
            faults.addAll(unknown(files, LIMIT, limits, "house.noLimit"));
        }
        return faults;
    }

    private static List<Message> unknown(DrlFiles files, Pattern use, Set<String> known, String key) {
        return files.find(use).stream()
                .filter(found -> !known.contains(found.match().group(1)))
                .map(found -> Message.of(
                        "rules.error",
                        "place",
                        files.place(found.file(), found.lineAt(found.match().start(1))),
                        "cause",
                        ValueNames.unknown(key, found.match().group(1), known)))
                .toList();
    }
}
