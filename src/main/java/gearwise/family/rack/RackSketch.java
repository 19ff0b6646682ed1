package gearwise.family.rack;

import gearwise.family.Sketch;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The pinion on a piece of its rack, seen along the pinion's axis. */
final class RackSketch {
    private RackSketch() {}

    static Sketch of(RackPair pair) {
        double diameter = pair.diameter();
        double radius = diameter / 2;
        double addendum = Objects.requireNonNullElse(pair.module(), 0.0);
        double reach = diameter * 1.1;
        Rack rack = pair.rack();
        List<Sketch.Shape> shapes = new ArrayList<>();
        if (rack != null) {
            shapes.add(new Sketch.Box(-reach, -pair.size(), 2 * reach, rack.height(), Sketch.Style.MATE));
        }
        shapes.add(new Sketch.Circle(0, 0, diameter + 2 * addendum, Sketch.Style.BODY));
        shapes.add(new Sketch.Circle(0, 0, diameter, Sketch.Style.PITCH));
        shapes.add(new Sketch.Box(-reach, -radius, 2 * reach, 0, Sketch.Style.PITCH));
        double above = radius * 1.25 + addendum;
        shapes.add(new Sketch.Dimension(-radius, above, radius, above, "d"));
        if (rack != null) {
            double beside = reach * 1.15;
            shapes.add(new Sketch.Box(0, 0, beside, 0, Sketch.Style.PITCH));
            shapes.add(new Sketch.Dimension(beside, -pair.size(), beside, 0, "a"));
        }
        return new Sketch(shapes);
    }
}
