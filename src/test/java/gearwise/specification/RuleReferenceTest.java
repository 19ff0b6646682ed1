package gearwise.specification;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.Designs;
import gearwise.advisor.rules.RuleBook;
import gearwise.advisor.rules.RuleInfo;
import gearwise.text.Language;
import gearwise.text.Texts;
import gearwise.units.UnitSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Keeps {@code docs/rules.md} and the features in step with the rules. */
class RuleReferenceTest {
    private static final Path REFERENCE = Path.of("docs/rules.md");
    private static final String UPDATE = "mvn -Dquick test -Dtest=RuleReferenceTest -DupdateDocs";
    private static final Texts TEXTS = Designs.ADVISOR.texts(Language.EN, UnitSystem.METRIC);

    @Test
    void theReferenceIsCurrent() throws IOException {
        String reference = reference();
        if (System.getProperty("updateDocs") != null) {
            Files.writeString(REFERENCE, reference);
        }

        assertThat(Files.readString(REFERENCE).equals(reference))
                .as("docs/rules.md is current; if not, run " + UPDATE)
                .isTrue();
    }

    @Test
    void everyRuleIdHasABlockInTheFeaturesAndEveryBlockARule() {
        assertThat(RuleBlocks.byId().keySet())
                .containsExactlyInAnyOrderElementsOf(
                        Designs.ADVISOR.vocabulary().ruleIds());
    }

    /** The rules by the heading that they stand under: a rule of several folders counts as common. */
    static Map<String, List<RuleInfo>> sections() {
        Map<String, List<RuleInfo>> sections = new LinkedHashMap<>();
        sections.put(heading(RuleBook.COMMON), new ArrayList<>());
        Designs.ADVISOR.families().forEach(family -> sections.put(heading(family.rules()), new ArrayList<>()));
        for (RuleInfo rule : Designs.ADVISOR.rules().all()) {
            String folder = rule.folders().size() == 1 ? rule.folders().get(0) : RuleBook.COMMON;
            sections.computeIfAbsent(heading(folder), first -> new ArrayList<>())
                    .add(rule);
        }
        return sections;
    }

    private static String heading(String folder) {
        return TEXTS.has(folder + ".name") ? TEXTS.of(folder + ".name") : "For every family";
    }

    private static String reference() {
        StringBuilder page = new StringBuilder("# Rule reference\n\nGenerated from `rules/` by `" + UPDATE + "`.\n");
        page.append("`./gearwise explain RULE-ID` gives the same text, also in German. Rule ids are permanent.\n");
        sections().forEach((heading, rules) -> {
            page.append("\n## ").append(heading).append('\n');
            for (RuleInfo rule : rules) {
                page.append("\n### %s: %s\n\n%s\n\n".formatted(rule.id(), rule.title(TEXTS), rule.reason(TEXTS)));
                item(page, "Limit", rule.limit(TEXTS));
                item(page, "Remedy", rule.remedy(TEXTS));
                item(page, "Source", String.join("; ", rule.sources()));
            }
        });
        return page.toString();
    }

    private static void item(StringBuilder page, String label, String text) {
        if (!text.isEmpty()) {
            page.append("- **").append(label).append(":** ").append(text).append('\n');
        }
    }
}
