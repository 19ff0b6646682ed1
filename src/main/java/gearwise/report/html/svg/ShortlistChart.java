package gearwise.report.html.svg;

import gearwise.advisor.result.Advice.Point;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Selection;
import gearwise.advisor.result.Shortlist;
import gearwise.design.Duty;
import gearwise.family.Figure;
import gearwise.report.Picks;
import gearwise.report.html.svg.Svg.Anchor;
import gearwise.text.Texts;
import gearwise.units.Quantity;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Torque against speed: the duty, and what each short-listed drive bears. Racks compare by force instead. */
public final class ShortlistChart {
    private static final int PLOT_BOTTOM = 180;
    private static final int LEGEND_TOP = 222;
    private static final int LINE = 16;
    private static final double RADIUS = 6;
    private static final List<String> COLOURS = List.of(Colours.ACCENT, "#1e7145", "#5b4b9a", "#0f7380", "#8a3a62");
    private static final Lettering NUMBER = new Lettering(8, true, Colours.PAPER);

    private final Texts texts;
    private final List<Shortlist.Pick> picks;
    private final boolean linear;
    private final Unit speedUnit;
    private final Unit loadUnit;
    private final Point duty;
    private final List<Capacity> capacities;
    private final Svg svg = new Svg();

    private ShortlistChart(Selection selection, Texts texts) {
        this.texts = texts;
        this.picks = selection.shortlist().picks();
        // Pinions differ in size, so the torques of two racks say nothing about each other.
        this.linear = picks.stream()
                .map(Shortlist.Pick::review)
                .allMatch(review -> review.total("linearSpeed") != null
                        && review.lastStage().value("force") != null);
        this.speedUnit = linear ? Unit.M_PER_S : Unit.RPM;
        this.loadUnit = linear ? Unit.NEWTON : Unit.NM;
        Review leading = picks.get(0).review();
        Point real = load(leading, linear);
        Double stated = selection.design().duty().settings().find(linear ? Duty.LINEAR_SPEED : Duty.OUTPUT_SPEED);
        Double wanted = stated != null || linear ? stated : Figure.valueOf("outputSpeed", leading.load());
        this.duty = new Point(wanted == null ? real.speed() : wanted, real.torque());
        boolean byForce = linear;
        this.capacities = picks.stream()
                .map(pick -> Capacity.of(pick.review(), load(pick.review(), byForce)))
                .toList();
    }

    /** For a selection whose short list is not empty. */
    public static Picture of(Selection selection, Texts texts) {
        return new ShortlistChart(selection, texts).draw();
    }

    /** Whether any drive of the short list has a mark: the duty alone is not worth a picture. */
    public static boolean hasMarks(Selection selection) {
        return selection.shortlist().picks().stream()
                .map(Shortlist.Pick::review)
                .anyMatch(review -> Capacity.of(review, load(review, false)).own() != null);
    }

    private static Point load(Review review, boolean linear) {
        Double speed = linear ? review.total("linearSpeed") : review.lastStage().value("outputSpeed");
        Double load = review.lastStage().value(linear ? "force" : "outputTorque");
        return new Point(Objects.requireNonNullElse(speed, 0.0), Objects.requireNonNullElse(load, 0.0));
    }

    private Picture draw() {
        Plot plot = plot();
        plot.drawGrid(svg, Plot.title(linear ? "value.force" : "html.torque", loadUnit, texts), texts);
        plot.labelAcross(svg, Plot.title(linear ? "value.linearSpeed" : "value.outputSpeed", speedUnit, texts), texts);
        svg.polyline(Pen.GUIDE, plot.left(), y(plot, duty), x(plot, duty), y(plot, duty), x(plot, duty), plot.bottom());
        for (int index = 0; index < picks.size(); index++) {
            curve(plot, index);
        }
        marks(plot);
        dutyMark(x(plot, duty), y(plot, duty));
        return svg.finish("gw-picture", Svg.HALF_WIDTH, LEGEND_TOP + LINE * picks.size() + 6, legend());
    }

    /** A dotted line ties the curve to a mark that lies below it. */
    private void curve(Plot plot, int index) {
        Capacity capacity = capacities.get(index);
        double[] line = capacity.curve().stream()
                .filter(point -> x(plot, point) <= plot.right() && y(plot, point) >= plot.top())
                .flatMapToDouble(point -> DoubleStream.of(x(plot, point), y(plot, point)))
                .toArray();
        Point own = capacity.own();
        if (own != null && line.length > 2) {
            svg.polyline(new Pen(colour(index), index == 0 ? 1.75 : 1, ""), line);
            Pen tie = new Pen(colour(index), 0.75, "1.5 2");
            capacity.rating()
                    .forEach(rated -> svg.line(x(plot, own), y(plot, own), x(plot, rated), y(plot, rated), tie));
        }
    }

