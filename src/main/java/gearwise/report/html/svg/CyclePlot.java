package gearwise.report.html.svg;

import gearwise.design.Segment;
import gearwise.report.html.svg.Svg.Anchor;
import gearwise.text.Texts;
import gearwise.units.Quantity;
import gearwise.units.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A duty cycle's torque and speed against time, with the equivalent torque. */
public final class CyclePlot {
    private static final int HEIGHT = 262;

    private CyclePlot() {}

    /** The plot; {@code equivalentTorque} is in Nm, and null where it is not worked out. */
    public static Picture of(List<Segment> cycle, @Nullable Double equivalentTorque, Texts texts) {
        double[] torques = cycle.stream()
                .mapToDouble(segment -> Unit.NM.in(texts.units(), segment.outputTorque()))
                .toArray();
        double[] speeds = cycle.stream().mapToDouble(Segment::outputSpeed).toArray();
        double equivalent = equivalentTorque == null ? 0 : Unit.NM.in(texts.units(), equivalentTorque);
        double duration = cycle.stream().mapToDouble(Segment::time).sum();

        Axis time = Axis.covering(0, duration, 14);
        Axis torque = axis(torques, equivalent, 5);
        Axis speed = axis(speeds, 0, 3);
        double left = Math.max(torque.widestLabel(texts), speed.widestLabel(texts)) + 8;
        double right = Svg.FULL_WIDTH - time.widestLabel(texts) / 2 - 2;
        Plot upper = new Plot(time, torque, left, 20, right, 135);
        Plot lower = new Plot(time, speed, left, 168, right, HEIGHT - 30);

        Svg svg = new Svg();
        steps(svg, upper, cycle, torques, Plot.title("value.outputTorque", Unit.NM, texts), texts);
        steps(svg, lower, cycle, speeds, Plot.title("value.outputSpeed", Unit.RPM, texts), texts);
        lower.labelAcross(svg, Plot.title("key.time", Unit.SECONDS, texts), texts);
        String description =
                texts.of("html.cycle.description", "count", cycle.size(), "time", new Quantity(duration, Unit.SECONDS));
        if (equivalentTorque != null) {
            String legend = texts.of("html.cycle.equivalent", "torque", new Quantity(equivalentTorque, Unit.NM));
            double start = right - Lettering.PLAIN.width(legend);
            svg.line(left, upper.y(equivalent), right, upper.y(equivalent), Pen.GUIDE);
            svg.line(start - 24, 7, start - 6, 7, Pen.GUIDE);
            svg.text(start, 10, legend, Lettering.PLAIN, Anchor.START);
            description += " " + legend;
        }
        return svg.finish("gw-picture", Svg.FULL_WIDTH, HEIGHT, description);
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
