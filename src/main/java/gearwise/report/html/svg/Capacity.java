package gearwise.report.html.svg;

import gearwise.advisor.result.Advice;
import gearwise.advisor.result.Advice.Point;
import gearwise.advisor.result.Review;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a whole drive bears at its driven shaft, or along its rack.
 *
 * @param own the drive's real speed, and the load at which its first check fails, or else its rating; null where no rating is known
 * @param curve the weakest stage's rating at other motor speeds; empty unless every stage has one
 */
record Capacity(@Nullable Point own, List<Point> curve) {
    /** @param duty the drive's real speed and its load, in whatever the picture shows */
    static Capacity of(Review review, Point duty) {
        Advice.Headroom headroom = review.advice().headroom();
        Double utilisation = review.utilisation();
        Double factor = headroom != null
                ? Double.valueOf(headroom.factor())
                : utilisation == null || utilisation == 0 ? null : Double.valueOf(1 / utilisation);
        return factor == null
                ? new Capacity(null, List.of())
                : new Capacity(new Point(duty.speed(), duty.torque() * factor), curve(review, duty));
    }

    /** The curve at the drive's real speed; it lies above {@code own} where heat or a shaft load binds first. */
    Stream<Point> rating() {
        return curve.stream().filter(point -> own != null && point.speed() == own.speed());
    }

    private static List<Point> curve(Review review, Point duty) {
        Map<Double, List<Double>> reserves = new TreeMap<>();
        for (Advice.TorqueCurve stage : review.advice().curves()) {
            for (Point point : stage.duty().torque() > 0 ? stage.points() : List.<Point>of()) {
                double multiple = Math.rint(1000 * point.speed() / stage.duty().speed()) / 1000;
                reserves.computeIfAbsent(multiple, each -> new ArrayList<>())
                        .add(point.torque() / stage.duty().torque());
            }
        }
        return reserves.entrySet().stream()
                .filter(entry -> entry.getValue().size() == review.stages().size())
                .map(entry ->
                        new Point(duty.speed() * entry.getKey(), duty.torque() * Collections.min(entry.getValue())))
                .toList();
    }
}
