package gearwise.report.sheet;

import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.StageResult;
import gearwise.advisor.result.Status;
import gearwise.drivetrain.cases.Case;
import gearwise.family.Figure;
import gearwise.family.Motor;
import gearwise.report.CaseTable;
import gearwise.report.Figures;
import gearwise.report.Orders;
import gearwise.text.Message;
import gearwise.text.Spelling;
import gearwise.text.Texts;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns that a sheet gives a judged design, the same for every family. */
final class ResultColumns {
    private static final int FIGURE_WIDTH = 13;
    private static final int WORD_WIDTH = 22;
    private static final int SENTENCE_WIDTH = 70;

    private final Texts texts;
    private final boolean forPrograms;
    private final List<Grid.Head> heads = new ArrayList<>();
    private final List<Cell> cells = new ArrayList<>();
    private final int messageColumn;

    @FunctionalInterface
    private interface Cell {
        @Nullable
        Object of(Review review, @Nullable Finding deciding);
    }

    @FunctionalInterface
    private interface Measured {
        @Nullable
        Double of(Review review);
    }

    /** @param forPrograms whether heads and words are spelt as in design files and JSON, rather than as people read them */
    ResultColumns(Texts texts, boolean forPrograms) {
        this.texts = texts;
        this.forPrograms = forPrograms;
        words("part", WORD_WIDTH, (review, deciding) -> eachStage(review, StageResult::part));
        words("variant", WORD_WIDTH, (review, deciding) -> eachStage(review, this::variant));
        words("family", WORD_WIDTH, (review, deciding) -> eachStage(review, this::family));
        figure(
                "size",
                Unit.MM,
                review -> review.stages().size() == 1 ? review.lastStage().value("size") : null);
        figure("outputTorque", Unit.NM, review -> review.lastStage().value("outputTorque"));
        figure("permissibleTorque", Unit.NM, review -> review.lastStage().value("permissibleTorque"));
        figure("utilisation", Unit.PERCENT, review -> percent(review.utilisation()));
        figure("serviceFactor", Unit.NONE, review -> review.lastStage().value("serviceFactor"));
        figure("outputSpeed", Unit.RPM, Figures::outputSpeed);
        figure("linearSpeed", Unit.M_PER_S, review -> review.total("linearSpeed"));
        figure("ratio", Unit.NONE, review -> Figures.ofDrive(review, "ratio", "ratio"));
        figure("efficiency", Unit.PERCENT, review -> percent(Figures.efficiency(review)));
        figure("inputPower", Unit.KW, Figures::inputPower);
        words("locking", WORD_WIDTH, (review, deciding) -> word("locking.", review.locking()));
        words("rule", WORD_WIDTH, (review, deciding) -> deciding == null ? null : deciding.rule());
        messageColumn = heads.size();
        words("message", SENTENCE_WIDTH, (review, deciding) -> deciding == null ? null : deciding.message(texts));
        words("remedy", SENTENCE_WIDTH, (review, deciding) -> deciding == null ? null : deciding.remedy(texts));
        words("findings", SENTENCE_WIDTH, (review, deciding) -> concerns(review));
        words("assumptions", SENTENCE_WIDTH, (review, deciding) -> assumptions(review));
        words("corrections", SENTENCE_WIDTH, (review, deciding) -> eachStage(review, this::corrections));
        words("readings", SENTENCE_WIDTH, (review, deciding) -> readings(review));
        machineColumns();
        words(
                "orderList",
                SENTENCE_WIDTH,
                (review, deciding) -> Orders.of(review, texts).inline());
    }

