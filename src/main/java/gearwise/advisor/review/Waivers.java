package gearwise.advisor.review;

import gearwise.advisor.facts.WaiverUse;
import gearwise.advisor.result.Finding;
import gearwise.advisor.rules.Draft;
import gearwise.advisor.rules.RuleBook;
import gearwise.design.Design;
import gearwise.design.Waiver;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Marks the findings that the engineer has waived. They stay in the report. */
public final class Waivers {
    private Waivers() {}

    static List<Finding> apply(Design design, List<Draft> drafts, RuleBook rules) {
        List<Finding> findings = new ArrayList<>(drafts.size());
        Set<String> stale = new LinkedHashSet<>();
        Set<String> refused = new LinkedHashSet<>();
        design.waivers().forEach(waiver -> stale.add(waiver.rule()));
        for (Draft draft : drafts) {
            Finding finding = draft.finding();
            Waiver waiver = finding.status().needsAttention() ? find(design, finding.rule()) : null;
            if (waiver != null) {
                stale.remove(waiver.rule());
                if (draft.clause().waivable()) {
                    finding = finding.waivedFor(waiver.reason());
                } else {
                    refused.add(waiver.rule());
                }
            }
            findings.add(finding);
        }
        if (!design.waivers().isEmpty()) {
            WaiverUse use = new WaiverUse(design.drive().size(), List.copyOf(stale), List.copyOf(refused));
            rules.judge(RuleBook.COMMON, use).drafts().forEach(draft -> findings.add(draft.finding()));
        }
        return findings;
    }

    public static @Nullable Waiver find(Design design, String rule) {
        for (Waiver waiver : design.waivers()) {
            if (waiver.rule().equals(rule)) {
                return waiver;
            }
        }
        return null;
    }
}
