package gearwise.report.baseline;

import gearwise.advisor.result.Status;
import gearwise.advisor.result.Verdict;
import gearwise.text.Spelling;
import gearwise.text.Texts;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How one design differs from its namesake in the baseline.
 *
 * @param verdictBefore null for a new design
 * @param partsBefore the earlier parts, or a selection's earlier candidates; null where there were none
 * @param findings those that came, went, or changed their status or their margin
 */
public record Change(
        Kind kind,
        @Nullable Verdict verdictBefore,
        Verdict verdict,
        boolean selection,
        @Nullable String partsBefore,
        @Nullable String parts,
        List<FindingChange> findings) {

    /** A margin that moves by less than this share of its limit has not changed for an engineer. */
    private static final double LEAST_SHIFT = 0.001;

    /** Whether the baseline has the design, and has it alike. */
    public enum Kind {
        NEW,
        CHANGED,
        SAME;

        public String label(Texts texts) {
            return texts.of("baseline.kind." + Spelling.of(this));
        }
    }

    /** One rule's finding then and now; a status is null where the rule gave no finding. */
    public record FindingChange(
            String rule,
            int stage,
            @Nullable Status statusBefore,
            @Nullable Status status,
            @Nullable Double utilisationBefore,
            @Nullable Double utilisation) {

        private boolean matters() {
            if (statusBefore != status || (utilisationBefore == null) != (utilisation == null)) {
                return true;
            }
            return utilisation != null
                    && utilisationBefore != null
                    && Math.abs(utilisation - utilisationBefore) >= LEAST_SHIFT;
        }
    }

    static Change between(@Nullable Snapshot before, Snapshot now) {
        if (before == null) {
            return new Change(Kind.NEW, null, now.verdict(), now.selection(), null, now.describeParts(), List.of());
        }
        // An unreadable design and a selection have no findings; that is not the same as all of them being gone.
        List<FindingChange> findings =
                before.checks().isEmpty() || now.checks().isEmpty() ? List.of() : findings(before, now);
        boolean same = before.verdict() == now.verdict() && before.parts().equals(now.parts()) && findings.isEmpty();
        return new Change(
                same ? Kind.SAME : Kind.CHANGED,
                before.verdict(),
                now.verdict(),
                now.selection() || before.selection(),
                before.describeParts(),
                now.describeParts(),
                findings);
    }

    /** What changed, a plain sentence each; none for a design that is the same. */
    public List<String> lines(Texts texts) {
        if (verdictBefore == null) {
            return List.of(texts.of("baseline.newDesign"));
        }
        List<String> lines = new ArrayList<>();
        if (verdictBefore != verdict) {
            lines.add(texts.of("baseline.verdict", "before", verdictBefore.label(texts), "now", verdict.label(texts)));
        }
        if (!Objects.equals(partsBefore, parts)) {
            String none = texts.of("baseline.none");
            lines.add(texts.of(
                    selection ? "baseline.candidates" : "baseline.parts",
                    "before",
                    Objects.requireNonNullElse(partsBefore, none),
                    "now",
                    Objects.requireNonNullElse(parts, none)));
        }
        boolean chain = findings.stream().anyMatch(finding -> finding.stage() > 1);
        findings.forEach(finding -> lines.add(line(finding, chain, texts)));
        return lines;
    }

    private static List<FindingChange> findings(Snapshot before, Snapshot now) {
        List<Snapshot.Check> unmatched = new ArrayList<>(before.checks());
        List<FindingChange> changes = new ArrayList<>();
        for (Snapshot.Check check : now.checks()) {
            Snapshot.Check earlier = take(unmatched, check);
            changes.add(new FindingChange(
                    check.rule(),
                    check.stage(),
                    earlier == null ? null : earlier.status(),
                    check.status(),
                    earlier == null ? null : earlier.utilisation(),
                    check.utilisation()));
        }
        for (Snapshot.Check gone : unmatched) {
            changes.add(new FindingChange(gone.rule(), gone.stage(), gone.status(), null, gone.utilisation(), null));
        }
        changes.removeIf(change -> !change.matters());
        changes.sort(Comparator.comparing(change -> change.status() == change.statusBefore()));
        return List.copyOf(changes);
    }

    private static Snapshot.@Nullable Check take(List<Snapshot.Check> checks, Snapshot.Check like) {
        for (int i = 0; i < checks.size(); i++) {
            if (checks.get(i).stage() == like.stage() && checks.get(i).rule().equals(like.rule())) {
                return checks.remove(i);
            }
        }
        return null;
    }

    private static String line(FindingChange finding, boolean chain, Texts texts) {
        String rule = chain
                ? texts.of("baseline.ruleOnStage", "rule", finding.rule(), "stage", finding.stage())
                : finding.rule();
        boolean fine = printAlike(finding.utilisationBefore(), finding.utilisation(), texts);
        return texts.of(
                "baseline.finding",
                "rule",
                rule,
                "before",
                state(finding.statusBefore(), finding.utilisationBefore(), fine, texts),
                "now",
                state(finding.status(), finding.utilisation(), fine, texts));
    }

    private static boolean printAlike(@Nullable Double one, @Nullable Double other, Texts texts) {
        return one != null
                && other != null
                && !one.equals(other)
                && texts.percent(one).equals(texts.percent(other));
    }

    private static String state(@Nullable Status status, @Nullable Double utilisation, boolean fine, Texts texts) {
        if (status == null) {
            return texts.of("baseline.noFinding");
        } else if (utilisation == null) {
            return status.label(texts);
        }
        String share =
                fine ? texts.quantity(Math.round(utilisation * 1000) / 10.0, Unit.PERCENT) : texts.percent(utilisation);
        return texts.of("baseline.state", "status", status.label(texts), "utilisation", share);
    }
}
