package gearwise.report.html.svg;

import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.StageResult;
import gearwise.advisor.result.Status;
import gearwise.design.Duty;
import gearwise.design.Mechanism;
import gearwise.family.Figure;
import gearwise.report.html.svg.Svg.Anchor;
import gearwise.text.Spelling;
import gearwise.text.Texts;
import gearwise.units.Unit;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** The drive from the motor to the load: each stage with its utilisation, and each shaft's speed and torque. */
public final class ChainDiagram {
    private static final int MOST_IN_A_ROW = 3;
    private static final double END_WIDTH = 76;
    private static final double END_HEIGHT = 44;
    private static final double STAGE_HEIGHT = 80;
    private static final double WIDEST_STAGE = 200;

    /** A gap this wide holds its shaft's figures; above a narrower one they stand over the boxes. */
    private static final double WIDE_GAP = 80;

    private static final double NARROW_GAP = 26;
    private static final double LABEL_ROOM = 28;

    private final Svg svg = new Svg();
    private final Review review;
    private final Texts texts;
    private final int inRow;
    private final double stageWidth;
    private final double gap;
    private final double headroom;

    private ChainDiagram(Review review, Texts texts) {
        this.review = review;
        this.texts = texts;
        int stages = review.stages().size();
        inRow = (int) Math.ceil(stages / Math.ceil(stages / (double) MOST_IN_A_ROW));
        double room = Svg.FULL_WIDTH - 2 - 2 * END_WIDTH;
        boolean crowded = inRow == MOST_IN_A_ROW;
        stageWidth = Math.min(WIDEST_STAGE, (room - (inRow + 1) * (crowded ? NARROW_GAP : WIDE_GAP)) / inRow);
        gap = (room - inRow * stageWidth) / (inRow + 1);
        headroom = crowded ? LABEL_ROOM : 0;
    }

    public static Picture of(Review review, Texts texts) {
        return new ChainDiagram(review, texts).draw();
    }

    private Picture draw() {
        StringJoiner description = new StringJoiner(" → ").add(texts.of("html.chain.motor"));
        double top = 1 + headroom;
        double left = 1 + END_WIDTH;
        Double power = review.total("motorPower");
        end(
                1,
                top,
                texts.of("html.chain.motor"),
                power == null
                        ? ""
                        : texts.of(
                                "html.chain.power",
                                "power",
                                texts.quantity(power, Unit.KW).replace(' ', '\u00a0')));
        List<String> shaft = shaft(review.stages().get(0), "inputSpeed", "inputTorque");
        for (StageResult stage : review.stages()) {
            if (stage.number() > 1 && (stage.number() - 1) % inRow == 0) {
                double lane = top + STAGE_HEIGHT + 9;
                double from = top + STAGE_HEIGHT / 2;
                top = lane + 9 + headroom;
                double start = 1 + END_WIDTH;
                double to = top + STAGE_HEIGHT / 2;
                svg.polyline(Pen.OUTLINE, left, from, left + 16, from, left + 16, lane, start - 24, lane);
                svg.polyline(Pen.OUTLINE, start - 24, lane, start - 24, to, start, to);
                left = start;
            }
            arrow(left, top, shaft);
            description.add(String.join(", ", shaft)).add(stage(stage, left + gap, top));
            left += gap + stageWidth;
            shaft = delivered(stage);
        }
        arrow(left, top, shaft);
        Mechanism mechanism = review.design().duty().settings().find(Duty.MECHANISM);
        String load = texts.of("html.chain.load");
        end(left + gap, top, load, mechanism == null ? "" : texts.of("choice.mechanism." + Spelling.of(mechanism)));
        description.add(String.join(", ", shaft)).add(load);
        return svg.finish("gw-picture", Svg.FULL_WIDTH, top + STAGE_HEIGHT + 1, description.toString());
    }

    /** What leaves a stage: the steady force where it is the last and moves the load in a line, else a torque. */
    private List<String> delivered(StageResult stage) {
        Double travel = review.total("linearSpeed");
        Figure force = Figure.named("steadyForce", review.load());
        if (stage.number() == review.stages().size()
                && travel != null
                && force != null
                && stage.value("force") != null) {
            return List.of(texts.quantity(travel, Unit.M_PER_S), texts.term(force.quantity()));
        }
        return shaft(stage, "outputSpeed", "outputTorque");
    }