    /** A mark that would cover an earlier one steps aside, and points to its place. */
    private void marks(Plot plot) {
        List<double[]> taken = new ArrayList<>(List.of(new double[] {x(plot, duty), y(plot, duty)}));
        for (int index = 0; index < picks.size(); index++) {
            Point own = capacities.get(index).own();
            if (own != null) {
                double[] at = {x(plot, own), y(plot, own)};
                while (taken.stream()
                        .anyMatch(other -> Math.hypot(other[0] - at[0], other[1] - at[1]) < 2.2 * RADIUS)) {
                    at[0] += RADIUS;
                }
                svg.line(x(plot, own), y(plot, own), at[0], at[1], new Pen(colour(index), 1, ""));
                svg.circle(x(plot, own), y(plot, own), 2, colour(index), Pen.NONE);
                mark(at[0], at[1], index);
                taken.add(at);
            }
        }
    }

    /** Returns its words. */
    private String legend() {
        String point = texts.of(
                "html.curve.point",
                "torque",
                new Quantity(duty.torque(), loadUnit),
                "speed",
                new Quantity(duty.speed(), speedUnit));
        List<String> lines = new ArrayList<>(List.of(texts.of("html.curve.duty", "point", point)));
        dutyMark(RADIUS + 1, LEGEND_TOP - 3.5);
        for (int index = 0; index < picks.size(); index++) {
            Point own = capacities.get(index).own();
            String parts = Picks.role(picks.get(index), texts) + ": "
                    + picks.get(index).review().parts();
            lines.add(
                    own == null
                            ? texts.of("html.shortlist.unrated", "parts", parts)
                            : texts.of(
                                    picks.get(index).review().advice().headroom() == null
                                            ? "html.shortlist.rated"
                                            : "html.shortlist.bears",
                                    "parts",
                                    parts,
                                    "load",
                                    new Quantity(Rounding.down(own.torque()), loadUnit)));
            mark(RADIUS + 1, LEGEND_TOP - 3.5 + LINE * (index + 1), index);
        }
        double room = Svg.HALF_WIDTH - 22;
        for (int index = 0; index < lines.size(); index++) {
            Lettering lettering = Lettering.PLAIN.fitting(lines.get(index), room);
            svg.text(20, LEGEND_TOP + LINE * index, lettering.cut(lines.get(index), room), lettering, Anchor.START);
        }
        return String.join(". ", lines) + ".";
    }

    /** The marks set the scales: a curve that rises steeply towards standstill would press them together. */
    private Plot plot() {
        List<Point> points = Stream.concat(
                        Stream.of(duty),
                        capacities.stream()
                                .flatMap(each -> Stream.concat(Stream.ofNullable(each.own()), each.rating())))
                .toList();
        Axis speed = Axis.covering(
                0,
                1.6
                        * speedUnit.in(
                                texts.units(),
                                points.stream().mapToDouble(Point::speed).max().orElseThrow()),
                7);
        Axis load = Axis.covering(
                0,
                1.15
                        * loadUnit.in(
                                texts.units(),
                                points.stream().mapToDouble(Point::torque).max().orElseThrow()),
                7);
        return new Plot(
                speed,
                load,
                load.widestLabel(texts) + 8,
                20,
                Svg.HALF_WIDTH - speed.widestLabel(texts) / 2 - 2,
                PLOT_BOTTOM);
    }

    private void mark(double x, double y, int index) {
        svg.circle(x, y, RADIUS, colour(index), Pen.NONE);
        svg.text(x, y + 2.9, String.valueOf(index + 1), NUMBER, Anchor.MIDDLE);
    }

    private void dutyMark(double x, double y) {
        svg.polygon(Colours.MARKER, x - 5, y, x, y - 5, x + 5, y, x, y + 5);
    }

    private static String colour(int index) {
        return COLOURS.get(index % COLOURS.size());
    }

    private double x(Plot plot, Point point) {
        return plot.x(speedUnit.in(texts.units(), point.speed()));
    }

    private double y(Plot plot, Point point) {
        return plot.y(loadUnit.in(texts.units(), point.torque()));
    }
}
