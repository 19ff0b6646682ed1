package gearwise.report.html.svg;

import gearwise.advisor.result.Review;
import gearwise.design.Segment;
import gearwise.family.Figure;
import gearwise.text.Texts;
import gearwise.units.Quantity;
import gearwise.units.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A duty cycle's torque, speed and housing temperature against time, with the equivalent torque. */
public final class CyclePlot {
    private static final int SPEED_BOTTOM = 210;
    /** The room between two plots, which holds the lower one's title. */
    private static final int GAP = 33;

    private static final int HEAT_HEIGHT = 80;
    private static final int LABELS_HEIGHT = 30;

    private CyclePlot() {}

    /** The plot of a review whose duty is a cycle. */
    public static Picture of(Review review, Texts texts) {
        List<Segment> cycle = review.design().duty().cycle();
        Double equivalentTorque = Figure.valueOf("equivalentTorque", review.load());
        List<HeatPlot> heat = review.operation().heat().stream()
                .map(curve -> new HeatPlot(review, curve.get(), texts))
                .toList();
        double[] torques = cycle.stream()
                .mapToDouble(segment -> Unit.NM.in(texts.units(), segment.outputTorque()))
                .toArray();
        double[] speeds = cycle.stream().mapToDouble(Segment::outputSpeed).toArray();
        double equivalent = equivalentTorque == null ? 0 : Unit.NM.in(texts.units(), equivalentTorque);
        double duration = cycle.stream().mapToDouble(Segment::time).sum();

        Axis time =
                Axis.covering(0, heat.stream().mapToDouble(HeatPlot::duration).reduce(duration, Math::max), 14);
        Axis torque = axis(torques, equivalent, 5);
        Axis speed = axis(speeds, 0, 3);
        double left = 8
                + Stream.concat(Stream.of(torque, speed), heat.stream().map(HeatPlot::axis))
                        .mapToDouble(axis -> axis.widestLabel(texts))
                        .max()
                        .orElse(0);
        double right = Svg.FULL_WIDTH - time.widestLabel(texts) / 2 - 2;
        Plot upper = new Plot(time, torque, left, 20, right, 125);
        Plot lower = new Plot(time, speed, left, upper.bottom() + GAP, right, SPEED_BOTTOM);

        Svg svg = new Svg();
        steps(svg, upper, cycle, torques, Plot.title("value.outputTorque", Unit.NM, texts), texts);
        steps(svg, lower, cycle, speeds, Plot.title("value.outputSpeed", Unit.RPM, texts), texts);

        String description =
                texts.of("html.cycle.description", "count", cycle.size(), "time", new Quantity(duration, Unit.SECONDS));
        if (equivalentTorque != null) {
            String legend = texts.of("html.cycle.equivalent", "torque", new Quantity(equivalentTorque, Unit.NM));
            upper.guide(svg, equivalent, legend);
            description += " " + legend;
        }
        StringJoiner whole = new StringJoiner(" ").add(description);
        for (HeatPlot housing : heat) {
            lower = new Plot(
                    time, housing.axis(), left, lower.bottom() + GAP, right, lower.bottom() + GAP + HEAT_HEIGHT);
            whole.add(housing.draw(svg, lower));
        }
        lower.labelAcross(svg, Plot.title("key.time", Unit.SECONDS, texts), texts);
        return svg.finish("gw-picture", Svg.FULL_WIDTH, lower.bottom() + LABELS_HEIGHT, whole.toString());
    }

    private static Axis axis(double[] values, double alsoShown, int steps) {
        double highest = Math.max(alsoShown, Arrays.stream(values).max().orElse(0));
        return Axis.covering(Arrays.stream(values).min().orElse(0), highest, steps);
    }

    private static void steps(Svg svg, Plot plot, List<Segment> cycle, double[] values, String title, Texts texts) {
        DoubleStream.Builder corners = DoubleStream.builder().add(plot.x(0)).add(plot.y(0));
        double elapsed = 0;
        for (int i = 0; i < values.length; i++) {
            corners.add(plot.x(elapsed)).add(plot.y(values[i]));
            elapsed += cycle.get(i).time();
            corners.add(plot.x(elapsed)).add(plot.y(values[i]));
        }
        double[] line = corners.add(plot.x(elapsed)).add(plot.y(0)).build().toArray();
        svg.polygon(Colours.ACCENT_PALE, line);
        plot.drawGrid(svg, title, texts);
        svg.polyline(Pen.CURVE, line);
    }
}
