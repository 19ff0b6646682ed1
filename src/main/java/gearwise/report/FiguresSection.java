package gearwise.report;

import gearwise.advisor.result.Locking;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.StageResult;
import gearwise.family.Detail;
import gearwise.family.Figure;
import gearwise.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A review's figures: the key ones, or every one with its working. */
final class FiguresSection {
    /** The totals that say the same as a single stage's own values. */
    private static final Map<String, String> STAGE_VALUE_OF_TOTAL =
            Map.of("motorPower", "inputPower", "motorTorque", "inputTorque");

    private final Page page;
    private final Texts texts;
    private final boolean verbose;

    FiguresSection(Page page, Texts texts, boolean verbose) {
        this.page = page;
        this.texts = texts;
        this.verbose = verbose;
    }

    void write(Review review) {
        show(texts.of("report.load"), pairs(review.load(), ""));
        if (review.stages().size() == 1) {
            StageResult stage = review.lastStage();
            List<Figure> totals = review.totals().stream()
                    .filter(total -> stage.value(STAGE_VALUE_OF_TOTAL.getOrDefault(total.name(), total.name())) == null)
                    .toList();
            show(texts.of(verbose ? "report.working" : "report.keyFigures"), stage(stage, totals));
            return;
        }
        for (StageResult stage : review.stages()) {
            String heading = texts.of(
                    "report.stage.heading",
                    "number",
                    stage.number(),
                    "part",
                    stage.describe(texts),
                    "family",
                    texts.of(stage.family() + ".name"));
            show(heading, stage(stage, List.of()));
        }
        List<Page.Pair> totals = pairs(review.totals(), "");
        totals.add(locking(review.locking()));
        show(texts.of("report.totals"), totals);
    }

    private List<Page.Pair> stage(StageResult stage, List<Figure> totals) {
        List<Page.Pair> pairs = pairs(verbose ? stage.values() : Figures.key(stage), stage.family());
        pairs.addAll(pairs(totals, ""));
        pairs.add(locking(stage.locking().kind()));
        if (!verbose) {
            List<Figure> own = stage.values().stream()
                    .filter(figure ->
                            figure.tableValue() != null && !Figures.key(stage).contains(figure))
                    .toList();
            pairs.addAll(pairs(own, stage.family()));
        }
        for (Detail detail : stage.details()) {
            pairs.add(new Page.Pair(detail.label(stage.family(), texts), texts.term(detail.value())));
        }
        return pairs;
    }

    private Page.Pair locking(Locking.Kind kind) {
        return new Page.Pair(texts.of("report.column.locking"), kind.label(texts));
    }

    private List<Page.Pair> pairs(List<Figure> figures, String scope) {
        List<Page.Pair> pairs = new ArrayList<>();
        for (Figure figure : figures) {
            pairs.add(new Page.Pair(figure.label(scope, texts), value(figure)));
        }
        return pairs;
    }

    private String value(Figure figure) {
        if (!verbose) {
            return figure.tableValue() == null ? Figures.brief(figure, texts) : Figures.worked(figure, texts);
        }
        return Figures.worked(figure, texts) + (figure.source().isEmpty() ? "" : " [" + figure.source() + "]");
    }

    private void show(String heading, List<Page.Pair> pairs) {
        if (!pairs.isEmpty()) {
            page.heading(heading);
            page.pairs(pairs);
        }
    }
}