    /** These stand last, so that the others keep their places for scripts that count columns. */
    private void machineColumns() {
        figure("achievedServiceFactor", Unit.NONE, review -> least(review, "achievedServiceFactor"));
        figure("expectedYears", Unit.NONE, review -> least(review, "expectedYears"));
        figure(
                "ratedMotorPower",
                Unit.KW,
                review -> Figure.valueOf("power", review.operation().motorValues()));
        words("motorOrigin", WORD_WIDTH, (review, deciding) -> {
            Motor motor = review.operation().motor();
            return motor == null ? null : word("report.origin.", motor.origin());
        });
        figure("requiredBrakeTorque", Unit.NM, CaseTable::brakeToOrder);
        for (Case moment : List.of(Case.START, Case.HOLD, Case.STOP, Case.JAM)) {
            figure(moment.id() + "Torque", Unit.NM, review -> review.operation().value(moment, "outputTorque"));
        }
    }

    private static @Nullable Double least(Review review, String name) {
        return review.stages().stream()
                .flatMap(stage -> Stream.ofNullable(stage.value(name)))
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    List<Grid.Head> heads() {
        return heads;
    }

    Grid.Head head(String name, int width) {
        return new Grid.Head(forPrograms ? name : texts.of("report.column." + name), width);
    }

    /** A verdict, a status or the like; {@code prefix} starts its label's key in the bundles. */
    String word(String prefix, Enum<?> constant) {
        return forPrograms ? Spelling.of(constant) : texts.of(prefix + Spelling.of(constant));
    }

    void addCells(Review review, List<@Nullable Object> row) {
        Finding deciding = review.deciding().orElse(null);
        for (Cell cell : cells) {
            row.add(cell.of(review, deciding));
        }
    }

    /** The cells of a row that has no judged design, only something to say. */
    void addMessage(String message, List<@Nullable Object> row) {
        for (int column = 0; column < cells.size(); column++) {
            row.add(column == messageColumn ? message : null);
        }
    }

    private void words(String name, int width, Cell cell) {
        heads.add(head(name, width));
        cells.add(cell);
    }

    private void figure(String name, Unit unit, Measured measured) {
        String symbol = unit == Unit.NONE ? "" : " [" + texts.symbol(unit) + "]";
        String label = head(name, FIGURE_WIDTH).text();
        int longestWord =
                Arrays.stream(label.split(" ")).mapToInt(String::length).max().orElse(0);
        // The filter's button takes about four characters of a head.
        heads.add(new Grid.Head(label + symbol, Math.max(FIGURE_WIDTH, longestWord + 4)));
        cells.add((review, deciding) -> {
            Double value = measured.of(review);
            return value == null ? null : (Object) unit.in(texts.units(), value);
        });
    }

    private static @Nullable Double percent(@Nullable Double fraction) {
        return fraction == null ? null : (Double) (fraction * 100);
    }

    private static String eachStage(Review review, Function<StageResult, String> text) {
        return review.stages().size() == 1
                ? text.apply(review.lastStage())
                : review.stages().stream()
                        .map(text)
                        .filter(word -> !word.isEmpty())
                        .collect(Collectors.joining(" → "));
    }

    private String variant(StageResult stage) {
        Message variant = stage.variant();
        return variant == null ? "" : texts.of(variant);
    }

    private String family(StageResult stage) {
        return forPrograms ? stage.family() : texts.of(stage.family() + ".name");
    }

    private String corrections(StageResult stage) {
        StringJoiner corrections = new StringJoiner(" ");
        stage.corrections().forEach(correction -> corrections.add(correction.describe(texts)));
        return corrections.toString();
    }

    private String readings(Outcome outcome) {
        return outcome.inputReadings().stream().map(texts::of).collect(Collectors.joining(" "));
    }

    private String concerns(Review review) {
        StringJoiner concerns = new StringJoiner("; ");
        for (Finding finding : review.findings()) {
            if (finding.status().needsAttention() || finding.status() == Status.WAIVED) {
                String waiver = finding.waiver() == null ? "" : " (" + finding.waiver() + ")";
                concerns.add(finding.rule() + ": " + word("status.", finding.status()) + waiver);
            }
        }
        return concerns.toString();
    }

    /** The keys alone: their defaults are the same in every row. */
    private static String assumptions(Review review) {
        StringJoiner keys = new StringJoiner(" ");
        review.assumptions().forEach(assumption -> keys.add(assumption.name()));
        return keys.toString();
    }
}
