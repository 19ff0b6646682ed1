package gearwise.web.page;

import gearwise.advisor.rules.RuleInfo;
import gearwise.report.Pair;
import gearwise.text.Texts;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One rule with its scenarios. */
public record RuleSheet(RuleInfo rule, List<Scenarios> scenarios) {
    /** What is known of the rule; a rule that only informs has no limit and no remedy. */
    public List<Pair> facts(Texts texts) {
        return Stream.of(
                        new Pair(texts.of("web.rule.reason"), rule.reason(texts)),
                        new Pair(texts.of("web.rule.limit"), rule.limit(texts)),
                        new Pair(texts.of("web.rule.remedy"), rule.remedy(texts)),
                        new Pair(texts.of("web.rule.source"), String.join("\n", rule.citations(texts))),
                        new Pair(
                                texts.of("web.rule.folders"),
                                rule.folders().stream()
                                        .map(folder -> RuleList.folderName(folder, texts))
                                        .collect(Collectors.joining(", "))))
                .filter(fact -> !fact.value().isEmpty())
                .toList();
    }
}
