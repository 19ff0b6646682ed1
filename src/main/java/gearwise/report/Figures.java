package gearwise.report;

import gearwise.advisor.result.Review;
import gearwise.advisor.result.StageResult;
import gearwise.family.Figure;
import gearwise.text.Texts;
import gearwise.units.Quantity;
import gearwise.units.Unit;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which of a calculation's figures a short report shows, and how it words them. */
public final class Figures {
    /** Stands for a figure that is not known. */
    public static final String UNKNOWN = "–";

    /** The values that every family names alike, in the order that an engineer looks for them. */
    private static final List<String> KEY_FIGURES = List.of(
            "outputTorque",
            "permissibleTorque",
            "utilisation",
            "force",
            "serviceFactor",
            "achievedServiceFactor",
            "expectedYears",
            "outputSpeed",
            "inputSpeed",
            "ratio",
            "efficiency",
            "inputTorque",
            "inputPower");

    private Figures() {}

    /** One figure for each name: the first, which is the one that the advisor reads. */
    public static List<Figure> distinct(List<Figure> figures) {
        Set<String> seen = new HashSet<>();
        return figures.stream().filter(figure -> seen.add(figure.name())).toList();
    }

    /** The key figures, but for one that the engineer has replaced: that needs more words. */
    public static List<Figure> key(StageResult stage) {
        return KEY_FIGURES.stream()
                .map(name -> Figure.named(name, stage.values()))
                .filter(Objects::nonNull)
                .filter(figure -> figure.tableValue() == null)
                .toList();
    }

    /** The whole drive's figure, or else that of a drive's only stage. */
    public static @Nullable Double ofDrive(Review review, String total, String stageValue) {
        Double value = review.total(total);
        return value == null && review.stages().size() == 1 ? review.lastStage().value(stageValue) : value;
    }

    public static @Nullable Double inputPower(Review review) {
        return ofDrive(review, "motorPower", "inputPower");
    }

    public static @Nullable Double efficiency(Review review) {
        return ofDrive(review, "efficiency", "efficiency");
    }

    public static @Nullable Double outputSpeed(Review review) {
        return ofDrive(review, "outputSpeed", "outputSpeed");
    }

    /** The speed that a design really gives, with its unit; null where it is not known. */
    public static @Nullable Quantity speed(Review review) {
        Double linear = review.total("linearSpeed");
        Double turning = outputSpeed(review);
        if (linear != null) {
            return new Quantity(linear, Unit.M_PER_S);
        }
        return turning == null ? null : new Quantity(turning, Unit.RPM);
    }

    /** The value with its unit; an efficiency or a utilisation in per cent. */
    public static String brief(Figure figure, Texts texts) {
        boolean share = figure.name().equals("efficiency") || figure.name().equals("utilisation");
        return share ? texts.percent(figure.value()) : texts.term(figure.quantity());
    }

    /** The formula, then the same with its numbers, then the result; or the value alone, where it is looked up. */
    public static String worked(Figure figure, Texts texts) {
        String formula = figure.formula();
        String working = figure.working();
        String shown = texts.term(figure.quantity());
        if (figure.tableValue() != null) {
            return texts.of("report.ownFactor", "own", figure.quantity(), "table", figure.tableValue());
        } else if (formula == null || working == null) {
            return shown;
        }
        // The makers' formulas hold for metric units alone, so the result is converted last.
        String metric = texts.metric(figure.value(), figure.unit());
        Set<String> steps = new LinkedHashSet<>(List.of(texts.formula(formula), texts.formula(working), metric, shown));
        return String.join(" = ", steps);
    }
}
