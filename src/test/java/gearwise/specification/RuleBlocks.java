package gearwise.specification;

import gearwise.text.Resources;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the {@code Rule:} blocks of the features by the rule id that each starts with. */
final class RuleBlocks {
    private static final Pattern HEAD = Pattern.compile("\\s*Rule: ([A-Z][A-Z0-9-]+) - .*");

    private RuleBlocks() {}

    /** The rule id that a block's name starts with, or null. */
    static String idOf(String name) {
        Matcher head = HEAD.matcher("Rule: " + name);
        return head.matches() ? head.group(1) : null;
    }

    /** Each block as {@code file:line}. */
    static Map<String, List<String>> byId() {
        Map<String, List<String>> places = new TreeMap<>();
        for (String file : Resources.list("features")) {
            List<String> lines = Resources.text("gearwise/" + file).lines().toList();
            for (int i = 0; i < lines.size(); i++) {
                Matcher head = HEAD.matcher(lines.get(i));
                if (head.matches()) {
                    places.computeIfAbsent(head.group(1), id -> new ArrayList<>())
                            .add(file + ":" + (i + 1));
                }
            }
        }
        return places;
    }
}
