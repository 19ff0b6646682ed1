package gearwise.report;

import gearwise.advisor.result.Advice;
import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Invalid;
import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Selection;
import gearwise.advisor.result.Shortlist;
import gearwise.advisor.result.Status;
import gearwise.advisor.result.Verdict;
import gearwise.design.Problem;
import gearwise.text.Texts;
import gearwise.units.Quantity;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The sentences that several formats share. */
public final class Phrases {
    private Phrases() {}

    /** The findings that the engineer has to mend, settle or stand by, the gravest first. */
    public static List<Finding> concerns(Review review) {
        return review.gravestFirst().stream()
                .filter(finding -> finding.status().needsAttention() || finding.status() == Status.WAIVED)
                .toList();
    }

    /** A finding's message and its rule's id, after its stage where the drive has several. */
    public static String cited(Finding finding, Review review, Texts texts) {
        String text = finding.message(texts) + " (" + finding.rule() + ")";
        String stage = stageOf(finding, review, texts);
        return stage.isEmpty() ? text : stage + ": " + text;
    }

    /** The text with the finding's source after it; a house rule may name none. */
    public static String sourced(String text, Finding finding, Texts texts) {
        return finding.source().isEmpty() ? text : text + " [" + texts.citation(finding.source()) + "]";
    }

    /** How to mend a finding, and why it is waived: a sentence each, where there is one. */
    public static List<String> waysOut(Finding finding, Texts texts) {
        List<String> sentences = new ArrayList<>();
        String remedy = finding.remedy(texts);
        if (remedy != null) {
            sentences.add(texts.of("report.remedy", "remedy", remedy));
        }
        if (finding.waiver() != null) {
            sentences.add(texts.of("report.waiver", "reason", finding.waiver()));
        }
        return sentences;
    }

    /** "pass, utilisation 71 %". */
    public static String standing(Review review, Texts texts) {
        Double utilisation = review.utilisation();
        String verdict = review.verdict().label(texts);
        return utilisation == null
                ? verdict
                : texts.of("report.fix.utilised", "verdict", verdict, "utilisation", texts.percent(utilisation));
    }

    /** How far the load can rise; empty where that is not worked out. */
    public static String headroom(Review review, Texts texts) {
        Advice.Headroom headroom = review.advice().headroom();
        if (headroom == null) {
            return "";
        }
        // Rounded down, so that an overloaded design never shows 100 %.
        double share = Math.floor(Rounding.settle(headroom.factor() * 100)) / 100;
        return texts.of(
                review.stages().size() == 1 ? "report.headroom.single" : "report.headroom.chain",
                "torque",
                new Quantity(headroom.torque(), Unit.NM),
                "share",
                texts.percent(share),
                "title",
                texts.of(headroom.rule() + ".title"),
                "rule",
                headroom.rule(),
                "stage",
                headroom.stage());
    }

    /** "uniGear gearmotor → ATLANTA rack". */
    public static String families(Review review, Texts texts) {
        return review.stages().stream()
                .map(stage -> texts.of(stage.family() + ".name"))
                .collect(Collectors.joining(" → "));
    }

    /** "Stage 2", or nothing for a drive of one stage. */
    public static String stageOf(Finding finding, Review review, Texts texts) {
        return review.stages().size() == 1 ? "" : texts.of("report.stage", "number", finding.stage());
    }

    /** Where the error is, the key at fault, and the cause. */
    public static String error(Problem problem, Texts texts) {
        String path = problem.path().isEmpty() ? problem.key() : problem.path();
        return texts.of(problem.where()) + ": " + (path.isEmpty() ? "" : path + ": ") + texts.of(problem.message());
    }

    public static String errors(Invalid invalid, Texts texts) {
        return invalid.errors().stream().map(problem -> error(problem, texts)).collect(Collectors.joining(" "));
    }

    /** The design that stands for an outcome in a summary: itself, or a selection's recommended or best candidate. */
    public static @Nullable Review representative(Outcome outcome) {
        if (outcome instanceof Selection selection) {
            Shortlist.Pick pick = Picks.leading(selection);
            return pick != null && pick.review().verdict() != Verdict.FAIL
                    ? pick.review()
                    : selection.candidates().stream()
                            .min(Comparator.comparing(Review::verdict))
                            .orElse(null);
        }
        return outcome instanceof Review review ? review : null;
    }

    /** As {@link #representative}; where a selection has no candidate, what comes closest. */
    public static @Nullable Review nearest(Outcome outcome) {
        Shortlist.Pick pick = outcome instanceof Selection selection ? Picks.leading(selection) : null;
        return pick == null ? representative(outcome) : pick.review();
    }

    /** What decides an outcome, in one sentence. */
    public static String reason(Outcome outcome, Texts texts) {
        Review review = representative(outcome);
        if (outcome instanceof Invalid invalid) {
            return errors(invalid, texts);
        } else if (review == null) {
            return texts.of("report.nothingFits");
        }
        return review.deciding().map(finding -> cited(finding, review, texts)).orElse("");
    }

    /** The findings that fail, the gravest first. */
    public static List<Finding> failures(Review review) {
        return review.gravestFirst().stream()
                .filter(finding -> finding.status() == Status.FAIL)
                .toList();
    }

    /** "A40U20, synthetic oil, at 70 rpm". */
    public static String withSpeed(Review review, Texts texts) {
        Quantity speed = Figures.speed(review);
        return speed == null
                ? review.describe(texts)
                : texts.of("report.atSpeed", "part", review.describe(texts), "speed", speed);
    }

    /** A part that is not offered, with its gravest failure in words and the others by their ids. */
    public static String miss(Review review, Texts texts) {
        List<Finding> failures = failures(review);
        if (failures.isEmpty()) {
            return withSpeed(review, texts) + ".";
        }
        List<String> others =
                failures.stream().skip(1).map(Finding::rule).distinct().toList();
        return withSpeed(review, texts) + ": " + cited(failures.get(0), review, texts)
                + (others.isEmpty() ? "" : " " + texts.of("report.alsoFails", "rules", others));
    }

    /** Why a group has no candidate: its nearest miss, or that none of its parts has the speed. */
    public static String closest(Selection.Group group, Review closest, Texts texts) {
        return group.rejected().isEmpty()
                ? texts.of("report.closest.speed", "family", group.label(texts), "part", withSpeed(closest, texts))
                : texts.of("report.closest.group", "family", group.label(texts), "miss", miss(closest, texts));
    }

    /** The entries that have a value: a sheet leaves many of its own cells empty. */
    public static List<Pair> pairs(Map<String, String> valuesByLabel) {
        return valuesByLabel.entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .map(entry -> new Pair(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** The digests that tie a report to what it was made from. */
    public static List<Pair> provenance(ReportOptions options, List<Renderer.Input> inputs) {
        Texts texts = options.texts();
        List<Pair> pairs = new ArrayList<>();
        inputs.forEach(input -> pairs.add(new Pair(input.name(), input.digest())));
        pairs.add(new Pair(texts.of("report.rulesDigest"), options.rulesDigest()));
        pairs.add(new Pair(texts.of("report.catalogDigest"), options.catalogDigest()));
        return pairs;
    }
}
