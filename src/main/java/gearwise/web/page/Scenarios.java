package gearwise.web.page;

import gearwise.text.Resources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The scenarios of one rule in one feature file, as the product's specification states them.
 *
 * @param title the rule's sentence in that file
 */
public record Scenarios(String feature, String title, List<Block> blocks) {
    private static final Pattern RULE = Pattern.compile("Rule: (\\S+) - (.*)");
    private static final Pattern HEADING = Pattern.compile("(Background|Example|Scenario|Scenario Outline):\\s*(.*)");
    private static final Pattern STEP = Pattern.compile("(Given|When|Then|And|But|Examples:)\\s*(.*)");
    private static final String QUOTES = "\"\"\"";

    /** A scenario, or the background of those after it. */
    public record Block(String title, List<Step> steps) {}

    /**
     * A step with its table or quoted text.
     *
     * @param keyword empty for a line of prose
     */
    public record Step(String keyword, String text, List<List<String>> table, List<String> quoted) {
        Step(String keyword, String text) {
            this(keyword, text, new ArrayList<>(), new ArrayList<>());
        }

        public boolean hasHead() {
            return keyword.endsWith(":");
        }
    }

    /** The scenarios of every feature file in the jar, by rule id. */
    static Map<String, List<Scenarios>> builtIn() {
        Map<String, List<Scenarios>> byRule = new HashMap<>();
        Resources.list("features").stream()
                .filter(path -> path.endsWith(".feature"))
                .forEach(path -> read(Resources.text("gearwise/" + path), byRule));
        return byRule;
    }

    static void read(String file, Map<String, List<Scenarios>> byRule) {
        String feature = "";
        List<Block> shared = new ArrayList<>();
        List<Block> blocks = shared;
        Iterator<String> lines = file.lines().iterator();
        while (lines.hasNext()) {
            String indented = lines.next();
            String line = indented.strip();
            Matcher rule = RULE.matcher(line);
            Matcher heading = HEADING.matcher(line);
            if (line.startsWith("Feature:")) {
                feature = line.substring(line.indexOf(':') + 1).strip();
            } else if (line.startsWith("Rule:")) {
                blocks = new ArrayList<>(shared.stream()
                        .filter(block -> block.title().equals("Background"))
                        .toList());
                if (rule.matches()) {
                    byRule.computeIfAbsent(rule.group(1), id -> new ArrayList<>())
                            .add(new Scenarios(feature, rule.group(2), blocks));
                }
            } else if (heading.matches()) {
                blocks.add(
                        new Block(heading.group(2).isEmpty() ? heading.group(1) : heading.group(2), new ArrayList<>()));
            } else if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith("@")) {
                if (blocks.isEmpty()) {
                    blocks.add(new Block("", new ArrayList<>()));
                }
                add(indented, lines, blocks.get(blocks.size() - 1).steps());
            }
        }
    }

    private static void add(String indented, Iterator<String> rest, List<Step> steps) {
        String line = indented.strip();
        Matcher step = STEP.matcher(line);
        Step last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
        if (last != null && line.startsWith("|")) {
            last.table()
                    .add(Arrays.stream(line.substring(1, line.length() - 1).split("\\|", -1))
                            .map(String::strip)
                            .toList());
        } else if (last != null && line.startsWith(QUOTES)) {
            int indent = indented.indexOf(QUOTES);
            for (String text = rest.next(); !text.strip().equals(QUOTES); text = rest.next()) {
                last.quoted().add(text.substring(Math.min(indent, text.length())));
            }
        } else if (step.matches() && (line.length() == step.end(1) || line.charAt(step.end(1)) == ' ')) {
            steps.add(new Step(step.group(1), step.group(2)));
        } else if (last != null && last.keyword().isEmpty()) {
            steps.set(steps.size() - 1, new Step("", last.text() + " " + line));
        } else {
            steps.add(new Step("", line));
        }
    }
}
