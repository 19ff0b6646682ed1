package gearwise.report.chapters;

import gearwise.advisor.result.Advice;
import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Status;
import gearwise.advisor.result.Verdict;
import gearwise.family.Assumption;
import gearwise.report.CaseTable;
import gearwise.report.Orders;
import gearwise.report.Pair;
import gearwise.report.Phrases;
import gearwise.report.PlainTable;
import gearwise.text.Message;
import gearwise.text.Texts;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One judged design, in the order that an engineer asks: does it hold, why not, what to do, and on what grounds. */
final class ReviewChapter {
    private final Page page;
    private final Texts texts;
    private final FiguresSection figures;

    ReviewChapter(Page page, Texts texts, boolean verbose) {
        this.page = page;
        this.texts = texts;
        this.figures = new FiguresSection(page, texts, verbose);
    }

    /** The parts, and what decides the verdict. */
    void opening(Review review) {
        String family =
                review.stages().size() == 1 ? texts.of(review.lastStage().family() + ".name") + ": " : "";
        page.paragraph(family + review.describe(texts));
        review.deciding().ifPresent(finding -> page.paragraph(decision(finding, review)));
        motor(review);
        page.pairs(Phrases.pairs(review.design().extras()));
    }

    void motor(Review review) {
        List<String> sentences = CaseTable.motorAndBrake(review, texts).stream()
                .map(pair -> pair.label() + ": " + pair.value() + ".")
                .toList();
        if (!sentences.isEmpty()) {
            page.paragraph(String.join(" ", sentences));
        }
    }

    void orderList(Review review) {
        PlainTable table = Orders.of(review, texts).table();
        if (!table.rows().isEmpty()) {
            page.heading(texts.of("report.order"));
            if (!review.verdict().holds()) {
                page.paragraph(Orders.caution(review, texts));
            }
            page.table(table);
        }
    }

    void fixes(Review review) {
        List<String> fixes = review.advice().fixes().stream().map(this::fix).toList();
        boolean noWayOut = fixes.isEmpty() && review.verdict() == Verdict.FAIL;
        page.section(texts.of("report.fixes"), noWayOut ? List.of(texts.of("report.fixes.none")) : fixes);
    }

    void body(Review review) {
        page.heading(texts.of("report.checks"));
        List<Finding> notesLast = review.gravestFirst().stream()
                .sorted(Comparator.comparing(finding -> finding.status() == Status.NOTE))
                .toList();
        page.checks(checks(notesLast, review));
        fixes(review);
        headroom(review);
        cases(review);
        figures.write(review);
        grounds(review);
        orderList(review);
    }

    /** A note that several stages share is given once, for all of them. */
    List<Page.Check> checks(List<Finding> findings, Review review) {
        Map<Object, Page.Check> checks = new LinkedHashMap<>();
        for (Finding finding : findings) {
            checks.merge(
                    finding.status() == Status.NOTE ? finding.rule() + finding.message(texts) : checks.size(),
                    new Page.Check(finding, Phrases.stageOf(finding, review, texts)),
                    (first, next) -> new Page.Check(
                            first.finding(),
                            first.stage() + ", " + next.finding().stage()));
        }
        return List.copyOf(checks.values());
    }

    /** Lists each default once, though several stages may rely on it. */
    void assumed(List<Assumption> assumptions, boolean chain) {
        if (!assumptions.isEmpty()) {
            page.heading(texts.of("report.assumed"));
            page.figures(assumptions.stream()
                    .map(assumption -> assumption(assumption, chain))
                    .distinct()
                    .toList());
        }
    }

    void corrections(List<Review> reviews) {
        page.section(
                texts.of("report.corrections"),
                reviews.stream()
                        .flatMap(review -> review.stages().stream())
                        .flatMap(stage -> stage.corrections().stream())
                        .map(correction -> correction.describe(texts))
                        .distinct()
                        .toList());
    }

    private String decision(Finding finding, Review review) {
        Double utilisation = finding.measure().utilisation();
        if (review.verdict() != Verdict.PASS) {
            int others = Phrases.concerns(review).size() - 1;
            String key = finding.status() == Status.WAIVED ? "report.decided.waived" : "report.decided";
            String more =
                    others < 1 ? "" : " " + texts.of(others == 1 ? "report.oneMore" : "report.more", "count", others);
            return texts.of(key, "finding", Phrases.cited(finding, review, texts)) + more;
        } else if (utilisation == null) {
            return texts.of("report.allPass");
        }
        return texts.of("report.leastMargin", "title", finding.title(texts), "utilisation", texts.percent(utilisation));
    }

    private String fix(Advice.Fix fix) {
        Review fixed = fix.review();
        String result = Phrases.standing(fixed, texts);
        String concerns =
                Phrases.concerns(fixed).stream().map(Finding::rule).distinct().collect(Collectors.joining(", "));
        return texts.of(
                "report.fix", "change", fix.change(), "result", concerns.isEmpty() ? result : result + "; " + concerns);
    }

    private void headroom(Review review) {
        String headroom = Phrases.headroom(review, texts);
        if (!headroom.isEmpty()) {
            page.heading(texts.of("report.headroom"));
            page.paragraph(headroom);
        }
    }

    private void cases(Review review) {
        PlainTable table = CaseTable.of(review, texts);
        if (!table.rows().isEmpty()) {
            page.heading(texts.of("report.cases"));
            page.table(table);
        }
    }

    private void grounds(Review review) {
        assumed(review.assumptions(), review.stages().size() > 1);
        page.section(texts.of("report.notChecked"), sentences(review.notChecked()));
        corrections(List.of(review));
        page.section(texts.of("report.readings"), sentences(review.readings()));
    }

    private Pair assumption(Assumption assumption, boolean chain) {
        String label = assumption.label(texts);
        return new Pair(
                chain && assumption.stage() > 0
                        ? texts.of("report.assumed.stage", "key", label, "stage", assumption.stage())
                        : label,
                assumption.show(texts));
    }

    private List<String> sentences(List<Message> messages) {
        return messages.stream().map(texts::of).distinct().toList();
    }
}
