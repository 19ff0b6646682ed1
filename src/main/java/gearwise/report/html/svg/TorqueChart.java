package gearwise.report.html.svg;

import gearwise.advisor.result.Advice.Point;
import gearwise.advisor.result.Advice.TorqueCurve;
import gearwise.report.html.svg.Svg.Anchor;
import gearwise.text.Texts;
import gearwise.units.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A stage's permissible torque against its speed, with the duty's point. */
public final class TorqueChart {
    private static final int HEIGHT = 220;
    private static final int PLOT_BOTTOM = 160;

    private TorqueChart() {}

    public static Picture of(TorqueCurve curve, Texts texts) {
        Plot plot = plot(curve, texts);
        double[] line = curve.points().stream()
                .flatMapToDouble(point -> DoubleStream.of(plot.x(point.speed()), plot.y(torque(point, texts))))
                .toArray();
        Svg svg = new Svg();
        if (line.length > 2) {
            DoubleStream base = DoubleStream.of(line[line.length - 2], plot.bottom(), line[0], plot.bottom());
            svg.polygon(
                    Colours.ACCENT_PALE,
                    DoubleStream.concat(Arrays.stream(line), base).toArray());
        }
        plot.drawGrid(svg, Plot.title("html.torque", Unit.NM, texts), texts);
        plot.labelAcross(svg, Plot.title("value.outputSpeed", Unit.RPM, texts), texts);
        if (line.length == 2) {
            svg.line(line[0] - 8, line[1], line[0] + 8, line[1], Pen.CURVE);
        } else {
            svg.polyline(Pen.CURVE, line);
        }
        double x = plot.x(curve.duty().speed());
        double y = plot.y(torque(curve.duty(), texts));
        svg.polyline(Pen.GUIDE, plot.left(), y, x, y, x, plot.bottom());
        dutyMark(svg, x, y);

        // The words stand under the plot, where no curve can run through them.
        String duty = texts.of("html.curve.duty", "point", describe(curve.duty(), texts));
        svg.line(2, HEIGHT - 22, 16, HEIGHT - 22, Pen.CURVE);
        svg.text(22, HEIGHT - 19, texts.of("value.permissibleTorque"), Lettering.PLAIN, Anchor.START);
        dutyMark(svg, 9, HEIGHT - 8);
        svg.text(22, HEIGHT - 5, duty, Lettering.PLAIN.fitting(duty, Svg.HALF_WIDTH - 24), Anchor.START);
        return svg.finish("gw-picture", Svg.HALF_WIDTH, HEIGHT, description(curve, duty, texts));
    }

    private static Plot plot(TorqueCurve curve, Texts texts) {
        double fastest = curve.duty().speed() * 1.05;
        double strongest = torque(curve.duty(), texts);
        for (Point point : curve.points()) {
            fastest = Math.max(fastest, point.speed());
            strongest = Math.max(strongest, torque(point, texts));
        }
        Axis speed = Axis.covering(0, fastest, 7);
        Axis torque = Axis.covering(0, strongest * 1.05, 6);
        double right = Svg.HALF_WIDTH - speed.widestLabel(texts) / 2 - 2;
        return new Plot(speed, torque, torque.widestLabel(texts) + 8, 20, right, PLOT_BOTTOM);
    }

    private static void dutyMark(Svg svg, double x, double y) {
        svg.circle(x, y, 4, Colours.MARKER, new Pen(Colours.PAPER, 1, ""));
    }

    private static double torque(Point point, Texts texts) {
        return Unit.NM.in(texts.units(), point.torque());
    }

    private static String description(TorqueCurve curve, String duty, Texts texts) {
        List<Point> points = curve.points();
        if (points.isEmpty()) {
            return duty;
        }
        String first = describe(points.get(0), texts);
        String last = describe(points.get(points.size() - 1), texts);
        return texts.of("html.curve.description", "first", first, "last", last) + " " + duty;
    }

    private static String describe(Point point, Texts texts) {
        String torque = texts.quantity(point.torque(), Unit.NM);
        return texts.of("html.curve.point", "torque", torque, "speed", texts.quantity(point.speed(), Unit.RPM));
    }
}
