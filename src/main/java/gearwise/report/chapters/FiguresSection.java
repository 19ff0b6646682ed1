package gearwise.report.chapters;

import gearwise.advisor.result.Locking;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.StageResult;
import gearwise.design.MotorKeys;
import gearwise.family.Detail;
import gearwise.family.Figure;
import gearwise.report.Figures;
import gearwise.report.Pair;
import gearwise.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A review's figures: the key ones, or every one with its working. */
final class FiguresSection {
    /** The totals that say the same as a single stage's own values. */
    private static final Map<String, String> STAGE_VALUE_OF_TOTAL =
            Map.of("motorPower", "inputPower", "motorTorque", "inputTorque");

    private final Page page;
    private final Texts texts;
    private final boolean verbose;

    private record Sourced(Pair pair, String source) {}

    FiguresSection(Page page, Texts texts, boolean verbose) {
        this.page = page;
        this.texts = texts;
        this.verbose = verbose;
    }

    void write(Review review) {
        loadAndStages(review);
        if (verbose) {
            show(texts.of("key.motor"), entries(review.operation().motorValues(), MotorKeys.SCOPE), List.of());
            review.operation()
                    .cases()
                    .forEach((moment, values) ->
                            show(texts.of("report.case." + moment.id()), entries(values, ""), List.of()));
        }
    }

    private void loadAndStages(Review review) {
        show(texts.of("report.load"), entries(review.load(), ""), List.of());
        if (review.stages().size() == 1) {
            StageResult stage = review.lastStage();
            List<Figure> totals = review.totals().stream()
                    .filter(total -> stage.value(STAGE_VALUE_OF_TOTAL.getOrDefault(total.name(), total.name())) == null)
                    .toList();
            stage(texts.of(verbose ? "report.working" : "report.keyFigures"), stage, totals);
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
            stage(heading, stage, List.of());
        }
        show(texts.of("report.totals"), entries(review.totals(), ""), List.of(locking(review.locking(), "")));
    }

    private void stage(String heading, StageResult stage, List<Figure> totals) {
        List<Sourced> entries = entries(verbose ? stage.values() : Figures.key(stage), stage.family());
        entries.addAll(entries(totals, ""));
        List<Pair> words = new ArrayList<>();
        if (!verbose) {
            stage.values().stream()
                    .filter(figure -> figure.tableValue() != null)
                    .forEach(own -> words.add(new Pair(own.label(stage.family(), texts), Figures.worked(own, texts))));
        }
        words.add(
                locking(stage.locking().kind(), ": " + texts.of(stage.locking().reason())));
        for (Detail detail : stage.details()) {
            words.add(new Pair(detail.label(stage.family(), texts), texts.term(detail.value())));
        }
        show(heading, entries, words);
    }

    private Pair locking(Locking.Kind kind, String reason) {
        return new Pair(texts.of("report.column.locking"), kind.label(texts) + reason);
    }

    private List<Sourced> entries(List<Figure> figures, String scope) {
        List<Sourced> entries = new ArrayList<>();
        for (Figure figure : figures) {
            String value = verbose ? Figures.worked(figure, texts) : Figures.brief(figure, texts);
            entries.add(new Sourced(new Pair(figure.label(scope, texts), value), figure.source()));
        }
        return entries;
    }

    private void show(String heading, List<Sourced> figures, List<Pair> words) {
        if (figures.isEmpty() && words.isEmpty()) {
            return;
        }
        page.heading(heading);
        if (!verbose) {
            page.figures(Stream.concat(figures.stream().map(Sourced::pair), words.stream())
                    .toList());
            return;
        }
        List<String> sources = figures.stream()
                .map(Sourced::source)
                .filter(source -> !source.isEmpty())
                .distinct()
                .toList();
        page.pairs(Stream.concat(figures.stream().map(figure -> footnoted(figure, sources)), words.stream())
                .toList());
        sources.forEach(source -> page.paragraph(mark(source, sources) + " " + texts.citation(source)));
    }

    private static Pair footnoted(Sourced figure, List<String> sources) {
        Pair pair = figure.pair();
        return figure.source().isEmpty()
                ? pair
                : new Pair(pair.label(), pair.value() + " " + mark(figure.source(), sources));
    }

    private static String mark(String source, List<String> sources) {
        return "[" + (sources.indexOf(source) + 1) + "]";
    }
}
