package gearwise.report.html.svg;

import gearwise.advisor.result.Review;
import gearwise.family.HeatCurve;
import gearwise.text.Texts;
import gearwise.units.Quantity;
import gearwise.units.Unit;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** One housing's temperature over a cycle, with the limit that its rule holds it to. */
record HeatPlot(Review review, HeatCurve curve, Texts texts) {
    private static final String RULE = "HOUSING-TEMPERATURE";

    double duration() {
        return curve.points().get(curve.points().size() - 1).time();
    }

    Axis axis() {
        double highest = Math.max(temperatures().max().orElseThrow(), limit().orElse(0.0));
        return Axis.covering(shown(temperatures().min().orElseThrow()), shown(highest), 4);
    }

    /** Returns the same in words. */
    String draw(Svg svg, Plot plot) {
        String title = Plot.title("value.housingTemperature", Unit.CELSIUS, texts);
        plot.drawGrid(
                svg,
                review.stages().size() == 1 ? title : texts.of("report.stage", "number", curve.stage()) + ": " + title,
                texts);
        svg.polyline(
                Pen.CURVE,
                curve.points().stream()
                        .flatMapToDouble(
                                point -> DoubleStream.of(plot.x(point.time()), plot.y(shown(point.temperature()))))
                        .toArray());
        limit().ifPresent(limit -> plot.guide(
                svg, shown(limit), texts.of("html.cycle.heatLimit", "limit", new Quantity(limit, Unit.CELSIUS))));
        return texts.of(
                "html.cycle.heat",
                "least",
                new Quantity(temperatures().min().orElseThrow(), Unit.CELSIUS),
                "most",
                new Quantity(temperatures().max().orElseThrow(), Unit.CELSIUS));
    }

    private Optional<Double> limit() {
        return review.findings().stream()
                .filter(finding -> finding.rule().equals(RULE)
                        && finding.stage() == curve.stage()
                        && finding.measure().unit() == Unit.CELSIUS)
                .flatMap(finding -> Stream.ofNullable(finding.measure().limit()))
                .findFirst();
    }

    private DoubleStream temperatures() {
        return curve.points().stream().mapToDouble(HeatCurve.Point::temperature);
    }

    private double shown(double celsius) {
        return Unit.CELSIUS.in(texts.units(), celsius);
    }
}
