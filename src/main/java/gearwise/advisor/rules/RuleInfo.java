package gearwise.advisor.rules;

import gearwise.family.Limit;
import gearwise.text.Texts;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What is known about one rule id, for {@code rules}, {@code explain} and the reference. Its wording is in the bundles
 * under {@code ID.title}, {@code ID.reason}, {@code ID.limit} and {@code ID.remedy}.
 *
 * @param folders where its DRL is: {@code common}, {@code selection}, a family's id, or {@code house}
 * @param clauses the names of the DRL rules that carry the id
 */
public record RuleInfo(
        String id, List<String> folders, List<String> sources, List<String> clauses, List<Limit> limits) {

    public String title(Texts texts) {
        return texts.of(id + ".title");
    }

    public String reason(Texts texts) {
        return optional(texts, ".reason");
    }

    /** The limit in words, with its figures taken from the DRL; empty for a rule that only informs. */
    public String limit(Texts texts) {
        if (texts.has(id + ".limit")) {
            return texts.of(id + ".limit");
        }
        return limits.stream()
                .map(limit -> limit.name() + " = " + texts.quantity(limit.value(), limit.unit()))
                .collect(Collectors.joining(", "));
    }

    /** How to mend a finding in general; empty for a rule that only informs. */
    public String remedy(Texts texts) {
        return optional(texts, ".remedy");
    }

    /** The sources as a reader of this language sees them. */
    public List<String> citations(Texts texts) {
        return sources.stream().map(texts::citation).toList();
    }

    private String optional(Texts texts, String suffix) {
        return texts.has(id + suffix) ? texts.of(id + suffix) : "";
    }
}
