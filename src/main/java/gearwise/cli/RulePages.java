package gearwise.cli;

import gearwise.advisor.rules.RuleInfo;
import gearwise.text.Texts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The rules as text: the list, and one rule explained. */
record RulePages(Texts texts) {
    /** Each rule under the folder that holds its DRL; a rule of several folders stands under each. */
    String list(List<RuleInfo> rules) {
        Map<String, Map<String, String>> titlesByFolder = new LinkedHashMap<>();
        for (RuleInfo rule : rules) {
            for (String folder : rule.folders()) {
                titlesByFolder
                        .computeIfAbsent(folder, name -> new LinkedHashMap<>())
                        .put(rule.id(), rule.title(texts));
            }
        }
        StringBuilder page = new StringBuilder();
        titlesByFolder.forEach((folder, titles) -> page.append(label(folder))
                .append('\n')
                .append(Columns.labelled(titles))
                .append('\n'));
        return page.append(texts.of("cli.rules.more")).append('\n').toString();
    }

    String explain(RuleInfo rule) {
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put(texts.of("cli.explain.reason"), rule.reason(texts));
        lines.put(texts.of("cli.explain.limit"), rule.limit(texts));
        lines.put(texts.of("cli.explain.remedy"), rule.remedy(texts));
        lines.put(texts.of("cli.explain.source"), String.join("; ", rule.citations(texts)));
        lines.put(
                texts.of("cli.explain.folders"),
                texts.term(rule.folders().stream().map(this::label).toList()));
        return Columns.paragraph("", rule.id() + " · " + rule.title(texts)) + "\n" + Columns.labelled(lines);
    }

    private String label(String folder) {
        return texts.has(folder + ".name") ? texts.of(folder + ".name") : texts.of("cli.rules.folder." + folder);
    }
}