    private List<String> shaft(StageResult stage, String speed, String torque) {
        return Stream.of(Figure.named(speed, stage.values()), Figure.named(torque, stage.values()))
                .filter(Objects::nonNull)
                .map(figure -> texts.term(figure.quantity()))
                .toList();
    }

    private void arrow(double left, double top, List<String> figures) {
        double middle = top + STAGE_HEIGHT / 2;
        double centre = left + gap / 2;
        svg.line(left, middle, left + gap - 6, middle, Pen.OUTLINE);
        svg.arrowhead(left + gap, middle, 1, 0, 8, Colours.INK);
        if (headroom > 0) {
            svg.line(centre, top - 2, centre, middle, new Pen(Colours.MUTED, 0.6, "1 2"));
        }
        for (int i = 0; i < figures.size(); i++) {
            double baseline = headroom > 0 ? top - 18 + i * 12 : middle - 6 + i * 19;
            svg.fittedText(centre, baseline, figures.get(i), Lettering.PLAIN, Math.max(WIDE_GAP, gap) - 6);
        }
    }

    private void end(double left, double top, String name, String detail) {
        double centre = left + END_WIDTH / 2;
        double middle = top + STAGE_HEIGHT / 2;
        svg.rectangle(left, middle - END_HEIGHT / 2, END_WIDTH, END_HEIGHT, Colours.PANEL, Pen.THIN);
        List<String> lines = detail.isEmpty() ? List.of() : Lettering.SMALL.lines(detail, END_WIDTH - 6);
        double baseline = middle + 4 - lines.size() * 5.5;
        svg.fittedText(centre, baseline, name, Lettering.STRONG, END_WIDTH - 6);
        for (String line : lines) {
            baseline += 11;
            svg.fittedText(centre, baseline, line, Lettering.SMALL, END_WIDTH - 6);
        }
    }

    /** Draws a stage's box and returns what it says. */
    private String stage(StageResult stage, double left, double top) {
        double centre = left + stageWidth / 2;
        double room = stageWidth - 10;
        Status gravest = review.findings().stream()
                .filter(finding -> finding.stage() == stage.number() && finding.status() != Status.NOTE)
                .map(Finding::status)
                .max(Comparator.naturalOrder())
                .orElse(Status.UNCHECKED);
        svg.rectangle(left, top, stageWidth, STAGE_HEIGHT, Colours.PAPER, new Pen(Colours.ACCENT, 1.25, ""));
        svg.fittedText(centre, top + 13, texts.of(stage.family() + ".name"), Lettering.SMALL, room);
        svg.fittedText(centre, top + 28, stage.part(), new Lettering(12, true, Colours.INK), room);
        svg.fittedText(centre, top + 41, gearing(stage), Lettering.SMALL, room);
        Double utilisation = stage.value("utilisation");
        String used = utilisation == null ? texts.of("html.chain.unrated") : texts.percent(utilisation);
        if (utilisation == null) {
            svg.fittedText(centre, top + 57, used, Lettering.SMALL, room);
        } else {
            UtilisationBar.draw(svg, centre - 55, top + 48, 72, utilisation, UtilisationBar.neutral(utilisation));
            svg.text(centre + 21, top + 57, used, Lettering.PLAIN.fitting(used, stageWidth / 2 - 24), Anchor.START);
        }
        String status = gravest.label(texts);
        svg.fittedText(centre, top + 73, status, new Lettering(9.5, true, Colours.of(gravest)), room);
        return stage.part() + " (" + used + ", " + status + ")";
    }

    private String gearing(StageResult stage) {
        StringJoiner gearing = new StringJoiner(" · ");
        Double ratio = stage.value("ratio");
        if (ratio != null && ratio != 1) {
            gearing.add("i = " + texts.number(ratio));
        }
        Double efficiency = stage.value("efficiency");
        if (efficiency != null) {
            gearing.add("η = " + texts.number(efficiency));
        }
        return gearing.toString();
    }
}
