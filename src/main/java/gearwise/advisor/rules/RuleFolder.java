package gearwise.advisor.rules;

import gearwise.family.Limit;
import gearwise.text.Message;
import gearwise.text.Refusal;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.kie.api.KieBase;
import org.kie.api.definition.rule.Rule;

/**
 * What is known about one folder of rules without loading it. The build writes this as the folder's index.
 *
 * @param rules each rule's name and metadata, in the order written
 * @param limits the limits that the folder sets, by the id of the rule that sets them
 * @param models the generated classes that describe the rules
 */
public record RuleFolder(
        String name, List<Map<String, String>> rules, Map<String, List<Limit>> limits, List<String> models) {
    private static final List<String> COLUMNS =
            List.of("name", "id", "source", "text", "waivable", "judges", "message", "reason", "remedy");

    /** Compiles a folder for the build, and hands over each generated class file by its path. */
    public static RuleFolder compile(String name, Map<String, String> sources, BiConsumer<String, byte[]> classFiles) {
        CompiledRules compiled = Drools.compile("rules/" + name, sources);
        compiled.classes().forEach(classFiles);
        return describe(name, "rules/" + name, sources, compiled.load(), compiled.models());
    }

    static RuleFolder describe(
            String name, String path, Map<String, String> sources, KieBase base, List<String> models) {
        String allText = String.join("\n", sources.values());
        DrlFiles files = new DrlFiles(path, sources);
        List<Map<String, String>> rules = new ArrayList<>();
        List<Message> faults = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Rule rule : Drools.rules(base)) {
            Map<String, String> row = new HashMap<>();
            COLUMNS.forEach(column -> row.put(column, Drools.metadata(rule, column)));
            row.put("name", rule.getName());
            String place = files.placeInRule(rule.getName(), "");
            if (Drools.metadata(rule, "id").isEmpty()) {
                faults.add(Message.of("rules.noId", "place", place, "rule", rule.getName()));
            } else if (!names.add(rule.getName())) {
                faults.add(Message.of("rules.nameTwice", "place", place, "rule", rule.getName()));
            }
            faults.addAll(Waivable.faults(rule, text -> files.placeInRule(rule.getName(), text)));
            rules.add(row);
        }
        if (rules.isEmpty()) {
            faults.add(Message.of("rules.none", "place", path));
        }
        if (!faults.isEmpty()) {
            throw new Refusal(faults);
        }
        rules.sort(Comparator.comparingInt(row -> allText.indexOf("\"" + row.get("name") + "\"")));
        RuleFolder unlimited = new RuleFolder(name, rules, Map.of(), models);
        return new RuleFolder(name, rules, unlimited.fireLimitRules(base), models);
    }

    /** Reads the index that {@link #index} wrote. */
    static RuleFolder parse(String name, String index) {
        List<Map<String, String>> rules = new ArrayList<>();
        Map<String, List<Limit>> limits = new LinkedHashMap<>();
        List<String> models = new ArrayList<>();
        for (String line : index.lines().toList()) {
            String[] cells = line.split("\t", -1);
            switch (cells[0]) {
                case "model" -> models.add(cells[1]);
                case "limit" ->
                    limits.computeIfAbsent(cells[1], id -> new ArrayList<>())
                            .add(new Limit(cells[2], Double.parseDouble(cells[3]), Unit.valueOf(cells[4])));
                default -> {
                    Map<String, String> row = new HashMap<>();
                    for (int i = 0; i < COLUMNS.size(); i++) {
                        row.put(COLUMNS.get(i), cells[i + 1]);
                    }
                    rules.add(row);
                }
            }
        }
        return new RuleFolder(name, rules, limits, models);
    }

    /** The folder as tab-separated lines. */
    public String index() {
        List<String> lines = new ArrayList<>();
        models.forEach(model -> lines.add("model\t" + model));
        limits.forEach((id, set) -> set.forEach(limit -> lines.add(String.join(
                "\t",
                "limit",
                id,
                limit.name(),
                String.valueOf(limit.value()),
                limit.unit().name()))));
        rules.forEach(row -> lines.add("rule\t" + COLUMNS.stream().map(row::get).collect(Collectors.joining("\t"))));
        return String.join("\n", lines);
    }

    /** The same rules, where one that forbids a waiver forbids it for every rule of its id. */
    RuleFolder waivableById() {
        Set<String> forbidden = clauses().stream()
                .filter(clause -> !clause.waivable())
                .map(Clause::id)
                .collect(Collectors.toSet());
        List<Map<String, String>> bound = new ArrayList<>();
        for (Map<String, String> rule : rules) {
            Map<String, String> row = new HashMap<>(rule);
            row.put(Waivable.KEY, forbidden.contains(rule.get("id")) ? "no" : "yes");
            bound.add(row);
        }
        return new RuleFolder(name, bound, limits, models);
    }

    List<Clause> clauses() {
        List<Clause> clauses = new ArrayList<>();
        for (Map<String, String> row : rules) {
            clauses.add(
                    Clause.of(name, row.getOrDefault("name", ""), clauses.size(), key -> row.getOrDefault(key, "")));
        }
        return clauses;
    }

    private Map<String, List<Limit>> fireLimitRules(KieBase base) {
        Map<String, List<Limit>> found = new TreeMap<>();
        Findings firing = new Findings(stage -> term -> null);
        LimitTable table = new LimitTable(
                firing,
                (clause, limit) -> found.computeIfAbsent(clause.id(), id -> new ArrayList<>())
                        .add(limit));
        new Sessions(base, clauses(), List.of(), clause -> {}, false).fire(firing, List.of(table));
        return found;
    }
}
